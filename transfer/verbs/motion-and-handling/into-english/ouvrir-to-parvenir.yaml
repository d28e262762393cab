# French verbs of motion and handling in their contexts: ouvrir to parvenir.
format: 1

rules:
  - en: "(x / spread.v)"
    fr: "(x / ouvrir.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / aile.n))"
  - en: "(x / travel.v)"
    fr: "(x / parcourir.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / chemin.n|monde.n|pays.n|route.n))"
  - en: "(x / leave.v :ARG1-of (c / here.adv))"
    fr: "(x / partir.v :ARG1-of (b / d'ici.adv))"
    mainly: fr-en
    cost: -2.5
  - en: "(x / leave.v :ARG2 y)"
    fr: "(x / partir.v :ARG1-of (b / de.prep :ARG2 y))"
    mainly: fr-en
    cost: -2.5
    if_fr:
      - "(y / île.n|ville.n|bureau.n|pays.n|maison.n|hôtel.n|école.n|fête.n|village.n|travail.n|\
        gare.n|appartement.n|restaurant.n|endroit.n)"
      - "(x :ARG1 (c :class human|pronoun))"
  - en: "(x / leave_home.v)"
    fr: "(x / partir.v :ARG1-of (b / de.prep :ARG2 (c / chez.prep :ARG2 (d / je.pron|tu.pron|\
      il.pron|elle.pron|nous.pron|vous.pron|ils.pron|elles.pron))))"
    mainly: fr-en
    cost: -3
  - en: "(x / retire.v)"
    fr: "(x / partir.v :ARG1-of (b / en.prep :ARG2 (c / retraite.n :det none :number sg)))"
    mainly: fr-en
    cost: -4
  - en: "(x / retire.v)"
    fr: "(x / partir.v :ARG1-of (b / à.prep :ARG2 (c / retraite.n :det def :number sg)))"
    mainly: fr-en
    cost: -4
  - en: "(x / leave.v)"
    fr: "(x / partir.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1-of (b / à.prep :ARG2 (c / horloge.n)))"
    unless_fr: "(x :ARG1-of (d / en.prep))"
  - en: "(x / leave_for.v :ARG2 y)"
    fr: "(x / partir.v :ARG1-of (b / à.prep :ARG2 y))"
    mainly: fr-en
    cost: -2
    if_fr: "(y / école.n|travail.n|bureau.n|aéroport.n|gare.n)"
  - en: "(x / get_arrive.v)"
    fr: "(x / parvenir.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / gare.n|station.n|aéroport.n|hôtel.n|lac.n|stade.n|bureau.n|école.n|\
      village.n|maison.n|restaurant.n|hôpital.n|arrêt.n|arrêt_de_bus.n|sommet.n|destination.n|\
      plage.n|parc.n|théâtre.n|cinéma.n|bibliothèque.n|magasin.n|fête.n|réunion.n|port.n|\
      frontière.n|banque.n|musée.n|camp.n|rivière.n|station_de_métro.n|église.n|université.n|\
      porte.n|carrefour.n|concert.n))"
  - en: "(x / reach.v)"
    fr: "(x / parvenir.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / compromis.n|entente.n|résultat.n|solution.n|verdict.n|sommet.n|but.n))"
  - en: "(x / make_it.v)"
    fr: "(x / parvenir.v :ARG2 (b / ce.pron))"
    mainly: fr-en
    cost: -3
    if_fr: "(x :ARG1-of (c / à_temps.adv))"
