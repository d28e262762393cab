# French adjectives: people.
format: 1

adjectives:
  affamé:
  malade:
