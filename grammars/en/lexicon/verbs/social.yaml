# English verbs: social.
format: 1

verbs:
  adopt: np
  allow: np np_inf
  approve: np
  arrest: np
  attack: intr np
  attend: np
  attract: np
  beat: np
  behave: intr
  bet: intr np that
  betray: np
  cancel: np
  celebrate: np
  cheat: intr
  commit: np
  consult: np
  control: np
  deceive: np
  defend: np
  despise: np state
  dismiss: np
  divorce: intr
  elect: np
  employ: np
  encourage: np np_inf
  fight: intr np
  fire: np
  forbid: np np_inf
  force: np np_inf
  get (married): intr particle:married
  help: intr np np_inf
  hire: np
  hurt: np
  injure: np
  invite: np np_inf
  involve: np
  join: np
  kill: intr np
  let: let
  look (after): pp:after
  manage: np
  marry: np
  meet: intr np
  obey: intr np
  offend: np
  organize: {is: np, also: [organise]}
  participate: intr pp:in
  permit: np np_inf
  postpone: np
  prevent: np
  protect: np np_pp:from
  punish: np
  release: np
  resign: intr
  resist: intr np
  save: np
  scold: np
  support: np
  take (care): pp:of particle:care
  take (part): intr pp:in particle:part
  treat: np
  visit: np
  vote: intr
  welcome: np
  win: intr np
  work: intr
