# Verbs whose translation turns on their neighbours, or changes them: having.
format: 1

rules:
  - en: "(x / name.v)"
    fr: "(x / appeler.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: ["(x :ARG3 r)", "(x :ARG2 (y / fille.n|fils.n|bébé.n|chien.n|chat.n|enfant.n))"]
  - en: "(x / get.v)"
    fr: "(x / avoir.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: ["(x :tense past)", "(x :ARG1-of (m / où.adv))", "(x :ARG2 (y / *.n))"]
    unless_fr: ["(x :ARG2 (y :class human|animal))", "(x :aspect imperfective)"]
  - en: "(x / turn.v :ARG2 n)"
    fr: "(x / avoir.v :ARG2 (y / an.n :number pl :count n))"
    mainly: fr-en
    cost: -5
    if_fr: "(x :tense past)"
    unless_fr: "(x :aspect imperfective)"
  - en: "(x / put_down.v)"
    fr: "(x / déposer.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG1-of (p / sur.prep|sous.prep))"
  - en: "(x / file.v)"
    fr: "(x / déposer.v)"
    mainly: fr-en
    cost: -3
    if_fr: "(x :ARG2 (y / plainte.n|demande.n|brevet.n|recours.n))"
  - en: "(x / take.v)"
    fr: "(x / faire.v)"
    mainly: fr-en
    cost: -2.5
    if_fr: "(x :ARG2 (y / prisonnier.n))"
  - en: "(x / pack.v)"
    fr: "(x / faire.v :ARG2 (y / bagages.n :number pl :poss (p / je.pron|tu.pron|il.pron|\
      elle.pron|nous.pron|vous.pron|ils.pron)))"
    mainly: fr-en
    cost: -2.5
  - en: "(x / scary.adj)"
    fr: "(x / faire_peur.v)"
    mainly: fr-en
    cost: -1
    unless_fr: ["(x :ARG2 y)", "(x :ARG2 (y / *.v))"]
  - en: "(x / have.v)"
    fr: "(x / faire.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (y / expérience.n :ARG1-of (a / étrange.adj|mauvais.adj|terrible.adj|\
      bizarre.adj|bon.adj|désagréable.adj)))"
  - en: "(x / feel_sorry.v :ARG1 y :ARG2 s)"
    fr: "(x / faire_pitié.v :ARG1 s :ARG2 y)"
    mainly: fr-en
    cost: -2
  - en: "(x / let_know.v)"
    fr: "(x / faire_connaître.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG3 r)"
  - en: "(x / overdo_it.v)"
    fr: "(x / faire.v :ARG2 (y / en.pron) :ARG1-of (m / trop.adv))"
    mainly: fr-en
    cost: -3
  - en: "(x / show.v :ARG3 r :ARG2 y)"
    fr: "(x / faire.v :ARG2 (v / voir.v :ARG1 r :ARG2 y))"
    mainly: fr-en
    cost: -2
    if_fr: "(x :mood imperative)"
  - en: "(x / wave.v)"
    fr: "(x / faire_signe.v)"
    mainly: fr-en
    cost: -1
    unless_fr: "(x :ARG2 y)"
  - en: "(x / do.v :ARG2 (y / it.pron))"
    fr: "(x / faire.v :ARG2 (y / il.pron))"
    mainly: fr-en
    cost: -0.5
    unless_fr: "(x :ARG3 r)"
  - en: "(x / keep_in_mind.v :ARG2 y)"
    fr: "(x / garder.v :ARG2 y :ARG3 (z / esprit.n :det def :number sg))"
    mainly: fr-en
    cost: -3
  - en: "(x / keep_in_mind.v :ARG2 y)"
    fr: "(x / garder.v :ARG2 y :ARG1-of (p / en.prep :ARG2 (z / tête.n|mémoire.n :det none \
      :number sg)))"
    mainly: fr-en
    cost: -3
  - {en: "(x / get.v)", fr: "(x / obtenir.v)", mainly: fr-en, cost: -1, if_fr: "(x :ARG3 r)"}
  - en: "(x / have.v :ARG2 (y / time.n :number sg :det indef :ARG1-of a))"
    fr: "(x / passer.v :ARG2 (y / moment.n :number sg :det indef :ARG1-of a))"
    mainly: fr-en
    cost: -3.5
    if_fr: "(a / bon.adj|mauvais.adj|agréable.adj|excellent.adj|merveilleux.adj|super.adj|\
      formidable.adj)"
  - en: "(x / have.v)"
    fr: "(x / passer.v)"
    mainly: fr-en
    cost: -2.5
    if_fr: "(x :ARG2 (y :class time :ARG1-of (a / délicieux.adj|charmant.adj|horrible.adj|\
      affreux.adj|terrible.adj|magnifique.adj|fantastique.adj|génial.adj|sale.adj|beau.adj)))"
  - en: "(x / come_by.v)"
    fr: "(x / passer.v)"
    mainly: fr-en
    cost: -1
    if_fr:
      - "(x :ARG1 (s :class human|pronoun))"
      - "(u / devoir.v|pouvoir.v|vouloir.v|aller_faire.v :ARG2 x)"
    unless_fr: ["(x :ARG1 (s / ce.pron))", "(x :ARG2 y)", "(x :ARG1-of m)"]
  - en: "(x / happen.v)"
    fr: "(x / se_passer.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG1 (s / quelque_chose.pron|rien.pron|chose.n|truc.n))"
  - en: "(x / take_place.v)"
    fr: "(x / se_tenir.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG1 (s / réunion.n|conférence.n|sommet.n|élection.n|concert.n|cérémonie.n|\
      festival.n|fête.n|exposition.n|match.n|procès.n|congrès.n))"
  - en: "(x / keep.v :ARG1 s :ARG2 (y / word.n :number sg :poss s))"
    fr: "(x / tenir_parole.v :ARG1 s)"
    mainly: fr-en
    cost: -2.5
  - en: "(x / last.v)"
    fr: "(x / tenir.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG1-of (m / longtemps.adv|temps.prep|pendant.prep|jusque.prep))"
    unless_fr: "(x :ARG2 y)"
