# English adjectives: people.
format: 1

adjectives:
  hungry:
  ill:
  sick:
