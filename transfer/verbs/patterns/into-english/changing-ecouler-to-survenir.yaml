# Verbs whose translation turns on their neighbours, or changes them: changing.
format: 1

rules:
  - en: "(x / pass.v)"
    fr: "(x / s'écouler.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG1 (s :class time))"
  - en: "(x / make_worse.v)"
    fr: "(x / empirer.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 y)"
  - en: "(x / circle.v)"
    fr: "(x / entourer.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG2 (y / nom.n|mot.n|réponse.n|date.n|numéro.n|lettre.n|chiffre.n))"
  - en: "(x / figure_out.v)"
    fr: "(x / se_figurer.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (y :mood question))"
  - en: "(x / end_up.v)"
    fr: "(x / finir.v)"
    mainly: fr-en
    cost: -1.5
    if_fr:
      - "(x :ARG1 (s :class human|pronoun))"
      - "(x :ARG1-of (m / ici.adv|là.adv|là-bas.adv|en_prison.adv|en.prep|chez.prep|dans.prep))"
    unless_fr: ["(x :ARG2 y)", "(x :ARG1 (s / ce.pron))"]
  - en: "(x / earn.v :ARG2 y :hint-voice passive)"
    fr: "(x / se_mériter.v :ARG1 y)"
    mainly: fr-en
    cost: 0
  - en: "(x / freeze.v)"
    fr: "(x / mourir_de_froid.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :tense present)"
  - en: "(x / go.v)"
    fr: "(x / partir.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG1-of (m / à_l'étranger.adv))"
  - en: "(x / go.v)"
    fr: "(x / partir.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG1-of (p / à.prep|en.prep))"
  - en: "(x / go.v)"
    fr: "(x / partir.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG1-of (m / quelque_part.adv|ailleurs.adv|nulle_part.adv|là-bas.adv|loin.adv))"
  - en: "(x / weigh_on.v)"
    fr: "(x / peser_à_quelqu'un.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (y :class human|pronoun))"
    unless_fr: ["(x :ARG1 (s :class human))", "(x :ARG2 (y / ce.pron))"]
  - en: "(x / have.v)"
    fr: "(x / posséder.v)"
    mainly: fr-en
    cost: -1.2
    if_fr: ["(x :ARG1 (s / *.n))", "(x :ARG2 y)"]
    unless_fr: "(x :ARG1 (s :class human|animal))"
  - en: "(x / have.v)"
    fr: "(x / posséder.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG2 (y / talent.n|qualité.n|don.n|expérience.n|connaissance.n|sens.n|pouvoir.n|\
      capacité.n|assurance.n|diplôme.n|permis.n|mémoire.n|force.n|courage.n))"
  - en: "(x / lose_sight.v :ARG2 y)"
    fr: "(x / quitter.v :ARG2 y :ARG1-of (p / de.prep :ARG2 (z / œil.n :det def :number pl)))"
    mainly: fr-en
    cost: -3
  - en: "(x / have_some_more.v)"
    fr: "(x / reprendre.v)"
    mainly: fr-en
    cost: -2.5
    if_fr:
      - "(x :ARG2 (y :det mass))"
      - "(x :ARG2 (y / gâteau.n|café.n|thé.n|soupe.n|vin.n|viande.n|riz.n|salade.n|pain.n|\
        dessert.n|poulet.n|tarte.n|fromage.n|lait.n|eau.n))"
  - en: "(x / get_stuck.v :ARG1 s)"
    fr: "(x / rester.v :ARG2 (a / coincé.adj|bloqué.adj :ARG1 s))"
    mainly: fr-en
    cost: -1.6
  - en: "(x / stay_up.v)"
    fr: "(x / rester_debout.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1-of (m / tard.adv|temps.prep|pendant.prep))"
  - en: "(x / remain.v)"
    fr: "(x / rester.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG2 (y / incertain.adj|inconnu.adj|inchangé.adj|mystère.n|flou.adj|secret.n|\
      intact.adj|obscur.adj|même.adj))"
  - en: "(x / ring.v)"
    fr: "(x / retentir.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG1 (s / sonnerie.n|sonnette.n|cloche.n|téléphone.n))"
  - {en: "(x / stop.v)", fr: "(x / stopper.v)", mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 y)"}
  - en: "(x / happen.v)"
    fr: "(x / survenir.v)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(x :ARG1 (s / ce.pron|quelque_chose.pron))"
