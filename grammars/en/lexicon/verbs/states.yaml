# English verbs: states.
format: 1

verbs:
  abound: intr state
  approximate: np state no_passive
  belong: pp:to state
  border: {is: np state, cost: 1.5}
  characterize: {is: np, also: [characterise]}
  coexist: intr
  comprise: np state
  concern: np state
  consist: [pp:of pp_ing:in pp_ing:of state, {is: pp:in state, cost: 0.1}]
  constitute: np state
  contain: np state
  cost: np np_np no_passive state
  denote: np that state
  depend: intr pp:on wh state
  deserve: np inf state
  embody: np state
  entail: np state
  exist: intr state
  feature: {is: np, cost: 1.5}
  fit: intr np state no_passive
  fit (in): intr particle:in
  include: np state
  lack: np no_passive state
  look (like): pp:like state
  match: intr np state
  matter: intr pp:to state
  merit: {is: np state, cost: 1}
  necessitate: np state
  outweigh: np state
  overlap: intr np
  own: np state
  pertain: pp:to state
  possess: np state
  predominate: intr
  range: {is: intr state, cost: 2}
  represent: np state
  resemble: np no_passive state
  signify: np that state
  span: np state
  subsist: intr
  suffice: intr pp:for state
  suit: np no_passive state
  surround: np state
  symbolize: {is: np state, also: [symbolise]}
  weigh: np no_passive state
