# English verbs: social.
format: 1

verbs:
  adopt: np
  allow: np np_inf np_np
  approve: [intr np, {is: pp:of, cost: 0.1}]
  arrest: np
  associate: np np_pp:with
  associate (with): pp:with
  attack: intr np
  attend: intr np
  attract: np
  beat: intr np
  beat (up): np particle:up
  befriend: np
  behave: intr
  belittle: np
  benefit (someone): np
  bet: intr np that np_that np_pp:on
  betray: np
  cancel: np
  celebrate: intr np
  cheat: [intr np, {is: pp:on, cost: 0.1}]
  comfort: np
  commemorate: np
  commit: np
  communicate: intr np
  compliment: np np_pp:on
  confide: pp:in np_pp:to
  consent: intr pp:to inf
  console: np
  consult: np
  control: np
  correspond: intr pp:to
  deceive: np
  defend: np np_pp:against
  despise: np state
  disapprove: [intr np, {is: pp:of, cost: 0.1}]
  discourage: np np_pp_ing:from
  disdain: np
  disgrace: np
  dishonor: {is: np, cost: 1}
  dismiss: np
  disown: np
  disrespect: np
  ditch: {is: np, cost: 1}
  divorce: intr np
  elect: np np_name
  employ: np
  encourage: np np_inf
  engage: np
  engage (in): pp:in
  enroll (in): pp:in
  familiarize: {is: np_pp:with, also: [familiarise]}
  favor: {is: np, also: [favour], cost: 1}
  fight: intr np
  fight (back): intr particle:back
  fire: intr np
  flatter: np
  forbid: np np_inf np_np
  force: np np_inf
  get (married): intr pp:to particle:married
  help: intr np np_inf np_pp:with inf bare_inf np_bare
  help (out): intr np particle:out
  hire: np
  honor: {is: np, also: [honour]}
  humiliate: np
  hurt: intr np
  inaugurate: np
  incite: np np_inf
  indulge: [np, {is: pp:in, cost: 0.1}]
  injure: np
  inspire: np np_inf
  interact: intr pp:with
  invite: np np_inf np_pp:to
  involve: np np_pp:in
  join: np
  join (in): intr particle:in
  keep (up with): pp:with particle:up
  kill: intr np
  let: let
  look (after): pp:after
  manage: intr np
  marry: intr np
  meet: [intr np, {is: pp:with, cost: 0.1}]
  meet (up): intr particle:up
  mingle: intr pp:with
  misbehave: intr
  mock: np
  motivate: np np_inf
  obey: intr np
  offend: np
  organize: {is: np, also: [organise]}
  pamper: np
  part: {is: intr pp:with, cost: 2}
  participate: intr pp:in
  permit: np np_inf
  plead (with): pp:with
  postpone: np
  praise: np np_pp:for
  prevent: np np_pp_ing:from
  prompt: {is: np np_inf, cost: 1}
  protect: [np np_pp:from, {is: np_pp:against, cost: 0.1}]
  punish: np np_pp:for np_pp_ing:for
  put (down belittle): np particle:down
  reassure: np
  rebuke: np
  register (for): pp:for
  relate (to): pp:to state
  release: np
  remarry: intr
  reprimand: np
  reproach: np for_np:for np_pp_ing:for
  resign: intr pp:from
  resist: intr np
  ridicule: np
  salute: intr np
  save: intr np
  scold: np np_pp_ing:for np_pp:for
  scorn: np
  shame: np
  snub: np
  submit (to): pp:to
  support: np
  sympathize: {is: intr pp:with, also: [sympathise]}
  take (care): intr pp:of particle:care
  take (part): intr pp:in particle:part
  tease: intr np
  tempt: np np_inf
  treat: np
  urge: np np_inf
  visit: intr np
  vote: intr np
  wed: {is: intr np, cost: 1}
  welcome: np
  win: intr np
  withdraw (from): pp:from
  work: intr pp:on
