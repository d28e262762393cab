# English idioms and frames that go with verbs of motion and handling.
format: 1

verbs:
  block (off): np particle:off
  carry (a tune): intr particle:a_tune
  chew (out): np particle:out
  come (across as): adj particle:across_as
  come (any closer): intr particle:any_closer
  come (of): {is: pp:of, cost: 1.5}
  come (to matter): {is: pp:to pp_ing:to, cost: 1.5}
  cut (to the chase): intr particle:to_the_chase
  flap: intr np
  go (sailing): intr particle:sailing
  go (skating): intr particle:skating
  go (surfing): intr particle:surfing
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
  pull (up vehicle): {is: intr particle:up, cost: 0.5}
  retrace: np
  run (for mayor): intr particle:for_mayor
  run (for president): intr particle:for_president
  set (out things): {is: np particle:out, cost: 2}
  skip (a beat): intr particle:a_beat
  stay (back): intr particle:back
  stay (out of trouble): intr particle:out_of_trouble
  try (harder than ever): intr particle:harder_than_ever
  turn (in for the night): {is: intr particle:in, cost: 1.5}
  vent: np
