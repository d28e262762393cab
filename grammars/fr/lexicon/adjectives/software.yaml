# French adjectives: software, and the office work done with it.
format: 1

adjectives:
  binaire:
  booléen:
  configurable:
  en lecture seule:
  exécutable:
  imbriqué:
  interactif:
  intégré:
  modifiable:
  non défini:
  non pris en charge: {head: 2}
  non valide:
  par défaut:
  personnalisable:
  récursif:
  sensible à la casse: {head: 1}
  téléchargeable:
