# English verbs: placing.
format: 1

verbs:
  attach: np np_pp:to
  carry (away): np particle:away
  carry (on): intr np raising_ing particle:on
  carry (out): np particle:out
  catch: np np_ing
  catch (a cold): intr particle:a_cold
  catch (cold): intr particle:cold
  catch (fire): intr particle:fire
  catch (sight): pp:of particle:sight
  catch (up): intr pp:with particle:up
  cling: intr pp:to
  clutch: np
  detach: np
  drag: np
  drop: intr np
  drop (by): [intr particle:by, pp:by]
  drop (in): intr particle:in
  drop (off): np particle:off
  drop (out): intr pp:of particle:out
  fasten: np
  fling: np
  grab: np
  grasp: np
  grip: np
  hang: intr np
  hang (around): intr particle:around
  hang (on): intr particle:on
  hang (out): intr particle:out
  hang (up): intr np particle:up
  haul: np
  hoist: np
  hold: intr np
  hold (back): np particle:back
  hold (on): intr particle:on
  hold (on to): pp:to particle:on
  hold (out): np particle:out
  hold (up): np intr particle:up
  hook: np
  hurl: np
  incline: intr np
  insert: np
  lean: intr np
  lean (on): pp:on
  lift: np intr
  lift (up): np particle:up
  mislay: np
  misplace: np
  pick: np
  pick (on): pp:on
  pick (out): np particle:out
  pick (up): intr np particle:up
  pile: intr np
  pile (up): intr np particle:up
  place: np
  press: intr np
  pull: intr np
  pull (down): np particle:down
  pull (off): np particle:off
  pull (out): intr np particle:out
  pull (over): intr particle:over
  pull (up): np particle:up
  push: intr np np_inf
  put: np
  put (an end): pp:to particle:an_end
  put (aside): np particle:aside
  put (at risk): np particle:at_risk split
  put (back): np particle:back
  put (down): np particle:down
  put (forward): np particle:forward
  put (in): np particle:in
  put (in danger): np particle:in_danger split
  put (in order): np particle:in_order split
  put (in place): np particle:in_place
  put (into practice): np particle:into_practice split
  put (off): np ing particle:off
  put (on makeup): intr particle:on_makeup
  put (on weight): intr particle:on_weight
  put (out): np particle:out
  put (pressure): pp:on particle:pressure
  put (to sleep): np particle:to_sleep split
  put (together): np particle:together
  put (up): pp:with particle:up
  put (up hang): np particle:up
  raise: np
  remove: np np_pp:from
  seize: np
  set: np
  set (an example): intr particle:an_example
  set (aside): np particle:aside
  set (fire): pp:to particle:fire
  set (foot): intr particle:foot
  set (free): np particle:free split
  set (off): intr np particle:off
  set (on fire): np particle:on_fire split
  set (out): intr particle:out
  set (sun): {is: intr, cost: 1}
  set (up): np particle:up
  stack: intr np
  stick: intr np
  stick (around): intr particle:around
  stick (out): intr np particle:out
  stick (to): pp:to
  switch (off): np particle:off
  switch (on): np particle:on
  throw: [np np_pp:to np_np, {is: np_pp:at, cost: 0.1}]
  throw (away): np particle:away
  throw (out): np particle:out
  throw (up): intr particle:up
  tie: np np_pp:to
  tie (up): np particle:up
  tilt: intr np
  toss: np np_np
  turn (away): intr pp:from particle:away
  turn (back): intr particle:back
  turn (become): {is: adj, cost: 1}
  turn (change): np_pp:into
  turn (down): np particle:down
  turn (in): np particle:in
  turn (into): pp:into
  turn (left): intr particle:left
  turn (off): intr np particle:off
  turn (on): intr np particle:on
  turn (out): seem adj particle:out
  turn (out light): np particle:out
  turn (over): intr np particle:over
  turn (pale): intr particle:pale
  turn (red): intr particle:red
  turn (right): intr particle:right
  turn (to): {is: pp:to, cost: 1}
  turn (up): intr np particle:up
  unfasten: np
