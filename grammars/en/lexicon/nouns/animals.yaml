# English nouns: animals.
format: 1

nouns:
  animal: animal
  ant: animal
  aquarium:
  bait: count mass
  beak:
  bear: {is: animal, cost: 1}
  beast: animal
  bee: animal
  bird: animal
  bug: animal
  butterfly: animal
  cage:
  camel: animal
  carp: {is: animal, like: sheep}
  cat: animal
  cattle: pl animal
  claw:
  cobra: animal
  cockroach: animal
  crocodile: animal
  crow: animal
  deer: animal
  dinosaur: animal
  dog: animal
  doghouse:
  dolphin: animal
  dove: animal
  eagle: animal
  elephant: animal
  feather:
  fish: count mass animal
  flea: animal
  fly: {is: animal, cost: 1}
  fox: animal
  frog: animal
  fur: count mass
  giraffe: animal
  insect: animal
  jellyfish: animal
  kennel:
  kitten: animal
  lion: animal
  lizard: animal
  mammal: animal
  mole: animal
  monkey: animal
  mosquito: animal
  mouse: animal
  mule: animal
  nest:
  owl: animal
  oyster: animal
  parrot: animal
  paw:
  pet: animal
  pigeon: animal
  pony: animal
  predator: animal
  puppy: animal
  rabbit: animal
  rat: animal
  raven: animal
  reptile: animal
  salmon: count mass animal
  shark: animal
  shell:
  snail: animal
  snake: animal
  spider: animal
  squirrel: animal
  tail:
  tiger: animal
  trout: count mass animal
  turkey: count mass animal
  turtle: animal
  whale: animal
  wing:
  wolf: animal
  worm: animal
