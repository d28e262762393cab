# English verbs: everyday doings.
format: 1

verbs:
  act (as): pp:as
  act (on): pp:on
  allow (for): pp:for
  bear (a grudge): pp:against state particle:a_grudge
  bear (with): pp:with
  bear (witness): pp:to particle:witness
  beat (it): intr particle:it
  become (accustomed): pp:to pp_ing:to particle:accustomed
  become (acquainted): pp:with particle:acquainted
  become (angry): intr pp:with particle:angry
  become (aware): pp:of that particle:aware
  become (extinct): intr particle:extinct
  become (interested): pp:in particle:interested
  become (used): pp:to pp_ing:to particle:used
  begin (with): pp:with pp_ing:by
  bore (to death): np particle:to_death split
  boss (around): np particle:around
  brace (for): pp:for
  break (the bank): intr particle:the_bank
  break (the news): intr pp:to particle:the_news
  burst (in): intr particle:in
  burst (into flames): intr particle:into_flames
  burst (into laughter): intr particle:into_laughter
  buy (time): intr np particle:time split no_passive
  catch (hold): pp:of particle:hold
  change (color): intr particle:color
  change (course): intr particle:course
  change (hands): intr particle:hands
  change (into): pp:into
  change (jobs): intr particle:jobs
  change (places): intr pp:with particle:places
  change (seats): intr pp:with particle:seats
  change (to): pp:to
  change (trains): intr particle:trains
  cheat (on test): pp:on
  cheer (for): pp:for
  cheer (on): np particle:on split
  chip (in): intr particle:in
  commit (to): pp:to pp_ing:to
  communicate (with): pp:with
  compete (in): pp:in
  cost (a lot): intr state particle:a_lot
  cost (an arm and a leg): intr state particle:an_arm_and_a_leg
  cost (more): intr state particle:more
  cost (too much): intr state particle:too_much
  cover (for): pp:for
  date (from): pp:from state
  declare (war): intr pp:on particle:war
  develop (into): pp:into
  die (laughing): intr particle:laughing
  die (young): intr particle:young
  dispense (with): pp:with
  draw (a blank): intr particle:a_blank
  draw (the line): intr particle:the_line
  drink (like a fish): intr particle:like_a_fish
  drink (to): pp:to
  eat (in): intr particle:in
  eat (like a bird): intr particle:like_a_bird
  eat (like a horse): intr particle:like_a_horse
  eat (supper): intr particle:supper
  end (in): pp:in
  end (up with): pp:with particle:up
  end (with): pp:with
  enter (into): pp:into
  face (the music): intr particle:the_music
  fight (a losing battle): intr particle:a_losing_battle
  fight (over): pp:over pp:about
  fight (with): pp:with
  file (for): pp:for
  find (fault): pp:with particle:fault
  find (guilty): np np_pp:of split particle:guilty
  find (time): inf particle:time
  finish (with): pp:with
  fit (into): pp:into
  follow (the crowd): intr particle:the_crowd
  foot (the bill): intr particle:the_bill
  gain (access): pp:to particle:access
  gain (ground): intr particle:ground
  grow (accustomed): pp:to pp_ing:to particle:accustomed
  grow (apart): intr particle:apart
  grow (back): intr particle:back
  grow (closer): intr particle:closer
  grow (into): pp:into
  grow (on): pp:on
  grow (tired): intr pp:of pp_ing:of particle:tired
  have (a drink): intr particle:a_drink
  hit (rock bottom): intr particle:rock_bottom
  hit (the books): intr particle:the_books
  hit (the nail on the head): intr particle:the_nail_on_the_head
  join (forces): intr pp:with particle:forces
  join (hands): intr particle:hands
  jump (the gun): intr particle:the_gun
  last (long): intr particle:long
  laugh (about): pp:about
  learn (the ropes): intr particle:the_ropes
  lend (an ear): intr pp:to particle:an_ear
  lighten (the mood): intr particle:the_mood
  listen (in on): pp:on particle:in
  live (through): pp:through
  live (up to): pp:to particle:up state
  look (ahead): intr particle:ahead
  look (all over): intr pp:for particle:all_over
  look (back on): pp:on particle:back
  look (both ways): intr particle:both_ways
  look (everywhere): intr pp:for particle:everywhere
  look (in the eye): np split particle:in_the_eye
  look (on): intr particle:on
  look (on as): np_pp:as particle:on
  look (out of): pp:out
  look (out through): pp:of particle:out
  look (the other way): intr particle:the_other_way
  lose (confidence): intr pp:in particle:confidence
  lose (count): intr pp:of particle:count
  lose (courage): intr particle:courage
  lose (faith): intr pp:in particle:faith
  lose (it): intr particle:it
  lose (sleep): intr pp:over particle:sleep
  lose (to): pp:to
  lose (track of time): intr particle:track_of_time
  marry (young): intr particle:young
  name (after): np_pp:after
  part (with something): pp:with
  pay (close attention): intr pp:to particle:close_attention
  pay (dearly): intr pp:for particle:dearly
  pay (in cash): intr particle:in_cash
  pay (more attention): intr pp:to particle:more_attention
  pay (someone for): for_np:for
  pitch (in): intr particle:in
  play (along): intr particle:along
  play (around): intr particle:around
  play (cards): intr particle:cards
  play (catch): intr particle:catch
  play (fair): intr particle:fair
  play (house): intr particle:house
  play (it safe): intr particle:it_safe
  play (with fire): intr particle:with_fire
  plead (guilty): intr particle:guilty
  plead (not guilty): intr particle:not_guilty
  pop (the question): intr particle:the_question
  rest (in peace): intr particle:in_peace
  ring (the doorbell): intr particle:the_doorbell
  rise (early): intr particle:early
  rock (the boat): intr particle:the_boat
  root (for): pp:for
  save (face): intr particle:face
  save (for): pp:for
  save (the day): intr particle:the_day
  save (time): intr particle:time
  scare (to death): np particle:to_death split
  screw (around): intr particle:around
  search (high and low): intr pp:for particle:high_and_low
  see (about): pp:about
  see (as): np_pp:as state
  see (eye to eye): intr pp:with state particle:eye_to_eye
  see (fit): inf state particle:fit
  see (home): np particle:home
  see (red): intr particle:red
  see (the point): intr pp:of pp_ing:in state particle:the_point
  see (things): intr particle:things
  see (through): pp:through
  see (to it): that particle:to_it
  sell (like hotcakes): intr particle:like_hotcakes
  serve (a purpose): intr state particle:a_purpose
  serve (time): intr particle:time
  shed (light): pp:on particle:light
  shop (around): intr particle:around
  shop (for): pp:for
  show (in): np particle:in split
  sign (in): intr particle:in
  sleep (like a log): intr particle:like_a_log
  sleep (on it): intr particle:on_it
  sleep (over): intr particle:over
  sleep (soundly): intr particle:soundly
  sleep (tight): intr particle:tight
  smoke (like a chimney): intr particle:like_a_chimney
  sneak (in): intr particle:in
  sneak (up on): pp:on particle:up
  stare (into): pp:into
  start (all over): intr particle:all_over
  start (from scratch): intr particle:from_scratch
  start (with): pp:with pp_ing:by
  stay (clear): pp:of particle:clear
  stay (indoors): intr particle:indoors
  stay (tuned): intr particle:tuned
  stay (up all night): intr particle:up_all_night
  steer (clear): pp:of particle:clear
  stop (in): intr particle:in
  stop (it): intr particle:it
  stop (over): intr particle:over
  switch (places): intr pp:with particle:places
  switch (seats): intr pp:with particle:seats
  switch (to): pp:to
  tag (along): intr particle:along
  testify (against): pp:against
  trade (places): intr pp:with particle:places
  tune (in): intr particle:in
  use (the bathroom): intr particle:the_bathroom
  vote (for): pp:for
  win (back): np particle:back
  win (hands down): intr particle:hands_down
  win (over): np particle:over split
  wind (up doing): raising_ing particle:up
  work (like a dog): intr particle:like_a_dog
