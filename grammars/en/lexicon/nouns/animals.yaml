# English nouns: animals.
format: 1

nouns:
  cat: animal
  dog: animal
