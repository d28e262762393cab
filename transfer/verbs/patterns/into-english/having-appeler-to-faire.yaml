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
  - en: "(x / take.v)"
    fr: "(x / conduire.v)"
    mainly: fr-en
    cost: -1.5
    if_fr:
      - "(x :ARG2 (y :class human|pronoun))"
      - "(x :ARG1-of (p / à.prep :ARG2 (z / palais.n|chambre.n|table.n|place.n|siège.n|bureau.n|\
        cellule.n|porte.n)))"
    unless_fr: "(x :ARG2 (y / ce.pron))"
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
  - en: "(x / ring.v)"
    fr: "(x / faire_sonner.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (y / cloche.n|sonnette.n))"
  - en: "(x / ring.v)"
    fr: "(x / faire_résonner.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (y / cloche.n|sonnette.n))"
  - en: "(x / run.v)"
    fr: "(x / faire_tourner.v)"
    mainly: fr-en
    cost: -3
    if_fr: "(x :ARG2 (y / affaire.n|entreprise.n|boutique.n|magasin.n|usine.n|restaurant.n|\
      programme.n|société.n))"
  - en: "(x / run.v :ARG2 y)"
    fr: "(x / faire.v :ARG2 (v / tourner.v :ARG2 y))"
    mainly: fr-en
    cost: -3
    if_fr: "(y / affaire.n|entreprise.n|boutique.n|magasin.n|usine.n|restaurant.n|programme.n|\
      société.n)"
  - en: "(x / kid.v :tense present :progressive + :ARG2 y)"
    fr: "(x / faire.v :tense present :ARG2 (v / marcher.v :ARG1 y))"
    mainly: fr-en
    cost: -2
    if_fr:
      - "(y / je.pron|nous.pron|tu.pron|vous.pron)"
      - "(x :ARG1 (s / tu.pron|vous.pron|je.pron))"
    unless_fr: "(v :ARG1-of m)"
  - en: "(x / get_caught.v)"
    fr: "(x / se_faire_surprendre.v)"
    mainly: fr-en
    cost: 0
    unless_fr: "(x :ARG2 y)"
  - en: "(x / have_done.v :ARG2 (v / make.v :ARG2 y))"
    fr: "(x / se_faire_faire.v :ARG2 y)"
    mainly: fr-en
    cost: -1
  - en: "(x / careful.adj :ARG2 v)"
    fr: "(x / faire_attention.v :ARG2 v)"
    mainly: fr-en
    cost: -2
    if_fr: "(v / *.v)"
