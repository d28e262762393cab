format: 1

verbs:
  arrive (late): intr particle:late
  arrive (on time): intr particle:on_time
  come (a long way): intr particle:a_long_way
  come (about): intr particle:about
  come (as a surprise): intr pp:to particle:as_a_surprise
  come (at a bad time): intr particle:at_a_bad_time
  come (at the right time): intr particle:at_the_right_time
  come (back home): intr particle:back_home
  come (downstairs): intr particle:downstairs
  come (into being): intr particle:into_being
  come (into contact): pp:with particle:into_contact
  come (into existence): intr particle:into_existence
  come (into play): intr particle:into_play
  come (into view): intr particle:into_view
  come (late): intr particle:late
  come (loose): intr particle:loose
  come (on time): intr particle:on_time
  come (to a conclusion): intr particle:to_a_conclusion
  come (to a decision): intr particle:to_a_decision
  come (to a halt): intr particle:to_a_halt
  come (to a stop): intr particle:to_a_stop
  come (to an agreement): intr particle:to_an_agreement
  come (to her senses): intr particle:to_her_senses
  come (to his senses): intr particle:to_his_senses
  come (to my senses): intr particle:to_my_senses
  come (to the conclusion): that particle:to_the_conclusion
  come (to the rescue): intr particle:to_the_rescue
  come (to your senses): intr particle:to_your_senses
  come (undone): intr particle:undone
  come (up to): pp:up_to
  come (upstairs): intr particle:upstairs
  fall (for it): intr particle:for_it
  fall (into ruin): intr particle:into_ruin
  fall (to the ground): intr particle:to_the_ground
  keep (calm): intr particle:calm
  leave (a lot to be desired): intr state particle:a_lot_to_be_desired
  leave (much to be desired): intr state particle:much_to_be_desired
  let (through): np particle:through split
  reach (an agreement): intr particle:an_agreement
  remain (to be seen): intr particle:to_be_seen
  run (out of gas): intr particle:out_of_gas
  stand (there): intr particle:there
  stay (in bed): intr particle:in_bed
  stay (still): intr particle:still
