# English nouns: food.
format: 1

nouns:
  coffee: count mass
  soup: count mass
