# English verbs: everyday doings.
format: 1

verbs:
  act (as): pp:as
  act (on): pp:on
  act (up): intr particle:up
  allow (for): pp:for
  bail (out): np particle:out
  become (accustomed): pp:to pp_ing:to particle:accustomed
  become (acquainted): pp:with particle:acquainted
  become (angry): intr pp:with particle:angry
  become (aware): pp:of that particle:aware
  become (extinct): intr particle:extinct
  become (interested): pp:in particle:interested
  become (used): pp:to pp_ing:to particle:used
  begin (with): pp:with pp_ing:by
  black (out): intr particle:out
  bore (to death): np particle:to_death split
  boss (around): np particle:around
  brace (for): pp:for
  brighten (up): intr np particle:up
  burst (in): intr particle:in
  burst (into flames): intr particle:into_flames
  burst (into laughter): intr particle:into_laughter
  change (into): pp:into
  change (jobs): intr particle:jobs
  change (places): intr pp:with particle:places
  change (seats): intr pp:with particle:seats
  change (trains): intr particle:trains
  cheat (on test): pp:on
  cheer (for): pp:for
  cheer (on): np particle:on split
  chip (in): intr particle:in
  clear (away): np particle:away
  clear (out): intr np particle:out
  communicate (with): pp:with
  compete (in): pp:in
  cover (for): pp:for
  date (from): pp:from state
  die (down): intr particle:down
  die (laughing): intr particle:laughing
  dispense (with): pp:with
  ease (up): intr particle:up
  eat (in): intr particle:in
  eat (supper): intr particle:supper
  end (in): pp:in
  end (with): pp:with
  enter (into): pp:into
  fight (off): np particle:off
  fight (over): pp:over pp:about
  fight (with): pp:with
  file (for): pp:for
  finish (with): pp:with
  fit (into): pp:into
  gain (access): pp:to particle:access
  grow (accustomed): pp:to pp_ing:to particle:accustomed
  grow (apart): intr particle:apart
  grow (back): intr particle:back
  grow (closer): intr particle:closer
  grow (tired): intr pp:of pp_ing:of particle:tired
  have (a drink): intr particle:a_drink
  hear (out): np particle:out split
  laugh (about): pp:about
  laugh (off): np particle:off
  lighten (the mood): intr particle:the_mood
  listen (in on): pp:on particle:in
  listen (up): intr particle:up
  live (off): pp:off
  live (through): pp:through
  live (up to): pp:to particle:up state
  liven (up): np particle:up
  look (ahead): intr particle:ahead
  look (back on): pp:on particle:back
  look (on): intr particle:on
  look (on as): np_pp:as particle:on
  look (out of): pp:out
  look (out through): pp:of particle:out
  lose (confidence): intr pp:in particle:confidence
  lose (courage): intr particle:courage
  lose (faith): intr pp:in particle:faith
  lose (it): intr particle:it
  lose (to): pp:to
  name (after): np_pp:after
  nod (off): intr particle:off
  opt (out): intr pp:of particle:out
  own (up): intr pp:to particle:up
  part (with something): pp:with
  pay (in cash): intr particle:in_cash
  pay (someone for): for_np:for
  pay (up): intr particle:up
  pitch (in): intr particle:in
  play (along): intr particle:along
  play (around): intr particle:around
  play (cards): intr particle:cards
  play (catch): intr particle:catch
  play (down): np particle:down
  play (fair): intr particle:fair
  play (house): intr particle:house
  play (it safe): intr particle:it_safe
  play (with fire): intr particle:with_fire
  plead (guilty): intr particle:guilty
  plead (not guilty): intr particle:not_guilty
  rent (out): np np_pp:to particle:out
  rest (in peace): intr particle:in_peace
  ring (the doorbell): intr particle:the_doorbell
  root (for): pp:for
  save (for): pp:for
  scare (off): np particle:off
  scare (to death): np particle:to_death split
  screw (around): intr particle:around
  see (about): pp:about
  see (as): np_pp:as state
  see (eye to eye): intr pp:with state particle:eye_to_eye
  see (home): np particle:home
  see (out): np particle:out split
  see (things): intr particle:things
  see (through): pp:through
  see (to it): that particle:to_it
  sell (off): np particle:off
  shop (around): intr particle:around
  shop (for): pp:for
  show (in): np particle:in split
  show (out): np particle:out split
  sign (in): intr particle:in
  sign (out): intr particle:out
  single (out): np particle:out
  slack (off): intr particle:off
  sleep (like a log): intr particle:like_a_log
  sleep (on it): intr particle:on_it
  sleep (over): intr particle:over
  sleep (soundly): intr particle:soundly
  sleep (tight): intr particle:tight
  sneak (in): intr particle:in
  sneak (up on): pp:on particle:up
  start (all over): intr particle:all_over
  start (from scratch): intr particle:from_scratch
  start (off): intr particle:off
  start (out): intr particle:out
  start (with): pp:with pp_ing:by
  stay (tuned): intr particle:tuned
  stay (up all night): intr particle:up_all_night
  stock (up): intr pp:on particle:up
  stop (in): intr particle:in
  stop (it): intr particle:it
  stop (over): intr particle:over
  tag (along): intr particle:along
  testify (against): pp:against
  tune (in): intr particle:in
  use (the bathroom): intr particle:the_bathroom
  vote (for): pp:for
  win (back): np particle:back
  win (over): np particle:over split
  wind (up doing): raising_ing particle:up
