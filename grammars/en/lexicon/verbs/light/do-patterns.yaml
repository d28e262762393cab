# "Do" with no object, and its idioms, into French.
format: 1

verbs:
  do (as you are told): intr particle:as_you_are_told
  do (as you're told): intr particle:as_you're_told
  do (good business): intr pp:with particle:good_business
  do (her best): intr particle:her_best
  do (the best I can): intr particle:the_best_I_can
  do (the best I could): intr particle:the_best_I_could
  do (the best he can): intr particle:the_best_he_can
  do (the best he could): intr particle:the_best_he_could
  do (the best she can): intr particle:the_best_she_can
  do (the best she could): intr particle:the_best_she_could
  do (the best that I can): intr particle:the_best_that_I_can
  do (the best they can): intr particle:the_best_they_can
  do (the best they could): intr particle:the_best_they_could
  do (the best we can): intr particle:the_best_we_can
  do (the best we could): intr particle:the_best_we_could
  do (the best you can do): intr particle:the_best_you_can_do
  do (the best you can): intr particle:the_best_you_can
  do (the best you could): intr particle:the_best_you_could
  do (the wrong thing): intr particle:the_wrong_thing
