# Adjectives that French says with a verb. Beside a noun, they need a relative clause.
format: 1

rules:
  - en: "(n :ARG1-of a)"
    fr: "(n :rel (a :tense present :ARG1 n))"
    mainly: en-fr
    cost: 4
    if_en:
      - "(n / *.n|*.pron)"
      - "(a / absorbed_in.adj|acquainted.adj|afraid.adj|all_right.adj|alright.adj|apt_to.adj|\
        ashamed.adj|asleep.adj|aware.adj|bored.adj|born.adj|bound_to.adj|careful.adj|\
        chilly.adj|cold.adj|correct.adj|depressed.adj|devoted_to.adj|dizzy.adj|early.adj|\
        engaged_in.adj|entitled_to.adj|familiar.adj|fast_asleep.adj|fed_up.adj|fine.adj|\
        fond.adj|frightened.adj|glad.adj|happy.adj|heartbroken.adj|homesick.adj|hot.adj|\
        hungry.adj|in_agreement.adj|in_pain.adj|in_the_habit.adj|in_trouble.adj|\
        interested.adj|itchy.adj|late.adj|located.adj|lucky.adj|missing.adj|mistaken.adj|\
        nervous.adj|ok.adj|okay.adj|pressed_for.adj|right.adj|scared.adj|scary.adj|short.adj|\
        short_of.adj|sick_of.adj|sleepy.adj|sound_asleep.adj|successful.adj|sure.adj|\
        surprised.adj|suspicious_of.adj|thirsty.adj|tired.adj|used_to.adj|well.adj|\
        worth_a_shot.adj|worth_a_try.adj|worth_it.adj|worth_trying.adj|worthwhile.adj|\
        wrong.adj|worth.prep)"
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
