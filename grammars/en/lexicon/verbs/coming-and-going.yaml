# English verbs: coming and going.
format: 1

verbs:
  arrive: intr
  come: intr go_do
  come (across): pp:across
  come (again): intr particle:again
  come (along): intr particle:along
  come (apart): intr particle:apart
  come (around): intr particle:around
  come (back): intr particle:back
  come (by): [intr particle:by, {is: pp:by, cost: 0.2}]
  come (clean): intr particle:clean
  come (close): intr pp:to particle:close
  come (closer): intr pp:to particle:closer
  come (down): intr particle:down
  come (down with): pp:with particle:down
  come (first): intr particle:first
  come (forward): intr particle:forward
  come (from): pp:from state
  come (home): intr particle:home
  come (in): intr particle:in
  come (in handy): intr particle:in_handy
  come (in place): {is: pp:in, cost: 0.5}
  come (into): pp:into
  come (of age): intr particle:of_age
  come (off): intr particle:off
  come (out): intr pp:of particle:out
  come (over): intr particle:over
  come (running): intr particle:running
  come (through): intr particle:through
  come (to do): {is: inf, cost: 1}
  come (to light): intr particle:to_light
  come (to mind): intr particle:to_mind
  come (to pass): intr particle:to_pass
  come (to power): intr particle:to_power
  come (to terms): pp:with particle:to_terms
  come (up): intr particle:up
  come (up with): pp:with particle:up
  come (upon): pp:upon
  do (without): pp:without
  enter: intr np
  fall (through): intr particle:through
  get (a haircut): intr particle:a_haircut
  get (a move on): intr particle:a_move_on
  get (aboard): intr particle:on
  get (ahead): intr particle:ahead
  get (along): intr pp:with particle:along
  get (around): intr particle:around
  get (arrive): pp:to
  get (away): intr pp:from particle:away
  get (away with): pp:with particle:away
  get (back to): pp:to particle:back
  get (by): intr particle:by
  get (close): intr pp:to particle:close
  get (closer): intr pp:to particle:closer
  get (down): intr particle:down
  get (down from): intr particle:off
  get (here): intr particle:here
  get (hold): pp:of particle:hold
  get (home): intr particle:home
  get (in): intr particle:in
  get (in the way): intr particle:in_the_way
  get (in touch): intr pp:with particle:in_touch
  get (in trouble): intr particle:in_trouble
  get (in vehicle): pp:in
  get (into): pp:into
  get (into trouble): intr particle:into_trouble
  get (moving): intr particle:moving
  get (off): pp:off
  get (on): pp:on
  get (out): intr pp:of particle:out
  get (out of bed): intr particle:out_of_bed
  get (out of the way): intr particle:out_of_the_way
  get (over): pp:over
  get (some rest): intr particle:some_rest
  get (some sleep): intr particle:some_sleep
  get (there): intr particle:there
  get (through): pp:through
  get (to know): pp:to_know
  get (to sleep): intr particle:to_sleep
  get (to work): intr particle:to_work
  get (together): intr particle:together
  get (up): intr particle:up
  go: intr go_do
  go (after): pp:after
  go (against): pp:against
  go (ahead): intr particle:ahead
  go (along): pp:with particle:along
  go (around): [intr particle:around, {is: pp:around, cost: 0.5}]
  go (away): intr particle:away
  go (back): intr particle:back
  go (back on): pp:on particle:back
  go (doing): {is: ing, cost: 0.5}
  go (down): [intr particle:down, pp:down]
  go (for): {is: pp:for, cost: 1}
  go (for a drive): intr particle:for_a_drive
  go (for a ride): intr particle:for_a_ride
  go (for a run): intr particle:for_a_run
  go (for a swim): intr particle:for_a_swim
  go (for a walk): intr particle:for_a_walk
  go (home): intr particle:home
  go (in): intr particle:in
  go (in place): {is: pp:in, cost: 0.5}
  go (into): pp:into
  go (missing): intr particle:missing
  go (on a date): pp:with particle:on_a_date
  go (on a diet): intr particle:on_a_diet
  go (on a picnic): intr particle:on_a_picnic
  go (on a trip): intr particle:on_a_trip
  go (on strike): intr particle:on_strike
  go (on vacation): intr particle:on_vacation
  go (out): intr particle:out
  go (over): pp:over
  go (shopping): intr particle:shopping
  go (through): pp:through
  go (to bed): intr particle:to_bed
  go (to sleep): intr particle:to_sleep
  go (to the bathroom): intr particle:to_the_bathroom
  go (to the movies): intr particle:to_the_movies
  go (to the toilet): intr particle:to_the_toilet
  go (to war): intr particle:to_war
  go (too far): intr particle:too_far
  go (under): intr particle:under
  go (unnoticed): intr particle:unnoticed
  go (up): [intr particle:up, pp:up]
  go (with): {is: pp:with state, cost: 1}
  go (without): pp:without
  leave: intr np np_np np_adj np_pp:to
  return: intr np np_pp:to
  return (home): intr particle:home
  run (short): pp:of particle:short
  run (the risk): pp_ing:of particle:the_risk
  show (up): intr particle:up
  stay (behind): intr particle:behind
  stay (in): intr particle:in
  stay (out): intr pp:of particle:out
  stay (over): intr particle:over
  stay (overnight): intr particle:overnight
  stay (put): intr particle:put
  stay (up late): intr particle:up_late
  take (a walk): intr particle:a_walk
  take (out): np particle:out
