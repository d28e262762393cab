# Verbs whose translation turns on their neighbours, or changes them: moving.
format: 1

rules:
  - en: "(x / become_of.v :ARG1 (w / what.pron) :ARG2 y)"
    fr: "(x / advenir.v :ARG1 (w / quoi.pron) :ARG1-of (p / de.prep :ARG2 y))"
    mainly: fr-en
    cost: -3
  - en: "(v / be_going_to.v :ARG2 (x / set_sun.v :ARG1 s))"
    fr: "(v / aller_se_coucher.v :ARG1 s)"
    mainly: fr-en
    cost: -3
    if_fr: "(s / soleil.n)"
  - en: "(x / be_going_to.v)"
    fr: "(x / aller_faire.v)"
    mainly: fr-en
    cost: -0.7
    if_fr: ["(x :polarity -)", "(x :tense present)"]
  - en: "(x / be_going_to.v :polarity - :ARG2 (v / sleep.v :ARG1 s))"
    fr: "(x / aller_dormir.v :polarity - :ARG1 s)"
    mainly: fr-en
    cost: -2
  - en: "(x / go_to_bed.v :tense present :progressive +)"
    fr: "(x / aller_dormir.v :tense present)"
    mainly: fr-en
    cost: -1.8
    unless_fr: "(x :ARG1-of m)"
  - en: "(x / come_closer.v)"
    fr: "(x / s'approcher.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :mood imperative)"
    unless_fr: "(x :ARG2 y)"
  - en: "(x / come_near.v)"
    fr: "(x / s'approcher.v)"
    mainly: fr-en
    cost: -2.5
    if_fr: ["(x :ARG2 (y / je.pron|nous.pron))", "(x :mood imperative)"]
  - en: "(x / hit.v)"
    fr: "(x / atteindre.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG1 (s / flèche.n|balle.n|missile.n|pierre.n))"
  - en: "(x / go_around.v)"
    fr: "(x / circuler.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG1 (s / rumeur.n|bruit.n|histoire.n|virus.n|grippe.n))"
  - en: "(x / take_down.v)"
    fr: "(x / descendre.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (y / *.n))"
    unless_fr:
      - "(x :ARG2 (y :class human|animal))"
      - "(x :ARG2 (y / escalier.n|rue.n|rivière.n|pente.n|colline.n|marche.n|montagne.n|route.n|\
        fleuve.n|avenue.n|échelle.n|couloir.n|chemin.n))"
  - en: "(x / get_off.v)"
    fr: "(x / descendre.v)"
    mainly: fr-en
    cost: -1.2
    if_fr:
      - "(x :ARG1-of (m / ici.adv|à.prep))"
      - "(x :ARG1-of (p / à.prep :ARG2 (z / arrêt.n|gare.n|station.n)))"
    unless_fr: "(x :ARG2 y)"
  - en: "(x / get_off.v)"
    fr: "(x / descendre.v)"
    mainly: fr-en
    cost: -1.2
    if_fr: "(x :ARG1-of (m / ici.adv))"
    unless_fr: "(x :ARG2 y)"
  - en: "(x / turn.v)"
    fr: "(x / diriger.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: ["(x :ARG2 (y / attention.n|regard.n))", "(x :ARG1-of (p / vers.prep|sur.prep))"]
  - en: "(x / get_in.v)"
    fr: "(x / entrer.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG1-of (m / comment.adv))"
    unless_fr: "(x :ARG2 y)"
  - en: "(x / enter.v :ARG2 y)"
    fr: "(x / entrer.v :ARG1-of (p / à.prep :ARG2 y))"
    mainly: fr-en
    cost: -1.5
    if_fr: "(y / université.n|lycée.n|collège.n|école.n|hôpital.n|fac.n|faculté.n)"
  - en: "(x / fly.v)"
    fr: "(x / flotter.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG1 (s / drapeau.n))"
  - en: "(x / leak.v)"
    fr: "(x / fuir.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG1 (s / pneu.n|toit.n|robinet.n|tuyau.n|seau.n|réservoir.n|bouteille.n|stylo.n|\
      radiateur.n|bateau.n|évier.n|plafond.n|toilettes.n|tente.n))"
  - en: "(x / climb_into.v)"
    fr: "(x / grimper_dans.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (y / bateau.n|voiture.n|lit.n|camion.n|bus.n|train.n|taxi.n))"
  - en: "(x / get_on.v)"
    fr: "(x / monter_sur.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG2 (y / cheval.n|vélo.n|moto.n|bateau.n|scène.n|balance.n))"
  - en: "(x / surf.v)"
    fr: "(x / naviguer_sur.v)"
    mainly: fr-en
    cost: -2.5
    if_fr: "(x :ARG2 (y / toile.n|internet.n|web.n))"
