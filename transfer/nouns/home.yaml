# English and French nouns: home.
format: 1

nouns:
  door: porte
  house: maison
