# English nouns: people.
format: 1

nouns:
  child: human
  hero: human
  people: pl human
  person: human
