# English verbs: exchange.
format: 1

verbs:
  accept: intr np that demand
  afford: np inf state no_passive
  agree (to): inf pp:to
  book: {is: np intr np_np, cost: 1}
  borrow: intr np np_pp:from
  bring: np np_np np_pp:to
  bring (about): np particle:about
  bring (along): np particle:along
  bring (back): np np_np np_pp:to particle:back
  bring (down): np particle:down
  bring (in): np particle:in
  bring (out): np particle:out
  bring (together): np particle:together
  bring (up): np particle:up
  buy: intr np np_np
  deliver: np np_pp:to
  distribute: np np_pp:to
  earn: np
  exchange: np np_pp:for
  give: np np_np np_pp:to
  give (away): np particle:away
  give (back): np np_pp:to np_np particle:back
  give (birth): intr pp:to particle:birth
  give (in): intr pp:to particle:in
  give (out): np particle:out
  give (rise): pp:to particle:rise
  give (way): intr pp:to particle:way
  hand: np_np np_pp:to
  hand (in): np particle:in
  hand (out): np particle:out
  hand (over): np np_pp:to particle:over
  have (a look): intr pp:at particle:a_look
  invest: intr np
  lend: np np_np np_pp:to
  loan: np np_np np_pp:to
  lose: intr np
  obtain: np
  offer: np np_np np_pp:to inf
  owe: np np_np np_pp:to state no_passive
  pass (out give): np particle:out
  pay: intr np np_np np_pp:to
  pay (a visit): pp:to particle:a_visit
  pay (back): np np_np particle:back
  pay (for): pp:for
  pay (off): intr np particle:off
  provide: np np_pp:to
  provide (with): for_np:with
  purchase (from): np_pp:from
  receive: np
  receive (from): {is: np_pp:from, cost: 0.5}
  refuse: intr np inf np_np demand
  reject: np
  rent: np np_pp:to intr
  reserve: np intr np_np
  rob: np for_np:of
  save (up): intr np particle:up
  save (up for): pp:for particle:up
  sell: intr np np_np np_pp:to
  sell (out): np particle:out
  send: np np_np np_pp:to
  send (away): np particle:away
  send (back): np particle:back
  send (for): pp:for
  send (off): np particle:off
  send (out): np np_pp:to particle:out
  serve: intr np np_np np_pp:to
  serve (as): pp:as
  share: intr np np_pp:with
  spend: intr np np_pp:on
  steal: intr np np_pp:from
  supply: [np np_pp:to, {is: for_np:with, cost: 0.1}]
  waste: np
  yield (to): pp:to
