# English verbs and verb phrases: dealings.
format: 1

verbs:
  act (as role): pp:as
  amount (to the same thing): intr state particle:to_the_same_thing
  bargain (for): pp:for
  bring (downstairs): np split particle:downstairs
  bring (lunch): intr particle:lunch
  bring (shame): pp:on pp:upon pp:to particle:shame
  bring (something to drink): intr pp:for particle:something_to_drink
  bring (something to eat): intr pp:for particle:something_to_eat
  bring (upstairs): np split particle:upstairs
  buy (some time): intr particle:some_time
  buy (something to eat): intr pp:for particle:something_to_eat
  charge (for): pp:for
  compensate (for): pp:for
  exchange (glances): intr particle:glances
  fail (in): {is: pp:in, cost: 1}
  file (charges): intr pp:against particle:charges
  file (for bankruptcy): intr particle:for_bankruptcy
  file (for divorce): intr particle:for_divorce
  fill (in the blanks): intr particle:in_the_blanks
  fill (it up): intr particle:it_up
  give (a great deal of thought): np split pp:to particle:a_great_deal_of_thought
  give (a lot of thought): np split pp:to particle:a_lot_of_thought
  give (access): pp:to np split particle:access
  give (it my all): intr particle:it_my_all
  give (it my best): intr particle:it_my_best
  give (it my best shot): intr particle:it_my_best_shot
  give (it your all): intr particle:it_your_all
  give (it your best shot): intr particle:it_your_best_shot
  give (much thought): np split pp:to particle:much_thought
  give (the impression): that particle:the_impression
  give (to charity): intr particle:to_charity
  lock (herself out): intr pp:of particle:herself_out
  lock (himself out): intr pp:of particle:himself_out
  lock (myself out): intr pp:of particle:myself_out
  lose (her cool): intr particle:her_cool
  lose (his cool): intr particle:his_cool
  lose (my cool): intr particle:my_cool
  lose (your cool): intr particle:your_cool
  major (in): pp:in
  open (wide): np intr split particle:wide
  owe (an apology): np split no_passive state particle:an_apology
  promote (to): np_pp:to
  recover (consciousness): intr particle:consciousness
  risk (it): intr particle:it
  rob (blind): np split particle:blind
  sell (myself short): intr particle:myself_short
  sell (yourself short): intr particle:yourself_short
  sentence (to death): np split particle:to_death
  shut (your mouth): intr particle:your_mouth
  side (with): pp:with
