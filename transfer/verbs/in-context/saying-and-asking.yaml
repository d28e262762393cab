# Verbs that change their arguments or prepositions: saying and asking.
format: 1

rules:
  - en: "(p / about.prep)"
    fr: "(p / de.prep)"
    mainly: en-fr
    cost: -0.7
    if_en: "(v / say.v|dream.v|complain.v|laugh.v|joke.v|boast.v :ARG1-of p)"
  - en: "(p / about.prep)"
    fr: "(p / sur.prep)"
    mainly: en-fr
    cost: -0.7
    if_en: "(v / write.v|read.v|learn.v|lie.v|know.v|agree.v|comment.v|question.v :ARG1-of p)"
  - en: "(p / about.prep)"
    fr: "(p / à_propos_de.prep)"
    mainly: en-fr
    cost: -0.7
    if_en: "(v / fight.v|argue.v|call.v :ARG1-of p)"
  - en: "(x / speak.v :ARG2 (m / mind.n :number sg :poss (p / i.pron|you.pron|he.pron|she.pron|\
      we.pron|they.pron)))"
    fr: "(x / parler_franchement.v)"
    mainly: en-fr
    cost: -1.5
  - en: "(p / about.prep)"
    fr: "(p / de.prep)"
    mainly: fr-en
    cost: -0.7
    if_fr: "(v / s'entretenir.v|parler_avec.v|discuter_avec.v|rêver.v|plaisanter.v|s'enquérir.v
      :ARG1-of p)"
  - en: "(v :mood imperative :ARG1 s :aside (p / please.intj))"
    fr: "(x / prier.v :tense present :ARG1 (j / je.pron) :ARG3 s :ARG2 (v :ARG1 s))"
    mainly: fr-en
    cost: -1.5
    if_fr: "(s / tu.pron|vous.pron)"
  - en: "(x / pronounce.v :hint-voice passive :ARG2 a)"
    fr: "(x / se_prononcer.v :ARG1 a)"
    mainly: fr-en
    cost: -1
  - en: "(x / spell.v :hint-voice passive :ARG2 a)"
    fr: "(x / s'écrire.v :ARG1 a)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG1-of (m / comment.adv))"
  - {en: "(x / kid.v :ARG2 (y / self.pron))", fr: "(x / se_faire_des_illusions.v)", cost: -1}
  - en: "(x / fool.v :ARG2 (y / self.pron))"
    fr: "(x / se_faire_des_illusions.v)"
    mainly: en-fr
    cost: -1
  - en: "(x / call.v :ARG3 (y :det indef))"
    fr: "(x / traiter_de_nom.v :ARG3 (y :det none))"
    cost: -1
    if_en:
      - "(x :ARG2 (z :class pronoun))"
      - "(y / liar.n|fool.n|idiot.n|coward.n|jerk.n|thief.n|traitor.n|loser.n|moron.n|cheater.n|\
        hypocrite.n|racist.n|murderer.n|witch.n)"
  - en: "(x / apologize.v)"
    fr: "(x / présenter.v :ARG2 (y / excuse.n :number pl :poss (p / je.pron|tu.pron|il.pron|\
      elle.pron|nous.pron|vous.pron|ils.pron)))"
    mainly: fr-en
    cost: -2.5
    unless_fr: "(x :ARG3 r)"
  - en: "(x / apologize_to.v :ARG2 r)"
    fr: "(x / présenter.v :ARG3 r :ARG2 (y / excuse.n :number pl :poss (p / je.pron|tu.pron|\
      il.pron|elle.pron|nous.pron|vous.pron|ils.pron)))"
    mainly: fr-en
    cost: -2.5
  - {en: "(x / assert.v :ARG2 (y / self.pron))", fr: "(x / s'affirmer.v)", cost: -0.5}
  - en: "(x / speak_to.v :ARG2 r)"
    fr: "(x / adresser.v :ARG2 (y / parole.n :number sg :det def) :ARG3 r)"
    mainly: fr-en
    cost: -1.5
  - en: "(x / read.v :ARG2 (m / mind.n :number sg :poss a))"
    fr: "(x / lire.v :ARG1-of (p / dans.prep :ARG2 (m / pensée.n :number pl :poss a)))"
    mainly: en-fr
    cost: -1.5
  - en: "(x / have_to.v|must.v :ARG2 (v / kid.v|joke.v :progressive + :ARG1 s))"
    fr: "(x / plaisanter.v :ARG1 s)"
    mainly: en-fr
    cost: -1.5
  - en: "(x / have_to.v|must.v :ARG2 (v / kid.v :progressive + :ARG1 s :ARG2 (m / i.pron)))"
    fr: "(x / plaisanter.v :ARG1 s)"
    mainly: en-fr
    cost: -2
