# French adjectives: usages.
format: 1

adjectives:
  cérémonieux:
  de grande taille:
  faste:
  grand ouvert: {head: 1 2}
  gravé dans le marbre:
  inscrit dans le marbre:
  parent:
  partant:
  plein aux as: {like: marron, head: 1}
  pris de vertige:
  sorti:
