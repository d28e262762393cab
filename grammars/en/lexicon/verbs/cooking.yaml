# English verbs: cooking.
format: 1

verbs:
  brew: np
  butter: {is: np, cost: 2}
  consume: np
  crave: np state
  crunch: np
  defrost: np
  devour: np
  feast: {is: intr, cost: 1}
  ferment: intr
  fry: intr np
  garnish: np
  gobble: np
  grate: np
  grill: np intr
  grind: np
  gulp: np
  knead: np
  marinate: intr np
  mash: np
  munch: np
  nibble: intr np
  peel: np
  picnic: {is: intr, cost: 1}
  refrigerate: np
  reheat: np
  roast: intr np
  salt: {is: np, cost: 2}
  savor: {is: np, also: [savour]}
  season: {is: np, cost: 1.5}
  simmer: intr np
  sip: intr np
  slice: np
  snack: intr np
  steam: {is: np, cost: 1}
  stir: intr np
  sweeten: np
  toast: np intr
  uncork: np
  whisk: np
