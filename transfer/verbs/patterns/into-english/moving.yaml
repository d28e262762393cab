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
  - en: "(x / get_away_from.v)"
    fr: "(x / s'éloigner.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG2 (y / ville.n|tout.pron|maison.n))"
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
