# English nouns: animals.
format: 1

nouns:
  animal: animal
  ant: animal
  bear: animal
  bee: animal
  bird: animal
  butterfly: animal
  cage:
  cat: animal
  deer: animal
  dog: animal
  elephant: animal
  feather:
  fish: count mass animal
  fly: animal
  fox: animal
  frog: animal
  insect: animal
  kitten: animal
  lion: animal
  monkey: animal
  mosquito: animal
  mouse: animal
  nest:
  owl: animal
  puppy: animal
  rabbit: animal
  rat: animal
  shark: animal
  snake: animal
  spider: animal
  tail:
  tiger: animal
  turtle: animal
  whale: animal
  wing:
  wolf: animal
