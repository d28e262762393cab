# Verbs whose translation turns on their neighbours, or changes them: moving.
format: 1

rules:
  - en: "(x / arrive_at_result.v)"
    fr: "(x / parvenir.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG2 (y / réponse.n|résultat.n|solution.n|chiffre.n))"
  - en: "(x / carry.v)"
    fr: "(x / porter.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG2 (y / pièce_d'identité.n|argent.n|carte.n|passeport.n|papier.n|couteau.n|\
      pistolet.n))"
  - en: "(x / carry.v)"
    fr: "(x / porter.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG2 (y / cartable.n|valise.n|sac_à_dos.n|seau.n|bois.n|bagages.n|table.n|\
      canapé.n))"
  - en: "(x / continue.v)"
    fr: "(x / poursuivre.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG2 (y / *.n))"
    unless_fr:
      - "(x :ARG2 (y :class human|animal))"
      - "(x :ARG2 (y / rêve.n|but.n|objectif.n|carrière.n|voiture.n|bus.n|balle.n|ballon.n))"
  - en: "(x / go_back.v)"
    fr: "(x / retourner.v :ARG1-of (m / y.adv))"
    mainly: fr-en
    cost: -1.2
    unless_fr: "(x :ARG2 y)"
  - en: "(x / agree.v)"
    fr: "(x / réussir_à_quelqu'un.v)"
    mainly: fr-en
    cost: -3
    if_fr: "(x :ARG1 (s / porc.n|lait.n|viande.n|poisson.n|nourriture.n|climat.n|café.n|vin.n|\
      alcool.n|fromage.n|ce.pron))"
  - en: "(x / go.v :ARG1-of (p / to.prep :ARG2 y))"
    fr: "(x / revenir_à_quelqu'un.v :ARG2 y)"
    mainly: fr-en
    cost: 0
  - en: "(x / come_back.v :ARG1-of (p / to.prep :ARG2 y))"
    fr: "(x / revenir_à.v :ARG2 y)"
    mainly: fr-en
    cost: -1
    if_fr: "(y / point.n|question.n|histoire.n|sujet.n)"
  - en: "(x / drive.v)"
    fr: "(x / rouler.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :mood imperative)"
    unless_fr: "(x :ARG2 y)"
  - en: "(x / get_out.v)"
    fr: "(x / sortir_de.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG2 (y / eau.n|lit.n|voiture.n|bain.n|douche.n|piscine.n|taxi.n))"
  - en: "(x / leave.v)"
    fr: "(x / sortir_de.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG2 (y / maison.n|bureau.n|école.n|hôpital.n|travail.n|magasin.n|restaurant.n))"
  - en: "(x / do_well.v)"
    fr: "(x / s'en_sortir.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1-of (m / bien.adv))"
    unless_fr: "(x :ARG2 y)"
  - en: "(x / do_well.v)"
    fr: "(x / s'en_sortir.v|s'en_tirer.v :ARG1-of (m / bien.adv))"
    mainly: fr-en
    cost: -2.5
  - en: "(x / get_out.v)"
    fr: "(x / sortir_de.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG1-of (m / comment.adv))"
  - en: "(x / make_it.v)"
    fr: "(x / s'en_sortir.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(u / devoir.v|aller_faire.v|pouvoir.v :ARG2 x)"
  - en: "(v / can.v :polarity - :tense present :ARG2 (x / stand_bear.v :ARG1 s :ARG2 y))"
    fr: "(v / supporter.v :polarity - :tense present :ARG1 s :ARG2 y)"
    mainly: fr-en
    cost: -1.5
  - en: "(v / can.v :tense present :ARG2 (x / stand_bear.v :ARG1 s :ARG2 y) :ARG1-of m)"
    fr: "(v / supporter.v :tense present :ARG1 s :ARG2 y :ARG1-of m)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(m / plus_temps.adv)"
  - en: "(x / stand_bear.v)"
    fr: "(x / supporter.v)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :ARG1-of (m / comment.adv))"
  - en: "(x / go_through.v)"
    fr: "(x / traverser.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG2 (y / chose.n|épreuve.n|crise.n|période.n|moment.n|quoi.pron|beaucoup.det|\
      difficulté.n|phase.n|enfer.n|divorce.n))"
  - en: "(x / come.v :ARG1-of (p / to.prep :ARG2 y))"
    fr: "(x / venir_à_lieu.v :ARG2 y)"
    mainly: fr-en
    cost: 0
