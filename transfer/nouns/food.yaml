# English and French nouns: food.
format: 1

nouns:
  coffee: café
  soup: soupe
