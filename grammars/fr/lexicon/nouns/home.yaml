# French nouns: home.
format: 1

nouns:
  maison: f place
  porte: f
