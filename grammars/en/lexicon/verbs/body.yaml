# English verbs: body.
format: 1

verbs:
  abort: intr np
  ache: intr
  amputate: np
  awake: intr np
  awaken: {is: intr np, cost: 1}
  bandage: np
  bathe: intr np
  belch: intr
  blind: {is: np, cost: 1.5}
  blink: intr
  blush: intr
  bow: intr
  braid: np
  breastfeed: intr np
  breathe (in): intr np particle:in
  breathe (out): intr particle:out
  burp: intr
  chew: intr np
  clothe: np
  comb: np
  commit (suicide): intr particle:suicide
  contract: {is: np, cost: 1}
  cremate: np
  crouch: intr
  cuddle: intr np
  curl: intr np
  deafen: np
  diagnose: np
  diet: {is: intr, cost: 1}
  digest: np
  disguise: np np_pp:as
  disinfect: np
  dislocate: np
  do (drugs): intr particle:drugs
  doze: intr
  doze (off): intr particle:off
  drool: intr
  drug: {is: np, cost: 1.5}
  duck: {is: intr, cost: 0.5}
  embrace: intr np
  endure: np
  exercise: intr np
  exhale: intr
  experience: np
  fart: intr
  fast: {is: intr, cost: 2}
  flinch: intr
  fracture: np
  frown: intr
  gargle: intr
  gasp: intr
  grieve: intr
  grin: intr
  hallucinate: intr
  hiccup: intr
  hospitalize: {is: np, also: [hospitalise]}
  hug: intr np
  hypnotize: {is: np, also: [hypnotise]}
  infect: np
  inhale: intr np
  inject: np
  itch: intr
  kneel: intr
  kneel (down): intr particle:down
  lick: np
  limp: intr
  massage: np
  mourn: intr np
  nap: {is: intr, cost: 0.5}
  nod: intr np
  nourish: np
  numb: {is: np, cost: 1.5}
  nurse: {is: np, cost: 1}
  outlive: np
  oversleep: intr
  overwork: intr np
  pant: intr
  paralyze: {is: np, also: [paralyse]}
  pee: intr
  perspire: intr
  piss: intr
  prescribe: np np_np np_pp:to
  puke: intr np
  quench: np
  quiver: intr
  recuperate: intr
  relapse: intr
  relieve: np
  shampoo: {is: np, cost: 1}
  shed: np
  shiver: intr
  shower: {is: intr, cost: 0.5}
  shrug: intr
  shudder: intr
  sniff: intr np
  sober (up): intr particle:up
  soothe: np
  spit: intr np
  spit (out): np particle:out
  sprain: np
  squat: intr
  squint: intr
  startle: np
  starve: intr np
  sterilize: {is: np, also: [sterilise]}
  sting: intr np
  stoop: intr
  suck: intr np
  sunbathe: intr
  sweat: intr
  take (drugs): intr particle:drugs
  tan: intr
  tattoo: np
  tickle: intr np
  tire: {is: intr np, cost: 0.5}
  tire (out): np particle:out
  transplant: np
  undergo: np
  undress: intr np
  urinate: intr
  vaccinate: np
  vomit: intr np
  wince: intr
  wink: intr pp:at
  yawn: intr
