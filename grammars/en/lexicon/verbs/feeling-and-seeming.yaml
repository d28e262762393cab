# English verbs: feeling and seeming.
format: 1

verbs:
  feel (free): inf particle:free
  feel (that way): intr state particle:that_way
  feel (the same): intr state particle:the_same
  feel (the same way): intr state particle:the_same_way
  feel (this way): intr state particle:this_way
  feel (up to): pp:to pp_ing:to state particle:up
  look (as if): like_that state
  look (good on): pp:on state particle:good
  look (the same): intr state particle:the_same
  look (well): intr state particle:well
  seem (as if): like_that state
  seem (like): pp:like state
  smell (awful): intr state particle:awful
  smell (delicious): intr state particle:delicious
  smell (great): intr state particle:great
  smell (nice): intr state particle:nice
  smell (terrible): intr state particle:terrible
  sound (as if): like_that state
  sound (familiar): intr pp:to state particle:familiar
  taste (better): intr state particle:better
  taste (great): intr state particle:great
