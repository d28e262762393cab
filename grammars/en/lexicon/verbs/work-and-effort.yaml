# English verbs: work and effort.
format: 1

verbs:
  arrange (for): pp:for
  attend (to): pp:to
  confront (with): np_pp:with
  deal (in): pp:in
  deserve (want): {is: want state, concept: deserve.v}
  do (otherwise): intr particle:otherwise
  face (it): intr particle:it
  face (up to): pp:to particle:up
  fail (to): inf
  fire (at): [pp:at, {is: pp:on, generating cost: 2}]
  fix (up): np particle:up
  go (back to work): intr particle:back_to_work
  graduate (from): pp:from
  grow (up to be): np adj no_passive particle:up_to_be
  happen (again): intr particle:again
  happen (to do): raising
  help (but): bare_inf particle:but
  help (doing): ing
  help (out with): pp:with particle:out
  help (up): np particle:up split
  look (to): pp:to
  meet (again): intr particle:again
  meet (halfway): intr particle:halfway
  prepare (to): inf
  provide (for): pp:for
  qualify (for): pp:for
  succeed (to): pp:to
  treat (to): np_pp:to
  try (harder): intr inf particle:harder
  wait (and see): intr particle:and_see
  wait (around): intr particle:around
  wait (up for): pp:for particle:up
  weigh (intr): {is: intr no_passive state, concept: weigh.v}
  work (hard): intr pp:on particle:hard
  work (on doing): pp_ing:on
