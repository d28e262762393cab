# "Get" with a place, and "have got", into French.
format: 1

verbs:
  get (agitated): intr particle:agitated
  get (depressed): intr particle:depressed
  get (down on her knees): intr particle:down_on_her_knees
  get (down on his knees): intr particle:down_on_his_knees
  get (down on my knees): intr particle:down_on_my_knees
  get (down on their knees): intr particle:down_on_their_knees
  get (down on your knees): intr particle:down_on_your_knees
  get (goose bumps): intr particle:goose_bumps
  get (goosebumps): intr particle:goosebumps
  get (her wish): intr particle:her_wish
  get (his wish): intr particle:his_wish
  get (messy): intr particle:messy
  get (more organized): intr particle:more_organized
  get (my wish): intr particle:my_wish
  get (off the ground): intr particle:off_the_ground
  get (on her feet): intr particle:on_her_feet
  get (on his feet): intr particle:on_his_feet
  get (on my feet): intr particle:on_my_feet
  get (on your feet): intr particle:on_your_feet
  get (some dinner): intr particle:some_dinner
  get (some lunch): intr particle:some_lunch
  get (your wish): intr particle:your_wish
