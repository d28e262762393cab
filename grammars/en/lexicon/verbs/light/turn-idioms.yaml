format: 1

verbs:
  go (sour): intr particle:sour
  hold (a grudge): pp:against state particle:a_grudge
  hold (captive): np particle:captive split
  hold (it against): pp:it_against
  hold (off): intr particle:off
  hold (on tight): intr particle:on_tight
  hold (prisoner): np particle:prisoner split
  hold (that against): pp:that_against
  hold (tight): intr particle:tight
  hold (true): intr state particle:true
  let (be): np particle:be split
  let (it go): intr particle:it_go
  let (off steam): intr particle:off_steam
  let (up): intr particle:up
  run (a bath): intr particle:a_bath
  run (a fever): intr particle:a_fever
  run (aground): intr particle:aground
  run (away from home): intr particle:away_from_home
  run (dry): intr particle:dry
  run (errands): intr particle:errands
  run (for it): intr particle:for_it
  run (home): intr particle:home
  run (in the family): intr state particle:in_the_family
  run (into trouble): intr particle:into_trouble
  run (low): pp:on particle:low
  run (out of time): intr particle:out_of_time
  run (outside): intr particle:outside
  run (some errands): intr particle:some_errands
  set (a bad example): intr particle:a_bad_example
  set (a good example): intr pp:for pp:to particle:a_good_example
  set (apart): np particle:apart
  set (eyes): pp:on particle:eyes
  set (in motion): np particle:in_motion split
  set (the record straight): intr particle:the_record_straight
  set (to work): intr particle:to_work
  turn (gray): intr particle:gray
  turn (herself in): intr particle:herself_in
  turn (himself in): intr particle:himself_in
  turn (inside out): np particle:inside_out split
  turn (myself in): intr particle:myself_in
  turn (out OK): intr particle:out_OK
  turn (out all right): intr particle:out_all_right
  turn (out badly): intr particle:out_badly
  turn (out fine): intr particle:out_fine
  turn (out somehow): {is: intr particle:out, cost: 0.5}
  turn (out well): intr particle:out_well
  turn (over a new leaf): intr particle:over_a_new_leaf
  turn (sour): intr particle:sour
  turn (the corner): intr particle:the_corner
  turn (upside down): np particle:upside_down split
  turn (white): intr particle:white
  turn (yellow): intr particle:yellow
  turn (yourself in): intr particle:yourself_in
