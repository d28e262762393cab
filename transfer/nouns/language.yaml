# English and French nouns: language.
format: 1

nouns:
  book: livre
  letter: lettre
  report: rapport
  version: version
