# Adjectives that French says with a verb. Beside a noun, they need a relative clause.
format: 1

rules:
  - en: "(n :ARG1-of a)"
    fr: "(n :rel (a :tense present :ARG1 n))"
    mainly: en-fr
    cost: 4
    if_en:
      - "(n / *.n|*.pron)"
      - "(a / a_great_help.adj|a_morning_person.adj|absorbed_in.adj|acquainted.adj|afraid.adj|\
        all_ears.adj|all_right.adj|alright.adj|apt_to.adj|ashamed.adj|asleep.adj|\
        at_his_wit's_end.adj|at_it_again.adj|at_my_wit's_end.adj|at_the_end_of_her_patience.adj|\
        at_the_end_of_his_patience.adj|at_the_end_of_my_patience.adj|at_the_end_of_my_rope.adj|\
        aware.adj|bad_luck.adj|bored.adj|born.adj|bound_to.adj|careful.adj|chilly.adj|cold.adj|\
        correct.adj|depressed.adj|devoted_to.adj|dizzy.adj|early.adj|engaged_in.adj|\
        entitled_to.adj|familiar.adj|fast_asleep.adj|fed_up.adj|fine.adj|fond.adj|frightened.adj|\
        glad.adj|good_company.adj|happy.adj|heartbroken.adj|homesick.adj|hot.adj|hung_over.adj|\
        hungry.adj|in_a_lot_of_pain.adj|in_a_lot_of_trouble.adj|in_a_state_of_shock.adj|\
        in_agreement.adj|in_big_trouble.adj|in_deep_trouble.adj|in_for_a_surprise.adj|\
        in_great_pain.adj|in_pain.adj|in_politics.adj|in_serious_trouble.adj|in_so_much_pain.adj|\
        in_the_habit.adj|in_the_way.adj|in_training.adj|in_trouble.adj|interested.adj|itchy.adj|\
        just_fine.adj|late.adj|located.adj|lucky.adj|missing.adj|mistaken.adj|nervous.adj|ok.adj|\
        okay.adj|on_a_date.adj|on_a_tight_budget.adj|on_any_medication.adj|on_drugs.adj|\
        on_her_lunch_break.adj|on_his_lunch_break.adj|on_medication.adj|on_my_lunch_break.adj|\
        on_to_something.adj|on_track.adj|one_of_us.adj|one_step_ahead.adj|onto_something.adj|\
        out_of_here.adj|over_it.adj|part_of_the_furniture.adj|pressed_for.adj|quick-witted.adj|\
        right.adj|right_back.adj|scared.adj|scary.adj|short.adj|short_of.adj|sick_of.adj|\
        sleepy.adj|sound_asleep.adj|successful.adj|sure.adj|surprised.adj|suspicious_of.adj|\
        the_same_age.adj|thirsty.adj|tired.adj|too_lazy.adj|under_investigation.adj|\
        under_suspicion.adj|up_against_the_wall.adj|up_to_it.adj|up_to_no_good.adj|\
        up_to_something.adj|used_to.adj|very_useful.adj|well-connected.adj|well.adj|worth.prep|\
        worth_a_shot.adj|worth_a_try.adj|worth_it.adj|worth_trying.adj|worthwhile.adj|wrong.adj)"
  - en: "(s :ARG1-of (x / worth_reading.adj))"
    fr: "(s :rel (x / mériter.v :tense present :ARG1 s :ARG2 (v / lire.v :ARG2 s :hint-voice \
      passive)))"
    mainly: en-fr
    cost: 1
  - en: "(s :ARG1-of (x / worth_seeing.adj))"
    fr: "(s :rel (x / mériter.v :tense present :ARG1 s :ARG2 (v / voir.v :ARG2 s :hint-voice \
      passive)))"
    mainly: en-fr
    cost: 1
  - en: "(s :ARG1-of (x / worth_visiting.adj))"
    fr: "(s :rel (x / mériter.v :tense present :ARG1 s :ARG2 (v / visiter.v :ARG2 s :hint-voice \
      passive)))"
    mainly: en-fr
    cost: 1
  - en: "(s :ARG1-of (x / worth_mentioning.adj))"
    fr: "(s :rel (x / mériter.v :tense present :ARG1 s :ARG2 (v / mentionner.v :ARG2 s \
      :hint-voice passive)))"
    mainly: en-fr
    cost: 1
  - en: "(s :ARG1-of (x / worth_watching.adj))"
    fr: "(s :rel (x / mériter.v :tense present :ARG1 s :ARG2 (v / voir.v :ARG2 s :hint-voice \
      passive)))"
    mainly: en-fr
    cost: 1
  - en: "(s :ARG1-of (x / worth_discussing.adj))"
    fr: "(s :rel (x / mériter.v :tense present :ARG1 s :ARG2 (v / débattre.v :ARG2 s \
      :hint-voice passive)))"
    mainly: en-fr
    cost: 1
  - en: "(s :ARG1-of (x / worth_considering.adj))"
    fr: "(s :rel (x / mériter.v :tense present :ARG1 s :ARG2 (v / examiner.v :ARG2 s \
      :hint-voice passive)))"
    mainly: en-fr
    cost: 1
  - en: "(s :ARG1-of (x / worth_remembering.adj))"
    fr: "(s :rel (x / mériter.v :tense present :ARG1 s :ARG2 (v / retenir.v :ARG2 s :hint-voice \
      passive)))"
    mainly: en-fr
    cost: 1
  - en: "(s :ARG1-of (x / worth_living.adj))"
    fr: "(s :rel (x / valoir_la_peine.v :tense present :ARG1 s :ARG2 (v / vivre.v :ARG2 s \
      :hint-voice passive)))"
    mainly: en-fr
    cost: 1
