# English idioms and frames that go with verbs of motion and handling.
format: 1

verbs:
  bend (over backward): intr particle:over_backward
  bend (over backwards): intr particle:over_backwards
  block (off): np particle:off
  break (off stop): {is: intr particle:off}
  carry (a tune): intr particle:a_tune
  catch (on fire): intr particle:on_fire
  chew (out): np particle:out
  come (across as): adj particle:across_as
  come (any closer): intr particle:any_closer
  come (of): {is: pp:of, cost: 1.5}
  come (to matter): {is: pp:to pp_ing:to, cost: 1.5}
  cut (out stop): {is: intr particle:out, cost: 0.5}
  cut (to the chase): intr particle:to_the_chase
  drive (around): intr particle:around
  drop (around): intr particle:around
  fall (out of fashion): intr particle:out_of_fashion
  fall (out of style): intr particle:out_of_style
  fall (right to sleep): intr particle:right_to_sleep
  flap: intr np
  freeze (over): intr particle:over
  go (horribly wrong): intr particle:horribly_wrong
  go (public): intr particle:public
  go (sailing): intr particle:sailing
  go (skating): intr particle:skating
  go (surfing): intr particle:surfing
  go (terribly wrong): intr particle:terribly_wrong
  go (very wrong): intr particle:very_wrong
  go (with the flow): intr particle:with_the_flow
  hang (on tight): intr particle:on_tight
  hang (onto): pp:onto
  hold (on a minute): intr particle:on_a_minute
  hold (on a second): intr particle:on_a_second
  hold (onto): pp:onto
  jump (to any conclusions): intr particle:to_any_conclusions
  keep (in check): np split particle:in_check
  keep (something on): np split particle:on
  melt (away): intr particle:away
  pass (judgement): intr pp:on particle:judgement
  pass (judgment): intr pp:on particle:judgment
  pull (a fast one): pp:on particle:a_fast_one
  pull (up vehicle): {is: intr particle:up, cost: 0.5}
  retrace: np
  run (along): intr particle:along
  run (around): intr particle:around
  run (for mayor): intr particle:for_mayor
  run (for president): intr particle:for_president
  set (out things): {is: np particle:out, cost: 2}
  set (out to): inf particle:out
  sit (on the fence): intr particle:on_the_fence
  skip (a beat): intr particle:a_beat
  slip (off): np particle:off
  smell (like something burning): intr state particle:like_something_burning
  stay (back): intr particle:back
  stay (out of trouble): intr particle:out_of_trouble
  throw (up hands): {is: np particle:up, cost: 2}
  try (harder than ever): intr particle:harder_than_ever
  turn (in for the night): {is: intr particle:in, cost: 1.5}
  turn (on someone): {is: pp:on, cost: 1.5}
  vent: np
  wash (out stain): {is: intr particle:out, cost: 0.5}
