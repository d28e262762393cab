# English nouns: language.
format: 1

nouns:
  book:
  letter:
  report:
  version:
