# English verbs: damage.
format: 1

verbs:
  abuse: np
  annihilate: np
  assassinate: np
  assault: np
  behead: np
  blast: np
  bomb: np
  bombard: np
  bruise: np
  capsize: intr
  choke: intr np
  contaminate: np
  corrupt: np
  cripple: np
  crumble: intr np
  crumple: np
  decay: intr
  deform: np
  degrade: np
  demolish: np
  dent: np
  derail: intr
  deteriorate: intr
  devastate: np
  dirty: {is: np, cost: 1.5}
  disfigure: np
  dismantle: np
  disrupt: np
  distort: np
  eliminate: np
  endanger: np
  eradicate: np
  erode: np
  execute: np
  exterminate: np
  extinguish: np
  foil: np
  gnaw: intr np
  hamper: np
  harm: np
  hinder: np
  ignite: intr np
  impede: np
  inflict: np np_pp:on
  jeopardize: {is: np, also: [jeopardise]}
  leak: intr np
  loot: np
  malfunction: intr
  maltreat: np
  massacre: np
  mistreat: np
  mug: {is: np, cost: 1}
  murder: np
  mutilate: np
  obstruct: np
  overflow: intr
  overheat: intr
  overload: np
  overturn: intr np
  perish: intr
  plunder: np
  poison: np
  pollute: np
  puncture: np
  ransack: np
  rape: np
  ravage: np
  rot: intr
  rust: intr
  sabotage: np
  scald: np
  scorch: np
  shred: np
  slaughter: np
  slay: np
  smother: np
  soil: np
  stab: np
  stain: np
  stifle: np
  strangle: np
  suffocate: intr np
  suppress: np
  tamper: pp:with
  thwart: np
  torment: np
  torture: np
  trample: np
  undermine: np
  vandalize: {is: np, also: [vandalise]}
  weaken: intr np
  wound: np
  wreck: np
  wrinkle: np
