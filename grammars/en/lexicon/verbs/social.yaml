# English verbs: social.
format: 1

verbs:
  adhere: intr pp:to
  adopt: np
  allow: np np_inf np_np
  approve: [intr np, {is: pp:of, cost: 0.1}]
  arrest: np
  attack: intr np
  attend: intr np
  attract: np
  beat: intr np
  beat (up): np particle:up
  behave: intr
  benefit (someone): np
  bet: intr np that np_that np_pp:on
  break (free): intr particle:free
  cancel: np
  celebrate: intr np
  cheat: [intr np, {is: pp:on, cost: 0.1}]
  commemorate: np
  commit: np
  condone: np
  consent: intr pp:to inf
  consult: np
  control: np
  deceive: np
  defend: np np_pp:against np_pp:from
  disapprove: [intr pp:of, {is: np, cost: 0.1}]
  discourage: np np_pp_ing:from
  dismiss: np
  drive (home): np particle:home
  elect: np np_name
  employ: np
  empower: np
  encourage: np np_inf
  engage: np
  engage (in): pp:in
  enroll (in): pp:in
  familiarize: {is: np_pp:with, also: [familiarise]}
  fend (off): np particle:off
  fight: [intr np, {is: pp:against, generating cost: 2}]
  fight (back): intr particle:back
  fire: intr np np_pp:from
  forbid: np np_inf np_np
  force: np np_inf
  help: intr np np_inf np_pp:with inf bare_inf np_bare
  help (out): intr np particle:out
  help (with): pp:with
  hire: np
  huddle: intr
  hurt: intr np affects
  inaugurate: np
  incite: np np_inf
  inform (of): {is: for_np:of, cost: 1}
  injure: np
  inspire: np np_inf
  involve: np np_pp:in ing
  join: np
  join (in): intr particle:in
  keep (up with): pp:with particle:up
  kill: intr np
  let: let
  look (after): pp:after
  manage: intr np
  misbehave: intr
  motivate: np np_inf
  obey: intr np
  organize: {is: np, also: [organise]}
  outrank: np state
  overstep: np
  participate: intr pp:in
  permit: np np_inf
  plead (with): pp:with
  postpone: np ing
  prevent: np np_pp_ing:from np_ing
  prompt: {is: np np_inf, cost: 1}
  protect: [np np_pp:from, {is: np_pp:against, cost: 0.1}]
  punish: np np_pp:for np_pp_ing:for
  register (for): pp:for
  relate (to): pp:to state
  release: np np_pp:from
  resign: intr pp:from
  resist: intr np ing
  save: intr np np_pp:from np_np
  shake (off): np particle:off
  stand (up to): pp:to particle:up
  submit (to): pp:to
  support: np
  take (care): intr pp:of particle:care
  take (home): np particle:home
  take (part): intr pp:in particle:part
  tempt: np np_inf
  treat: np
  urge: np np_inf
  vote: intr np
  wait (up): intr particle:up
  win: intr np
  withdraw (from): pp:from
  work: intr pp:on
