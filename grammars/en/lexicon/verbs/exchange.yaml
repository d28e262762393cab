# English verbs: exchange.
format: 1

verbs:
  accept: intr np
  agree (to): inf
  book: {is: np, cost: 1}
  borrow: np np_pp:from
  bring: np np_np np_pp:to
  bring (back): np particle:back
  buy: np np_np
  deliver: np
  distribute: np
  earn: np
  exchange: np
  get: np
  get (rid): pp:of particle:rid
  give: np np_np np_pp:to
  give (back): np np_pp:to particle:back
  invest: intr np
  keep: np np_adj
  lend: np np_np np_pp:to
  lose: intr np
  obtain: np
  offer: np np_np np_pp:to inf
  owe: np np_np np_pp:to state no_passive
  pay: intr np np_np
  pay (for): pp:for
  provide: np np_pp:to
  receive: np
  refuse: intr np inf
  reject: np
  rent: np
  reserve: np
  sell: np np_np np_pp:to
  send: np np_np np_pp:to
  serve: np np_np np_pp:to
  share: np
  spend: np
  steal: intr np np_pp:from
  supply: np
  take: np
  waste: np
