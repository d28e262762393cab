# French adjectives: usages.
format: 1

adjectives:
  attendu:
  cérémonieux:
  de grande taille:
  faste:
  grand ouvert: {head: 1 2}
  gravé dans le marbre:
  inscrit dans le marbre:
  parent: {cost: 1.5}
  partant: {cost: 0.5}
  plein aux as: {like: marron, head: 1}
  pris de vertige:
  très mauvais: {head: 2}
