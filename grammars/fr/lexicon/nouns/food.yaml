# French nouns: food.
format: 1

nouns:
  café: m count mass
  soupe: f count mass
