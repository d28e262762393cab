# The senses that general words have in a report, where a sentence needs the general grammar.
format: 1

nouns:
  demande: f count mass

adjectives:
  soutenu:
