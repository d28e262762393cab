# English verbs and verb phrases: thinking.
format: 1

verbs:
  believe (a word): intr pp:of state particle:a_word
  believe (her ears): intr state particle:her_ears
  believe (her eyes): intr state particle:her_eyes
  believe (his ears): intr state particle:his_ears
  believe (his eyes): intr state particle:his_eyes
  believe (my ears): intr state particle:my_ears
  believe (my eyes): intr state particle:my_eyes
  believe (our eyes): intr state particle:our_eyes
  believe (their eyes): intr state particle:their_eyes
  believe (your eyes): intr state particle:your_eyes
  bother (with): pp:with
  count (for nothing): intr state particle:for_nothing
  count (for something): intr state particle:for_something
  expect (better): intr pp:of pp:from state particle:better
  feel (afraid): intr state particle:afraid
  feel (blue): intr state particle:blue
  feel (chilly): intr state particle:chilly
  feel (dizzy): intr state particle:dizzy
  feel (homesick): intr state particle:homesick
  feel (nice): intr state particle:nice
  feel (reborn): intr state particle:reborn
  feel (scared): intr state particle:scared
  feel (strongly): pp:about state particle:strongly
  feel (up to it): intr state particle:up_to_it
  feel (very hungry): intr state particle:very_hungry
  feel (very strongly): pp:about state particle:very_strongly
  find (a way out): intr pp:of particle:a_way_out
  find (the way out): intr pp:of particle:the_way_out
  grope (for): pp:for
  hate (it here): intr state particle:it_here
  hear (from him): intr particle:from_him
  hear (from me): intr particle:from_me
  hear (from them): intr particle:from_them
  hear (from you): intr particle:from_you
  hear (more): pp:about particle:more
  know (how to go about it): intr state particle:how_to_go_about_it
  know (more): pp:about state particle:more
  know (right from wrong): intr state particle:right_from_wrong
  learn (more): pp:about particle:more
  like (it here): intr state particle:it_here
  like (it there): intr state particle:it_there
  look (a bit like): pp:like state particle:a_bit
  look (a little like): pp:like state particle:a_little
  look (a lot like): pp:like state particle:a_lot
  look (exactly like): pp:like state particle:exactly
  look (fine): intr state particle:fine
  look (great): intr state particle:great
  look (in the eyes): np split no_passive particle:in_the_eyes
  look (in the face): np split no_passive particle:in_the_face
  look (just like): pp:like state particle:just
  look (on the bright side): intr pp:of particle:on_the_bright_side
  look (so well): intr state particle:so_well
  look (too well): intr state particle:too_well
  look (very much like): pp:like state particle:very_much
  look (very well): intr state particle:very_well
  love (it here): intr state particle:it_here
  mean (by): np_pp:by state no_passive
  mean (it as a joke): intr state particle:it_as_a_joke
  miss (the boat): intr particle:the_boat
  see (a lot): pp:of particle:a_lot
  see (for himself): intr particle:for_himself
  see (for myself): intr particle:for_myself
  see (for yourself): intr particle:for_yourself
  see (in someone): np_pp:in state no_passive
  smell (funny): intr state particle:funny
  smell (horrible): intr state particle:horrible
  smell (really bad): intr state particle:really_bad
  smell (really good): intr state particle:really_good
  smell (so good): intr state particle:so_good
  smell (strange): intr state particle:strange
  smell (sweet): intr state particle:sweet
  smell (very good): intr state particle:very_good
  smell (weird): intr state particle:weird
  smell (wonderful): intr state particle:wonderful
  touch (up): np particle:up
  watch (my back): intr particle:my_back
  watch (your back): intr particle:your_back
  wish (any harm): np split no_passive state particle:any_harm
  wish (for someone): pp_inf:for state
  wish (harm): np split no_passive state particle:harm
