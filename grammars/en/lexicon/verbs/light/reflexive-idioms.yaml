format: 1

verbs:
  come (to blows): intr particle:to_blows
  come (to the point): intr particle:to_the_point
  face (the facts): intr particle:the_facts
  have (a good night's sleep): intr particle:a_good_night's_sleep
  hold (hands): intr particle:hands
  keep (a low profile): intr particle:a_low_profile
  know (a lot): intr pp:about state particle:a_lot
  leave (it at that): intr particle:it_at_that
  let (it happen): intr particle:it_happen
  make (money): intr particle:money
  pose (as): pp:as
  run (for office): intr particle:for_office
  sit (down to eat): intr particle:down_to_eat
  stand (up straight): intr particle:up_straight
  try (hard): intr inf particle:hard
