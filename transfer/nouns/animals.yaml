# English and French nouns: animals.
format: 1

nouns:
  cat: chat
  dog: chien
