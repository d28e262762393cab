# The article of a noun after "être", and the subject that goes with it.
format: 1

rules:
  - en: "(x :det indef)"
    fr: "(x :det indef)"
    mainly: en-fr
    cost: -1.7
    if_en: "(v / be.v :ARG2 (x / genius.n|patient.n|survivor.n|traitor.n|stranger.n|liar.n|idiot.n|\
        fool.n|hero.n|coward.n|nervous_wreck.n|hard_worker.n|ex-con.n|thief.n|monster.n|angel.n|\
        child.n|kid.n|baby.n|beauty.n|loser.n|jerk.n|moron.n|hypocrite.n|snob.n|gentleman.n|lady.n|\
        saint.n|legend.n|star.n|celebrity.n|criminal.n|murderer.n|killer.n|crook.n|cheat.n|bully.n|\
        miser.n|weirdo.n|freak.n|nerd.n|wimp.n|brat.n|slob.n|drunk.n|fraud.n|victim.n|burden.n|\
        guy.n|fellow.n|maniac.n|psychopath.n|prodigy.n|expert.n|amateur.n))"
    unless_en: "(v :tense past :ARG2 (x / child.n|kid.n|baby.n))"
  - en: "(x / he.pron|she.pron)"
    fr: "(x / ce.pron)"
    mainly: en-fr
    cost: -1
    if_en: "(v / be.v :tense present :ARG1 x :ARG2 (y / genius.n|patient.n|survivor.n|traitor.n|\
        stranger.n|liar.n|idiot.n|fool.n|hero.n|coward.n|nervous_wreck.n|hard_worker.n|ex-con.n|\
        thief.n|monster.n|angel.n|child.n|kid.n|baby.n|beauty.n|loser.n|jerk.n|moron.n|hypocrite.n|\
        snob.n|gentleman.n|lady.n|saint.n|legend.n|star.n|celebrity.n|criminal.n|murderer.n|\
        killer.n|crook.n|cheat.n|bully.n|miser.n|weirdo.n|freak.n|nerd.n|wimp.n|brat.n|slob.n|\
        drunk.n|fraud.n|victim.n|burden.n|guy.n|fellow.n|maniac.n|psychopath.n|prodigy.n|expert.n|\
        amateur.n :det indef))"
    unless_en: ["(v :perfect +)", "(c :ARG2 v)", "(c :ARG1 v)"]
  - en: "(x / they.pron)"
    fr: "(x / ce.pron)"
    mainly: en-fr
    cost: -1
    if_en: "(v / be.v :tense present :ARG1 x :ARG2 (y :det def|indef :number pl :ARG1-of (a / \
        *.adj)))"
    unless_en:
      - "(v :perfect +)"
      - "(c / *.conj :ARG2 v)"
      - "(y / one_thing.n)"
      - "(v :ARG1-of (m / all_floating.adv|both_floating.adv))"
  - en: "(x :det indef)"
    fr: "(x :det none)"
    mainly: en-fr
    cost: -1.5
    if_en: "(v / be.v|become.v|remain.v|stay.v :ARG2 (x / friend.n :number pl))"
    unless_en:
      - "(x :ARG1-of m)"
      - "(x :rel r)"
      - "(x :whole w)"
      - "(x :compound y)"
      - "(v :ARG1 (s / this.pron|that.pron|one_thing.n|it.pron))"
  - en: "(x / he.pron)"
    fr: "(x / il.pron)"
    mainly: en-fr
    cost: -1.2
    if_en: "(v / be.v :ARG1 x :perfect +)"
  - en: "(x / she.pron)"
    fr: "(x / elle.pron)"
    mainly: en-fr
    cost: -1.2
    if_en: "(v / be.v :ARG1 x :perfect +)"
  - en: "(x :det mass)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.6
    if_en: "(v / be.v :ARG2 x :ARG1 (s / one.num|thing.n|product.n))"
    unless_en: ["(s :quant q)", "(s :det indef)"]
