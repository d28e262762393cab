# English verbs and verb phrases: living.
format: 1

verbs:
  abate: intr
  ache (all over): intr state particle:all_over
  affix: np
  backfire: intr
  bare: np
  bark (at): pp:at
  bash: np
  billow: intr
  brainwash: np
  brown: np intr
  bum: np np_pp:off np_pp:from
  cave (in): intr particle:in
  center: pp:on np
  charter: np
  coat: np np_pp:with
  corroborate: np
  counter: np
  crank (up): np particle:up
  crouch (down): intr particle:down
  curb: np
  decriminalize: np
  discharge: np
  dispel: np
  disperse: intr np
  draw (to a close): intr particle:to_a_close
  drum: intr
  duck (back inside): intr particle:back_inside
  eject: np
  elbow: np
  exercise (more): intr particle:more
  extradite: np
  falter: intr
  fence (in): np particle:in
  fleece: np
  foam (at the mouth): intr particle:at_the_mouth
  fume: intr
  gorge: intr pp:on
  grapple: pp:with
  heckle: np
  homeschool: np
  hound: np
  housesit: intr
  humor: np
  ingest: np
  instill: np np_pp:in
  intoxicate: np
  lap (up): np particle:up
  live (apart): intr pp:from state particle:apart
  live (close by): intr state particle:close_by
  live (with accept): pp:with state
  max (out): np particle:out
  monopolize: np
  muster: np
  nitpick: intr
  pawn: np
  peddle: np
  peruse: np
  pickpocket: np
  plague: np
  play (a sport): intr particle:a_sport
  play (again): intr particle:again
  play (any sports): intr particle:any_sports
  play (computer games): intr particle:computer_games
  play (truth or dare): intr particle:truth_or_dare
  preheat: np
  pride (herself): pp:on pp_ing:on state particle:herself
  pride (himself): pp:on pp_ing:on state particle:himself
  pride (myself): pp:on pp_ing:on state particle:myself
  pride (ourselves): pp:on pp_ing:on state particle:ourselves
  pride (themselves): pp:on pp_ing:on state particle:themselves
  prop (up): np particle:up
  quibble: intr
  re-elect: np np_name
  redirect: np
  refurbish: np
  reinflate: np
  relay: np np_pp:to
  remedy: np
  remodel: np
  replay: np
  reprint: np
  resurface: intr
  riddle: np np_pp:with
  rival: np
  scuttle: np
  sedate: np
  shovel: np intr
  shy (away): intr pp:from particle:away
  sing (badly): intr particle:badly
  sing (in chorus): intr particle:in_chorus
  skin: np
  sleep (a wink): intr particle:a_wink
  sleep (standing up): intr particle:standing_up
  slur: np
  spit (on): pp:on
  spook: np
  spring (out of bed): intr particle:out_of_bed
  stoke: np
  stream: np intr
  swamp: np
  swipe: np
  tail: np
  tint: np
  toy (with): pp:with
  unclog: np
  videotape: np
  waddle: intr
  wake (up on the wrong side of the bed): intr particle:up_on_the_wrong_side_of_the_bed
  wallow: intr
  ward (off): np particle:off
