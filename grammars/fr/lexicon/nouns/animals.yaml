# French nouns: animals.
format: 1

nouns:
  chat: m animal
  chien: m animal
