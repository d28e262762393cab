# French adjectives: usages.
format: 1

adjectives:
  cérémonieux:
  grand ouvert: {head: 1 2}
  gravé dans le marbre:
  inscrit dans le marbre:
  plein aux as: {like: marron, head: 1}
  pris de vertige:
  sorti:
