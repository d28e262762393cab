# French adjectives: physical.
format: 1

adjectives:
  chaud:
  fermé:
  ferme: {cost: 1}
  fort:
  grand: before
  lourd:
  petit: before
  vieux: before
