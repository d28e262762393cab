format: 1

verbs:
  do (OK): intr particle:OK
  do (a big favor): np no_passive particle:a_big_favor split
  do (a good job): intr particle:a_good_job
  do (a great job): intr particle:a_great_job
  do (all right): intr particle:all_right
  do (any good): intr state particle:any_good
  do (fine): intr particle:fine
  do (good work): intr particle:good_work
  do (great): intr particle:great
  do (housework): intr particle:housework
  do (justice): pp:to particle:justice
  do (laundry): intr particle:laundry
  do (likewise): intr particle:likewise
  do (okay): intr particle:okay
  do (overtime): intr particle:overtime
  do (really well): intr particle:really_well
  do (some shopping): intr particle:some_shopping
  do (the cleaning): intr particle:the_cleaning
  do (the ironing): intr particle:the_ironing
  do (the math): intr particle:the_math
  do (the opposite): intr particle:the_opposite
  do (the right thing): intr particle:the_right_thing
  do (the same): intr particle:the_same
  do (the talking): intr particle:the_talking
  do (the washing): intr particle:the_washing
  do (to): {is: np_pp:to, cost: 1}
  do (very well): intr particle:very_well
  do (wonders): intr particle:wonders
  work (wonders): intr particle:wonders
