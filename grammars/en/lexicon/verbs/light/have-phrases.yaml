# Set phrases with "have" and "take", into French.
format: 1

verbs:
  get (a bite to eat): intr particle:a_bite_to_eat
  grab (a bite to eat): intr particle:a_bite_to_eat
  have (a bite to eat): intr particle:a_bite_to_eat
  have (a cigarette): intr particle:a_cigarette
  have (a good laugh): intr particle:a_good_laugh
  have (a good look): intr pp:at particle:a_good_look
  have (a grudge): pp:against state particle:a_grudge
  have (a lot on her mind): intr state particle:a_lot_on_her_mind
  have (a lot on his mind): intr state particle:a_lot_on_his_mind
  have (a lot on my mind): intr state particle:a_lot_on_my_mind
  have (a lot on your mind): intr state particle:a_lot_on_your_mind
  have (a massage): intr particle:a_massage
  have (an early dinner): intr particle:an_early_dinner
  have (an early lunch): intr particle:an_early_lunch
  have (any pain): intr state particle:any_pain
  have (bigger fish to fry): intr state particle:bigger_fish_to_fry
  have (confidence): pp:in state particle:confidence
  have (other fish to fry): intr state particle:other_fish_to_fry
  have (pain): intr state particle:pain
  have (some breakfast): intr particle:some_breakfast
  have (some dinner): intr particle:some_dinner
  have (some lunch): intr particle:some_lunch
  have (tenure): intr state particle:tenure
  take (a wild guess): intr particle:a_wild_guess
  take (all the blame): intr pp:for particle:all_the_blame
  take (an X-ray): intr particle:an_X-ray
  take (at her word): np split particle:at_her_word
  take (at his word): np split particle:at_his_word
  take (at my word): np split particle:at_my_word
  take (at their word): np split particle:at_their_word
  take (at your word): np split particle:at_your_word
  take (care of yourselves): intr particle:care_of_yourselves
  take (exercise): intr particle:exercise
  take (for a drive): np split particle:for_a_drive
  take (for a ride): np split particle:for_a_ride
  take (her mind off): np no_passive particle:her_mind_off
  take (his mind off): np no_passive particle:his_mind_off
  take (it one step at a time): intr particle:it_one_step_at_a_time
  take (more exercise): intr particle:more_exercise
  take (my mind off): np no_passive particle:my_mind_off
  take (some exercise): intr particle:some_exercise
  take (things one step at a time): intr particle:things_one_step_at_a_time
  take (your mind off): np no_passive particle:your_mind_off
