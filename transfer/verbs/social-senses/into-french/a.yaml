# English verbs of speech, thought and dealings whose neighbours choose the translation.
format: 1

rules:
  - en: "(x / account.v)"
    fr: "(x / justifier.v)"
    mainly: en-fr
    cost: -1.5
    if_en:
      - "(x :ARG2 (o1 / money.n|expense.n|absence.n|whereabouts.n|time.n|action.n))"
      - "(x :ARG1 (s1 :class human))"
  - en: "(x / admit.v|confess.v|deny.v :ARG2 v)"
    fr: "(x / avouer.v :ARG2 (v :perfect +))"
    mainly: en-fr
    cost: -1.5
    if_en:
      - "(x / admit.v|confess.v)"
      - "(x :tense past)"
      - "(x :ARG2 (o1 / *.v))"
      - "(v / steal.v|take.v|kill.v|murder.v|break.v|lie.v|cheat.v|do.v|make.v|write.v)"
    unless_en: ["(x :ARG2 (o1 :tense t1))", "(v :perfect +)"]
  - en: "(x / advertise.v)"
    fr: "(x / signaler.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG2 (o1 / presence.n))"
  - en: "(x / agree.v)"
    fr: "(x / convenir.v)"
    mainly: en-fr
    cost: -2.5
    if_en:
      - "(x :ARG2 (o1 :class human))"
      - "(x :ARG1 (s1 / *.n))"
      - "(x :ARG1 (s1 / product.n|food.n|cheese.n|milk.n|fish.n|climate.n|meal.n|dish.n))"
    unless_en: "(x :ARG1 (s1 :class human))"
  - en: "(x / agree.v :ARG2 (y / it.pron))"
    fr: "(x / être_d'accord.v)"
    mainly: en-fr
    cost: -1.5
  - en: "(x / answer.v)"
    fr: "(x / répondre.v)"
    mainly: en-fr
    cost: -0.2
    unless_en: "(x :ARG2 o1)"
  - en: "(x / answer.v :ARG2 (y / it.pron|this.pron|that.pron))"
    fr: "(x / répondre.v :ARG1-of (p / à.prep :ARG2 (y / ce.pron)))"
    mainly: en-fr
    cost: -1.6
    unless_en: "(x :ARG3 r1)"
  - en: "(x / answer.v :ARG2 (y / what.pron))"
    fr: "(x / répondre_par.v :ARG2 (y / quoi.pron))"
    mainly: en-fr
    cost: -1
    unless_en: ["(x :ARG3 r1)", "(y :rel k)"]
  - en: "(x / apologize.v :ARG1-of (p / for.prep :ARG2 v))"
    fr: "(x / s'excuser.v :ARG2 v)"
    mainly: en-fr
    cost: -2
    if_en: "(v / *.v|*.adj)"
  - en: "(x / apologize.v :ARG2 v)"
    fr: "(x / s'excuser.v :ARG2 v)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :ARG2 (o1 / *.v|*.adj|*.prep))"
  - en: "(x / appeal.v)"
    fr: "(x / plaire.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG2 (o1 :class human))"
    unless_en: "(x :ARG1 (s1 :class human))"
  - en: "(x / appreciate.v)"
    fr: "(x / comprendre.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG2 (o1 / situation.n|problem.n|difficulty.n|position.n|concern.n))"
  - en: "(x / appreciate.v :tense conditional :ARG2 (y / it.pron) :ARG1-of (p / if.conj :ARG2 (v \
      :tense conditional|past)))"
    fr: "(x / apprécier.v :tense conditional :ARG2 v)"
    mainly: en-fr
    cost: -2
    unless_en: "(v / can.v)"
  - en: "(x / argue_about.v :ARG2 (y / it.pron|this.pron|that.pron))"
    fr: "(x / se_disputer.v :ARG1-of (y / à_ce_sujet.adv))"
    mainly: en-fr
    cost: -2
  - en: "(x / ask.v :ARG2 y :ARG1-of (p / for.prep :ARG2 z))"
    fr: "(x / demander.v :ARG3 y :ARG2 z)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (o1 :class human|pronoun))"
    unless_en: ["(x :ARG3 r1)", "(z :class human)", "(z :class time)"]
  - en: "(x / ask.v :ARG2 y :ARG1-of (p / for.prep :ARG2 (z / advice.n :det mass :number sg)))"
    fr: "(x / demander_conseil.v :ARG2 y)"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG2 (o1 :class human|pronoun))"
    unless_en: "(x :ARG3 r1)"
  - en: "(x / ask.v)"
    fr: "(x / demander_à.v)"
    mainly: en-fr
    cost: -1
    if_en: "(x :ARG2 (o1 / they.pron))"
    unless_en: "(x :ARG3 r1)"
  - en: "(x / ask.v :ARG3 y :ARG2 (v / dance.v :ARG1 y))"
    fr: "(x / inviter.v :ARG3 y :ARG2 (v / danser.v :ARG1 y))"
    mainly: en-fr
    cost: -1.5
  - en: "(x / ask.v :ARG2 y)"
    fr: "(x / demander.v :ARG3 y :ARG2 (z / rien.pron))"
    mainly: en-fr
    cost: -1.8
    if_en: ["(x :ARG1 (s1 / nobody.pron))", "(x :ARG2 (o1 :class human))"]
    unless_en: ["(x :ARG3 r1)", "(x :ARG1-of m1)"]
  - en: "(x / ask.v :ARG2 y :ARG1-of (p / for.prep :ARG2 (z :det mass)))"
    fr: "(x / demander.v :ARG3 y :ARG2 (z :det mass))"
    mainly: en-fr
    cost: -3
    if_en:
      - "(x :ARG2 (o1 :class human|pronoun))"
      - "(z / help.n|money.n|water.n|food.n|information.n|bread.n|work.n|change.n|support.n|\
        assistance.n)"
    unless_en: "(x :ARG3 r1)"
  - en: "(x / ask.v :ARG2 y :ARG1-of (p / for.prep :ARG2 (z :det indef)))"
    fr: "(x / demander.v :ARG3 y :ARG2 (z :det indef))"
    mainly: en-fr
    cost: -2.8
    if_en: "(x :ARG2 (o1 :class human|pronoun))"
    unless_en: ["(x :ARG3 r1)", "(z :class human)", "(z :class time)"]
  - en: "(x / ask_about.v :ARG2 (y / you.pron))"
    fr: "(x / demander_de_vos_nouvelles.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :tense past)"
  - en: "(x / ask_after.v :ARG2 (y / you.pron))"
    fr: "(x / demander_de_vos_nouvelles.v)"
    mainly: en-fr
    cost: -2
  - en: "(x / ask_for.v|ask_for_of.v|ask.v :ARG2 (z / direction.n :det indef :number pl))"
    fr: "(x / demander.v :ARG2 (z / chemin.n :det def :number sg))"
    mainly: en-fr
    cost: -2.5
  - en: "(x / ask_for.v)"
    fr: "(x / chercher.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (o1 / trouble.n))"
  - en: "(x / ask_for_of.v|ask.v :ARG3 y :ARG2 (z / advice.n :det mass :number sg))"
    fr: "(x / demander_conseil.v :ARG2 y)"
    mainly: en-fr
    cost: -3
  - en: "(x / assume.v)"
    fr: "(x / adopter.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG2 (o1 / attitude.n|pose.n|tone.n|name.n|identity.n|position.n))"
  - en: "(x / assure.v :ARG2 y)"
    fr: "(x / assurer.v :ARG2 (z / ce.pron :hint-form weak) :ARG3 y)"
    mainly: en-fr
    cost: -0.3
    if_en: "(x :ARG2 (o1 / you.pron))"
    unless_en: "(x :ARG3 r1)"
  - en: "(x / attend.v)"
    fr: "(x / soigner.v)"
    mainly: en-fr
    cost: -2
    if_en: ["(x :ARG2 (o1 :class human))", "(x :ARG1 (s1 / doctor.n|nurse.n))"]
  - en: "(x / attend.v)"
    fr: "(x / s'occuper.v)"
    mainly: en-fr
    cost: -1
    if_en: "(x :ARG2 (o1 :class human))"
