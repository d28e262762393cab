# How long things take, and more uses of "take", "make" and "have", into French.
format: 1

verbs:
  have (a birthday party): intr particle:a_birthday_party
  have (a drink or two): intr particle:a_drink_or_two
  have (a nosebleed): intr particle:a_nosebleed
  have (a really good cry): intr particle:a_really_good_cry
  have (her picture taken): intr particle:her_picture_taken
  have (his picture taken): intr particle:his_picture_taken
  have (my photograph taken): intr particle:my_photograph_taken
  have (my picture taken): intr particle:my_picture_taken
  have (our picture taken): intr particle:our_picture_taken
  have (the kindness): inf particle:the_kindness
  have (the last laugh): intr particle:the_last_laugh
  have (the time of her life): intr particle:the_time_of_her_life
  have (the time of his life): intr particle:the_time_of_his_life
  have (the time of my life): intr particle:the_time_of_my_life
  have (the time of our lives): intr particle:the_time_of_our_lives
  have (the time of their lives): intr particle:the_time_of_their_lives
  have (the time of your life): intr particle:the_time_of_your_life
  have (your picture taken): intr particle:your_picture_taken
  make (great strides): intr particle:great_strides
  make (her move): intr particle:her_move
  make (his move): intr particle:his_move
  make (my move): intr particle:my_move
  make (your move): intr particle:your_move
  take (care to): inf particle:care
  take (it lying down): intr particle:it_lying_down
  take (that lying down): intr particle:that_lying_down
  take (this lying down): intr particle:this_lying_down
  take (today off): intr particle:today_off
  take (tomorrow off): intr particle:tomorrow_off
