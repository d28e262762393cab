# English verbs: relations.
format: 1

verbs:
  ask (after): pp:after
  associate: np np_pp:with
  associate (with): pp:with
  befriend: np
  belittle: np
  betray: np
  break (the ice): intr particle:the_ice
  care (about): pp:about state
  chat (up): np particle:up
  comfort: np
  communicate: intr np np_pp:to
  compliment: np np_pp:on
  confide: pp:in np_pp:to
  console: np
  correspond: intr pp:to
  despise: np state
  disdain: np
  disgrace: np
  dishonor: {is: np, cost: 1}
  disown: np
  disrespect: np
  ditch: {is: np, cost: 1}
  divorce: intr np
  do (a favor): pp:for particle:a_favor
  favor: {is: np, also: [favour], cost: 1}
  flatter: np
  get (married): intr pp:to particle:married
  hit (on): pp:on
  honor: {is: np, also: [honour]}
  humiliate: np
  indulge: [np, {is: pp:in, cost: 0.1}]
  interact: intr pp:with
  invite: np np_inf np_pp:to
  marry: intr np
  meet: [intr np, {is: pp:with, cost: 0.1}]
  meet (up): intr particle:up
  mingle: intr pp:with
  mock: np
  offend: np
  pamper: np
  part: {is: intr pp:with, cost: 2}
  praise: np np_pp:for
  put (down belittle): np particle:down
  rat: {is: pp:on, cost: 2}
  reassure: np
  reassure (that): np_that
  rebuke: np
  remarry: intr
  reprimand: np
  reproach: np for_np:for np_pp_ing:for
  ridicule: np
  salute: intr np
  scold: np np_pp_ing:for np_pp:for
  scorn: np
  shame: np
  snub: np
  sympathize: {is: intr pp:with, also: [sympathise]}
  tease: intr np
  tell (on): pp:on
  visit: intr np
  wave (goodbye): intr pp:to particle:goodbye
  wed: {is: intr np, cost: 1}
  welcome: np
