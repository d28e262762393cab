# English verbs and verb phrases: changing.
format: 1

verbs:
  appear (from nowhere): intr particle:from_nowhere
  appear (on television): intr particle:on_television
  appear (on TV): intr particle:on_TV
  appear (out of nowhere): intr particle:out_of_nowhere
  arise (from): pp:from
  become (dizzy): intr particle:dizzy
  become (of): pp:of
  burst (into place): pp:into
  change (channels): intr particle:channels
  change (direction): intr particle:direction
  change (gears): intr particle:gears
  change (lanes): intr particle:lanes
  change (planes): intr particle:planes
  change (rooms): intr particle:rooms
  change (schools): intr particle:schools
  change (shirts): intr particle:shirts
  change (sides): intr particle:sides
  change (the channel): intr particle:the_channel
  consist (in): pp:in pp_ing:in state
  deserve (better): intr state particle:better
  die (for craving): pp:for
  finish (first): intr particle:first
  increase (speed): intr particle:speed
  lower (your voice): intr particle:your_voice
  narrow (it down): intr particle:it_down
  prevail (over): pp:over
  sound (like a broken record): intr state particle:like_a_broken_record
  start (it): intr particle:it
  vary (from day to day): intr particle:from_day_to_day
  vary (from person to person): intr particle:from_person_to_person
  weigh (on): pp:on
