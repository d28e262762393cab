# English verbs: law.
format: 1

verbs:
  abduct: np
  abolish: np
  acquit: np
  allege: that
  amend: np
  appeal: intr pp:to
  appear (before): {is: pp:before, cost: 1}
  apprehend: np
  atone: pp:for
  authorize: {is: np np_inf, also: [authorise]}
  ban: np np_pp_ing:from
  baptize: {is: np np_name, also: [baptise]}
  bewitch: np
  blackmail: np
  bless: np
  burglarize: {is: np, also: [burglarise]}
  burgle: np
  censor: np
  christen: np
  come (under): {is: pp:under state, cost: 1}
  con: np
  condemn: np np_pp:to
  confine: np
  confiscate: np
  convict: np
  counterfeit: np
  curse: intr np
  damn: {is: np, cost: 2}
  decree: np that
  defraud: np
  delude: np
  denounce: np
  detain: np
  doom: np
  dupe: np
  embezzle: np
  enact: np
  enforce: np
  entice: np
  entitle: np np_inf
  excommunicate: np
  exempt: {is: np np_pp:from, cost: 1}
  extort: np
  falsify: np
  fine: {is: np, cost: 2}
  fool: {is: np, cost: 0.5}
  handcuff: np
  hijack: np
  implicate: np
  imprison: np
  incriminate: np
  indict: np
  infringe: np
  institute: np
  interrogate: np
  investigate: intr np
  jail: np
  justify: np
  kidnap: np
  legalize: {is: np, also: [legalise]}
  lure: np
  mislead: np
  outlaw: np
  pardon: np
  penalize: {is: np, also: [penalise]}
  plagiarize: {is: np, also: [plagiarise]}
  plead: intr np
  poach: intr
  preach: intr np
  proclaim: np that
  prohibit: np np_pp_ing:from
  prosecute: np
  question: {is: np, cost: 1}
  raid: np
  ratify: np
  renounce: np
  repeal: np
  repent: intr pp:of
  revere: np
  revoke: np
  rig: {is: np, cost: 1}
  sanction: np
  scam: np
  sentence: {is: np np_pp:to, cost: 0.5}
  shoplift: intr
  sin: {is: intr, cost: 0.5}
  slander: np
  smuggle: np
  stipulate: np that
  strike (down): np particle:down
  sue: intr np
  summon: np
  swindle: np
  testify: intr that
  trick: np
  veto: np
  violate: np
  waive: np
  warrant: np state
  worship: np
