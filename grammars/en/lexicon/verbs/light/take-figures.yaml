# Figurative phrases with "take" and "have", into French.
format: 1

verbs:
  have (a bad temper): intr state particle:a_bad_temper
  have (a go): intr particle:a_go
  have (a good mind): inf state particle:a_good_mind
  have (a hard time with): pp:with particle:a_hard_time state
  have (a heart of gold): intr state particle:a_heart_of_gold
  have (a light): intr state particle:a_light
  have (a lot in common): intr pp:with state particle:a_lot_in_common
  have (a short temper): intr state particle:a_short_temper
  have (a shot at it): intr particle:a_shot_at_it
  have (a stiff neck): intr state particle:a_stiff_neck
  have (a temper): intr state particle:a_temper
  have (a way with): pp:with particle:a_way state
  have (cold feet): intr state particle:cold_feet
  have (half a mind): inf state particle:half_a_mind
  have (it coming): intr state particle:it_coming
  have (it easy): intr state particle:it_easy
  have (it on good authority): that state particle:it_on_good_authority
  have (it your way): intr particle:it_your_way
  have (much in common): intr pp:with state particle:much_in_common
  take (a gander): intr pp:at particle:a_gander
  take (a hint): intr particle:a_hint
  take (a left): intr particle:a_left
  take (a number): intr particle:a_number
  take (a right): intr particle:a_right
  take (a wrong turn): intr particle:a_wrong_turn
  take (it hard): intr particle:it_hard
  take (it so hard): intr particle:it_so_hard
  take (it that): that particle:it state
  take (it too hard): intr particle:it_too_hard
  take (off running): intr particle:off_running
  take (out to dinner): np split particle:out_to_dinner
  take (out to lunch): np split particle:out_to_lunch
  take (the hint): intr particle:the_hint
  take (the wrong turn): intr particle:the_wrong_turn
  take (up on it): np split particle:up_on_it
  take (up on that): np split particle:up_on_that
  take (your pick): intr particle:your_pick

adjectives:
  taken aback: predicative
