# French verbs of speech, thought and dealings whose neighbours choose the translation.
format: 1

rules:
  - en: "(x / tell.v)"
    fr: "(x / dicter.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: ["(x :ARG3 r1)", "(x :ARG2 (o1 / quoi.pron))"]
  - en: "(x / say.v)"
    fr: "(x / dire.v)"
    mainly: fr-en
    cost: -1.6
    if_fr:
      - "(x :ARG3 r1)"
      - "(x :ARG2 (o1 / chose.n|mot.n|rien.pron|bêtise.n|parole.n))"
      - "(x :mood imperative)"
      - "(x :polarity -)"
  - en: "(x / say.v)"
    fr: "(x / dire.v)"
    mainly: fr-en
    cost: -1.6
    if_fr: ["(x :ARG3 r1)", "(x :ARG2 (o1 / chose.n|mot.n))", "(x :polarity -)"]
    unless_fr:
      - "(o1 :rel k)"
      - "(o1 :ARG1-of (a / important.adj|autre.adj))"
      - "(o1 :count n)"
      - "(o1 :quant n)"
  - en: "(x / say.v)"
    fr: "(x / dire.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG2 (o1 / *.v))"
    unless_fr: ["(x :ARG3 r1)", "(x :ARG2 (o1 :tense t1))"]
  - en: "(x / think.v)"
    fr: "(x / dire.v :ARG3 (y / se.pron))"
    mainly: fr-en
    cost: -1.5
    if_fr: ["(x :ARG2 (o1 :tense t1))", "(x :ARG1 (s1 / je.pron))"]
  - en: "(x / think.v)"
    fr: "(x / se_dire.v)"
    mainly: fr-en
    cost: -1
    if_fr: ["(x :ARG2 (o1 :tense t1))", "(x :tense past)"]
  - en: "(x / look_like.v :tense past :ARG1 (a / it.pron))"
    fr: "(x / dire.v :tense conditional :perfect + :ARG1 (a / on.pron))"
    mainly: fr-en
    cost: -2.5
    if_fr: "(x :ARG2 (o1 / *.n))"
  - en: "(x / feel_like.v :ARG1 r :ARG2 v)"
    fr: "(x / dire.v :ARG1 v :ARG2 (y / rien.pron) :ARG3 r)"
    mainly: fr-en
    cost: -2
    if_fr: ["(v / *.v)", "(x :polarity -)"]
  - en: "(x / like.v :tense conditional :ARG1 r :ARG2 y)"
    fr: "(x / dire.v :tense conditional :ARG1 y :ARG3 r)"
    mainly: fr-en
    cost: -2
    if_fr: ["(x :mood question)", "(y / *.n)"]
    unless_fr: "(x :ARG2 o1)"
  - en: "(x / like.v :tense conditional :ARG1 r :ARG2 y)"
    fr: "(x / dire.v :tense conditional :ARG1 y :ARG2 r)"
    mainly: fr-en
    cost: -2.5
    if_fr: ["(x :mood question)", "(x :ARG2 (o1 / tu.pron|vous.pron))", "(y / *.n)"]
    unless_fr: ["(x :ARG3 r1)", "(y :class human)"]
  - en: "(x / say.v :ARG2 y :hint-voice passive)"
    fr: "(x / dire.v :ARG1 y :ARG2 (z / se.pron))"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG1 (s1 / quoi.pron))"
    unless_fr: "(x :ARG3 r1)"
  - en: "(x / sound_familiar.v)"
    fr: "(x / dire.v :ARG2 (y / quelque_chose.pron) :ARG3 (r / je.pron))"
    mainly: fr-en
    cost: -2
    if_fr: ["(x :ARG1 (s1 / ce.pron|ceci.pron|nom.n))", "(x :tense present)"]
  - en: "(x / say_a_word.v)"
    fr: "(x / dire_un_mot.v)"
    mainly: fr-en
    cost: -3
    if_fr: "(x :polarity -)"
  - en: "(x / like.v :tense conditional :ARG1 r :ARG2 y)"
    fr: "(x / dire_à.v :tense conditional :ARG1 y :ARG2 r)"
    mainly: fr-en
    cost: -2.5
    if_fr: ["(x :mood question)", "(x :ARG2 (o1 / tu.pron|vous.pron))", "(y / *.n)"]
    unless_fr: "(y :class human)"
  - en: "(x / argue.v)"
    fr: "(x / discuter_avec.v)"
    mainly: fr-en
    cost: -2
    if_fr: ["(x :mood imperative)", "(x :ARG1-of (m1 / jamais.adv))"]
  - en: "(x / provide.v)"
    fr: "(x / dispenser.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (o1 / *.n))"
    unless_fr: "(x :ARG2 (o1 :class human))"
  - en: "(x / tell_apart.v)"
    fr: "(x / distinguer.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (o1 / jumeau.n|jumelle.n|ils.pron|elles.pron))"
    unless_fr: ["(x :ARG3 r1)", "(x :ARG1-of (p1 / de.prep))"]
  - en: "(x / make_out.v)"
    fr: "(x / distinguer.v)"
    mainly: fr-en
    cost: -0.8
    if_fr:
      - "(x :ARG2 (o1 / *.n))"
      - "(u1 / parvenir.v|arriver_à_faire.v|pouvoir.v :ARG2 x)"
      - "(o1 :number sg)"
    unless_fr: ["(x :ARG3 r1)", "(x :ARG1-of (p1 / de.prep|entre.prep))"]
  - en: "(x / wander.v)"
    fr: "(x / divaguer.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG1 (s1 / esprit.n|pensée.n))"
  - en: "(x / get_divorced.v)"
    fr: "(x / divorcer.v)"
    mainly: fr-en
    cost: -1
    unless_fr: "(x :ARG2 o1)"
  - en: "(x / give_away.v)"
    fr: "(x / donner.v)"
    mainly: fr-en
    cost: -1
    if_fr:
      - "(x :ARG2 (o1 / *.n))"
      - "(o1 :poss k)"
      - "(x :ARG2 (o1 / livre.n|argent.n|vêtement.n|meuble.n|jouet.n|fortune.n|affaire.n|bien.n|\
        voiture.n|chien.n|chat.n))"
    unless_fr: "(x :ARG3 r1)"
  - en: "(x / feed.v :ARG1 s :ARG2 y :ARG3 z)"
    fr: "(x / donner.v :ARG1 s :ARG2 y :ARG1-of (p / à_faire.prep :ARG2 (v / manger.v :ARG1 s \
      :ARG1-of (k / à.prep :ARG2 z))))"
    mainly: fr-en
    cost: -2.5
  - en: "(x / make.v :ARG1 s :ARG2 (v / think.v :ARG1 y))"
    fr: "(x / donner.v :ARG1 s :ARG2 y :ARG1-of (p / à_faire.prep :ARG2 (v / réfléchir.v :ARG1 s)))"
    mainly: fr-en
    cost: -2
  - en: "(x / keep_in_touch.v)"
    fr: "(x / donner.v :ARG2 (r / je.pron) :ARG1-of (p / de.prep :ARG2 (y / nouvelle.n :number pl \
      :poss (k / tu.pron|vous.pron))))"
    mainly: fr-en
    cost: -2.5
    if_fr: "(x :mood imperative)"
  - en: "(x / work.v)"
    fr: "(x / donner.v :ARG2 (y / rien.pron))"
    mainly: fr-en
    cost: -2
    if_fr:
      - "(x :ARG1 (s1 / ce.pron|ceci.pron|méthode.n|traitement.n|recherche.n|enquête.n))"
      - "(x :polarity -)"
    unless_fr: "(x :ARG3 r1)"
  - en: "(x / give_rise.v)"
    fr: "(x / donner_naissance.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG2 (o1 / *.n))"
    unless_fr:
      - "(x :ARG2 (o1 :class human))"
      - "(x :ARG1 (s1 :class human|pronoun))"
      - "(x :ARG1 (s1 :class human|animal))"
