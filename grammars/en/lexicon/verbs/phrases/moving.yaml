# English verbs and verb phrases: moving.
format: 1

verbs:
  arrive (at result): {is: pp:at, cost: 1}
  carry (downstairs): np split particle:downstairs
  carry (upstairs): np split particle:upstairs
  climb (aboard): intr particle:aboard
  climb (up something): pp:up
  come (a little closer): intr pp:to particle:a_little_closer
  come (aboard): intr particle:aboard
  come (after): pp:after
  come (by all means): intr particle:by_all_means
  come (in to work): intr particle:in_to_work
  come (into work): intr particle:into_work
  come (near): [intr particle:near, pp:near]
  come (off something): pp:off
  come (out of nowhere): intr particle:out_of_nowhere
  come (straight home): intr particle:straight_home
  come (to nothing): intr particle:to_nothing
  come (to senses): {is: intr particle:to, cost: 0.5}
  come (to the same thing): intr state particle:to_the_same_thing
  come (to this): intr particle:to_this
  dash (out of): pp:out_of
  drive (across): pp:across particle:across
  drive (back home): intr np split particle:back_home
  drive (badly): intr particle:badly
  drive (up the wall): np split particle:up_the_wall
  fall (down the stairs): intr particle:down_the_stairs
  flow (into): pp:into
  go (aboard): intr particle:aboard
  go (according to plan): intr particle:according_to_plan
  go (any farther): intr particle:any_farther
  go (any further): intr particle:any_further
  go (around and around): intr particle:around_and_around
  go (as expected): intr particle:as_expected
  go (as planned): intr particle:as_planned
  go (faster): intr particle:faster
  go (for broke): intr particle:for_broke
  go (inside): intr particle:inside
  go (into battle): intr particle:into_battle
  go (more slowly): intr particle:more_slowly
  go (out together): intr particle:out_together
  go (outside): intr particle:outside
  go (over to): pp:over_to
  go (right ahead): intr particle:right_ahead
  go (round): intr particle:round
  go (slow): intr particle:slow
  go (slower): intr particle:slower
  go (straight home): intr particle:straight_home
  go (the wrong way): intr particle:the_wrong_way
  go (through customs): intr particle:through_customs
  go (to confession): intr particle:to_confession
  go (to the wrong address): intr particle:to_the_wrong_address
  go (wild): intr particle:wild
  head (downstairs): intr particle:downstairs
  head (east): intr particle:east
  head (north): intr particle:north
  head (south): intr particle:south
  head (this way): intr particle:this_way
  head (upstairs): intr particle:upstairs
  head (west): intr particle:west
  hurry (downstairs): intr particle:downstairs
  hurry (to place): pp:to
  hurry (up something): np particle:up split
  hurry (upstairs): intr particle:upstairs
  jump (down): intr pp:from particle:down
  jump (into): pp:into
  jump (on): pp:on
  jump (out of bed): intr particle:out_of_bed
  move (heaven and earth): intr particle:heaven_and_earth
  pace (back and forth): intr particle:back_and_forth
  roll (across): pp:across
  run (down something): pp:down
  run (downstairs): intr particle:downstairs
  run (in): intr particle:in
  run (inside): intr particle:inside
  run (on): pp:on
  run (slow): intr state particle:slow
  run (up something): pp:up
  run (upstairs): intr particle:upstairs
  rush (downstairs): intr particle:downstairs
  rush (upstairs): intr particle:upstairs
  sail (on): pp:on
  ski (down something): pp:down
  slide (down something): pp:down
  stall (for time): intr particle:for_time
  stand (by ready): {is: intr particle:by, cost: 0.5}
  stand (in my way): intr particle:in_my_way
  stand (in our way): intr particle:in_our_way
  stand (in your way): intr particle:in_your_way
  travel (fast): intr particle:fast
  tumble (down something): pp:down
  turn (back the clock): intr particle:back_the_clock
  turn (back time): intr particle:back_time
  turn (out to be): np state no_passive particle:out_to_be
  walk (all the way home): intr particle:all_the_way_home
  walk (back and forth): intr particle:back_and_forth
  walk (downstairs): intr particle:downstairs
  walk (in the door): intr particle:in_the_door
  walk (inside): intr particle:inside
  walk (out the door): intr particle:out_the_door
  walk (outside): intr particle:outside
  walk (that fast): intr particle:that_fast
  walk (through the door): intr particle:through_the_door
  walk (up and down): intr particle:up_and_down
  walk (upstairs): intr particle:upstairs
