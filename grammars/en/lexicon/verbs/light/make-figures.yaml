# Figurative phrases with "make" and "do", into French.
format: 1

verbs:
  do (the time): intr particle:the_time
  have (to do with): pp:with particle:to_do state
  make (a fool of themselves): intr particle:a_fool_of_themselves
  make (a long story short): intr particle:a_long_story_short
  make (a mountain out of a molehill): intr particle:a_mountain_out_of_a_molehill
  make (a name for herself): intr particle:a_name_for_herself
  make (a name for himself): intr particle:a_name_for_himself
  make (a name for myself): intr particle:a_name_for_myself
  make (a name for themselves): intr particle:a_name_for_themselves
  make (a name for yourself): intr particle:a_name_for_yourself
  make (a pass): pp:at particle:a_pass
  make (an enemy): pp:of particle:an_enemy
  make (fools of ourselves): intr particle:fools_of_ourselves
  make (fools of themselves): intr particle:fools_of_themselves
  make (good money): intr particle:good_money
  make (good time): intr particle:good_time
  make (it back): intr particle:it_back
  make (it out alive): intr particle:it_out_alive
  make (it through): intr np particle:it_through
  make (it work): intr particle:it_work
  make (no allowance): pp:for particle:no_allowance
  make (out with): pp:with particle:out
  make (the grade): intr particle:the_grade
  make (the news): intr particle:the_news
  make (the team): intr particle:the_team
