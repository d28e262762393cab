# French verbs of motion and handling in their contexts: monter to parvenir.
format: 1

rules:
  - en: "(x / ride.v)"
    fr: "(x / monter.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (b / vélo.n|bicyclette.n|moto.n|poney.n|âne.n))"
  - en: "(x / make_up.v)"
    fr: "(x / monter.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / histoire.n))"
  - en: "(x / come_in.v)"
    fr: "(x / monter.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1 (b / marée.n))"
  - en: "(x / get_in_vehicle.v)"
    fr: "(x / monter_dans.v)"
    mainly: fr-en
    cost: -2.5
    if_fr: "(x :ARG2 (b / voiture.n|taxi.n|camionnette.n|camion.n|siège_arrière.n|fourgon.n|\
      ambulance.n|limousine.n|véhicule.n|ascenseur.n|canot.n))"
  - en: "(x / go_up.v :ARG1-of (b / to.prep :ARG2 y))"
    fr: "(x / monter_dans.v :ARG2 y)"
    mainly: fr-en
    cost: -3
    if_fr: "(y / chambre.n|bureau.n|grenier.n|appartement.n)"
  - en: "(x / board.v :ARG2 y)"
    fr: "(x / monter.v :ARG1-of (b / à_bord_de.prep :ARG2 y))"
    mainly: fr-en
    cost: -3
    if_fr: "(y / avion.n|bateau.n|navire.n|train.n|bus.n)"
  - en: "(x / get_into.v :ARG2 y)"
    fr: "(x / monter.v :ARG1-of (b / à_bord_de.prep :ARG2 y))"
    mainly: fr-en
    cost: -3
    if_fr: "(y / voiture.n|taxi.n|véhicule.n)"
  - en: "(x / amount.v :ARG2 y)"
    fr: "(x / monter.v :ARG1-of (b / à.prep :ARG2 y))"
    mainly: fr-en
    cost: -3
    if_fr: "(x :ARG1 (c / dette.n|facture.n|total.n|somme.n|frais.n|dépense.n|perte.n))"
  - en: "(x / amount.v :tense present :ARG2 y)"
    fr: "(x / monter.v :tense present :ARG1-of (b / à.prep :ARG2 y))"
    mainly: fr-en
    cost: -3.7
    if_fr: "(x :ARG1 (c / dette.n|facture.n|total.n|somme.n|frais.n|dépense.n|perte.n))"
  - en: "(x / turn_up.v :ARG2 y)"
    fr: "(x / monter.v|baisser.v :ARG2 (b / son.n :det def :number sg :ARG1-of (c / de.prep :ARG2 \
      y)))"
    mainly: fr-en
    cost: -4
    if_fr: "(x / monter.v)"
  - en: "(x / take_up.v)"
    fr: "(x / monter.v)"
    mainly: fr-en
    cost: -1.5
    if_fr:
      - "(x :ARG2 (b / ce.pron|ceci.pron|valise.n|bagage.n|sac.n|boîte.n|carton.n))"
      - "(x :ARG1 (c :class human|pronoun))"
  - en: "(x / take_up.v)"
    fr: "(x / monter.v)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :ARG1 s)", "(x :ARG2 (b / *.n))"]
    unless_fr:
      - "(x :ARG2 (c :class human))"
      - "(x :ARG2 (d / escalier.n|colline.n|marche.n|montagne.n|échelle.n|côte.n|rue.n|pente.n|\
        étage.n|cheval.n|chameau.n|vélo.n|moto.n|tente.n|entreprise.n|affaire.n|société.n|piège.n|\
        projet.n|boîte.n|meuble.n|étagère.n|son.n|volume.n|chauffage.n|radio.n|histoire.n|pièce.n|\
        spectacle.n|garde.n|coup.n|bicyclette.n|poney.n|âne.n|prix.n|fleuve.n|rivière.n))"
  - en: "(x / put_on.v)"
    fr: "(x / monter.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / pièce.n|spectacle.n))"
  - en: "(x / put_together.v)"
    fr: "(x / monter.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / machine.n|lit.n|armoire.n|dossier.n|équipe.n|table.n))"
  - en: "(x / go_up.v :ARG1-of (p / to.prep :ARG2 (y / floor.n)))"
    fr: "(x / monter.v :ARG1-of (p / à.prep :ARG2 (y / étage.n)))"
    mainly: fr-en
    cost: -3
    unless_fr: "(x :ARG2 z)"
  - en: "(x / die.v :ARG1-of (d / for.prep :ARG2 y))"
    fr: "(x / mourir.v :ARG2 (b / envie.n :det mass :number sg :ARG1-of (c / de.prep :ARG2 y)))"
    mainly: fr-en
    cost: -4
  - en: "(x / overlook.v)"
    fr: "(x / négliger.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / erreur.n|détail.n|fait.n|genre.n))"
  - en: "(x / clean_up.v)"
    fr: "(x / nettoyer.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / bazar.n|désordre.n|pagaille.n|bordel.n|dégât.n|saleté.n))"
  - en: "(x / breastfeed.v)"
    fr: "(x / nourrir.v :ARG1-of (b / à.prep :ARG2 (c / sein.n :det def :number sg)))"
    mainly: fr-en
    cost: -3
  - en: "(x / harbor.n)"
    fr: "(x / nourrir.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / ambition.n|espoir.n|doute.n|rancune.n|soupçon.n))"
  - en: "(x / head.v)"
    fr: "(x / orienter.v :ARG2 (b / se.pron))"
    mainly: fr-en
    cost: -3
    if_fr: "(x :ARG1-of (c / dans.prep|vers.prep))"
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
  - en: "(x / go_ahead.v)"
    fr: "(x / partir.v :ARG1-of (b / devant.adv))"
    mainly: fr-en
    cost: -3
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
