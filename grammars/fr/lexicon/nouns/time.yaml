# French nouns: time.
format: 1

nouns:
  an: m time
  année: f time
  mois: m time
  semaine: f time
