# Set phrases and patterns with "make", into French.
format: 1

verbs:
  make (a couple of friends): intr particle:a_couple_of_friends
  make (a decent living): intr particle:a_decent_living
  make (a few friends): intr particle:a_few_friends
  make (a good living): intr particle:a_good_living
  make (a run): pp:for particle:a_run
  make (a tour): pp:of particle:a_tour
  make (allowance): pp:for particle:allowance
  make (allowances): pp:for particle:allowances
  make (both ends meet): intr particle:both_ends_meet
  make (every effort): intr inf particle:every_effort
  make (feel guilty): np split particle:feel_guilty
  make (her point): intr particle:her_point
  make (herself up): intr particle:herself_up
  make (it fast): intr particle:it_fast
  make (it so): that particle:it_so
  make (myself up): intr particle:myself_up
  make (our point): intr particle:our_point
  make (short work): pp:of particle:short_work
  make (some friends): intr particle:some_friends
  make (that clear): intr particle:that_clear
  make (that very clear): intr particle:that_very_clear
  make (their point): intr particle:their_point
  make (this clear): intr particle:this_clear
  make (this fast): intr particle:this_fast
  make (this quick): intr particle:this_quick
  make (this very clear): intr particle:this_very_clear
  make (very short work): pp:of particle:very_short_work
  make (yourself up): intr particle:yourself_up
