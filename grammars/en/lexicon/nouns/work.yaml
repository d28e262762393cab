# English nouns: work.
format: 1

nouns:
  owner: human
  pilot: human
