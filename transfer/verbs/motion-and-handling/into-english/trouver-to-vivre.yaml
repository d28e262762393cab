# French verbs of motion and handling in their contexts: trouver to vivre.
format: 1

rules:
  - en: "(x / in.prep :ARG2 y)"
    fr: "(x / se_trouver.v :ARG1-of (b / dans.prep :ARG2 y))"
    mainly: fr-en
    cost: -1.2
    unless_fr: ["(x :ARG2 z)", "(y / incapacité.n|impossibilité.n)"]
  - en: "(x / at.prep :ARG2 y)"
    fr: "(x / se_trouver.v :ARG1-of (b / à.prep :ARG2 y))"
    mainly: fr-en
    cost: -1.2
    if_fr: "(y / gare.n|station.n|aéroport.n|hôtel.n|lac.n|stade.n|bureau.n|école.n|village.n|\
      maison.n|restaurant.n|hôpital.n|arrêt.n|arrêt_de_bus.n|sommet.n|destination.n|plage.n|\
      parc.n|théâtre.n|cinéma.n|bibliothèque.n|magasin.n|fête.n|réunion.n|port.n|frontière.n|\
      banque.n|musée.n|camp.n|rivière.n|station_de_métro.n|église.n|université.n|porte.n|\
      carrefour.n|concert.n)"
    unless_fr: "(x :ARG2 z)"
  - en: "(x / on.prep :ARG2 y)"
    fr: "(x / se_trouver.v :ARG1-of (b / sur.prep :ARG2 y))"
    mainly: fr-en
    cost: -1.2
    unless_fr: "(x :ARG2 z)"
  - en: "(x / under.prep :ARG2 y)"
    fr: "(x / se_trouver.v :ARG1-of (b / sous.prep :ARG2 y))"
    mainly: fr-en
    cost: -1.2
    unless_fr: "(x :ARG2 z)"
  - en: "(x / in_front_of.prep :ARG2 y)"
    fr: "(x / se_trouver.v :ARG1-of (b / devant.prep :ARG2 y))"
    mainly: fr-en
    cost: -1.2
    unless_fr: "(x :ARG2 z)"
  - en: "(x / behind.prep :ARG2 y)"
    fr: "(x / se_trouver.v :ARG1-of (b / derrière.prep :ARG2 y))"
    mainly: fr-en
    cost: -1.2
    unless_fr: "(x :ARG2 z)"
  - en: "(x / near.prep :ARG2 y)"
    fr: "(x / se_trouver.v :ARG1-of (b / près_de.prep :ARG2 y))"
    mainly: fr-en
    cost: -1.2
    unless_fr: "(x :ARG2 z)"
  - en: "(x / with.prep :ARG2 y)"
    fr: "(x / se_trouver.v :ARG1-of (b / avec.prep :ARG2 y))"
    mainly: fr-en
    cost: -1
    unless_fr: "(x :ARG2 z)"
  - en: "(x / at_home.adv)"
    fr: "(x / se_trouver.v :ARG1-of (b / chez.prep :ARG2 (c / je.pron|tu.pron|il.pron|elle.pron|\
      nous.pron|vous.pron|ils.pron|elles.pron)))"
    mainly: fr-en
    cost: -1.2
    unless_fr: "(x :ARG2 z)"
  - en: "(x / here.adv)"
    fr: "(x / se_trouver.v :ARG1-of (b / ici.adv))"
    mainly: fr-en
    cost: -1.2
  - en: "(x / there.adv)"
    fr: "(x / se_trouver.v :ARG1-of (b / là.adv|là-bas.adv|y.adv))"
    mainly: fr-en
    cost: -1.2
  - en: "(x / where.adv)"
    fr: "(x / se_trouver.v :ARG1-of (b / où.adv))"
    mainly: fr-en
    cost: -1.2
  - en: "(x / at_home.adv)"
    fr: "(x / se_trouver.v :ARG1-of (b / à_la_maison.adv))"
    mainly: fr-en
    cost: -1.2
  - en: "(x / in_town.adv)"
    fr: "(x / se_trouver.v :ARG1-of (b / en_ville.adv))"
    mainly: fr-en
    cost: -1.2
  - en: "(x / on_board.adv)"
    fr: "(x / se_trouver.v :ARG1-of (b / à_bord.adv))"
    mainly: fr-en
    cost: -1.2
  - en: "(x / somewhere.adv)"
    fr: "(x / se_trouver.v :ARG1-of (b / quelque_part.adv))"
    mainly: fr-en
    cost: -1.2
  - en: "(x / outside.adv)"
    fr: "(x / se_trouver.v :ARG1-of (b / dehors.adv))"
    mainly: fr-en
    cost: -1.2
  - en: "(x / alone.adj)"
    fr: "(x / se_trouver.v :ARG1-of (b / seul_attribut.adv))"
    mainly: fr-en
    cost: -1.5
  - en: "(x / find.v :ARG2 (b / self.pron))"
    fr: "(x / se_trouver.v)"
    mainly: fr-en
    cost: -0.6
    if_fr: ["(x :ARG1 (c :class human))", "(x :tense past)", "(x :ARG1-of (d / *.prep|*.adv))"]
    unless_fr: ["(x :aspect imperfective)", "(x :ARG2 y)"]
  - en: "(x / unable.adj :ARG1 s :ARG2 (v :ARG1 s))"
    fr: "(x / se_trouver.v :ARG1 s :ARG1-of (b / dans.prep :ARG2 (c / incapacité.n|\
      impossibilité.n :det def :number sg :ARG2 (v :ARG1 (d / on.pron)))))"
    mainly: fr-en
    cost: -4
  - en: "(x / turn_out.v :ARG2 v)"
    fr: "(x / se_trouver.v :ARG1 v)"
    mainly: fr-en
    cost: -2.5
    if_fr: ["(v :tense t)", "(v / *.v|*.adj)"]
  - en: "(x / like.v)"
    fr: "(x / trouver.v)"
    mainly: fr-en
    cost: -2
    if_fr:
      - "(x :ARG1-of (b / comment.adv))"
      - "(x :tense present)"
      - "(x :ARG1 (c / tu.pron|vous.pron))"
      - "(x :ARG2 (d / *.n))"
  - en: "(x / find_out.v)"
    fr: "(x / trouver.v)"
    mainly: fr-en
    cost: -2.5
    if_fr: "(x :ARG2 (b / être.n :mood question))"
  - en: "(x / in.prep :ARG2 (c / place.n :det def :number sg :ARG1-of (d / right.adj)))"
    fr: "(x / se_trouver.v :ARG1-of (b / au_bon_endroit.adv))"
    mainly: fr-en
    cost: -2
  - en: "(x / at.prep :ARG2 (c / house.n :number sg :poss y))"
    fr: "(x / se_trouver.v :ARG1-of (b / chez.prep :ARG2 y))"
    mainly: fr-en
    cost: -1.2
    unless_fr:
      - "(y / je.pron|tu.pron|il.pron|elle.pron|nous.pron|vous.pron|ils.pron|elles.pron)"
      - "(x :ARG2 z)"
  - en: "(x / outside.adv)"
    fr: "(x / se_trouver.v :ARG1-of (b / à_l'extérieur.adv))"
    mainly: fr-en
    cost: -1.5
    unless_fr: "(x :ARG1-of (c / de.prep|de_la_maison.adv))"
  - en: "(x / inside.adv)"
    fr: "(x / se_trouver.v :ARG1-of (b / à_l'intérieur.adv))"
    mainly: fr-en
    cost: -1.5
    unless_fr: "(x :ARG1-of (c / de.prep|de_la_maison.adv))"
  - en: "(x / upstairs.adv)"
    fr: "(x / se_trouver.v :ARG1-of (b / en_haut.adv|à_l'étage.adv))"
    mainly: fr-en
    cost: -1.5
  - en: "(x / downstairs.adv)"
    fr: "(x / se_trouver.v :ARG1-of (b / en_bas.adv))"
    mainly: fr-en
    cost: -1.5
  - en: "(x / next_to.prep :ARG2 y)"
    fr: "(x / se_trouver.v :ARG1-of (b / à_côté_de.prep :ARG2 y))"
    mainly: fr-en
    cost: -1.2
    unless_fr: "(x :ARG2 z)"
  - en: "(x / between.prep :ARG2 y)"
    fr: "(x / se_trouver.v :ARG1-of (b / entre.prep :ARG2 y))"
    mainly: fr-en
    cost: -1.2
    unless_fr: "(x :ARG2 z)"
  - en: "(x / opposite.prep :ARG2 y)"
    fr: "(x / se_trouver.v :ARG1-of (b / en_face_de.prep :ARG2 y))"
    mainly: fr-en
    cost: -1.2
    unless_fr: "(x :ARG2 z)"
  - en: "(x / turn_out.v :tense past :ARG2 v)"
    fr: "(x / se_trouver.v :aspect imperfective :tense past :ARG1 v)"
    mainly: fr-en
    cost: -2.5
    if_fr: ["(v :tense t)", "(v / *.prep|*.adv)"]
  - en: "(x / worthless.adj)"
    fr: "(x / valoir.v :polarity - :ARG2 (b / rien.pron))"
    mainly: fr-en
    cost: -3
  - en: "(x / come_to_do.v :ARG1 s :ARG2 v)"
    fr: "(x / venir.v :ARG1 s :ARG1-of (b / à_faire.prep :ARG2 v))"
    mainly: fr-en
    cost: -3
    if_fr: "(v / aimer.v|comprendre.v|apprécier.v|croire.v|penser.v|connaître.v|détester.v)"
  - en: "(x / happen_to_do.v :ARG2 (v :ARG1 s))"
    fr: "(x / venir.v :ARG1 s :ARG1-of (b / à_faire.prep :ARG2 (v :ARG1 s)))"
    mainly: fr-en
    cost: -3
    if_fr: "(c / si.conj :ARG2 x)"
  - en: "(x / come_running.v)"
    fr: "(x / venir.v :ARG1-of (b / en_courant.adv))"
    mainly: fr-en
    cost: -3.5
  - en: "(x / come_by_something.v :ARG2 y)"
    fr: "(x / venir.v :ARG1-of (b / en_possession_de.prep :ARG2 y))"
    mainly: fr-en
    cost: -3
  - en: "(x / come_from.v :tense present :ARG2 (y / where.adv))"
    fr: "(x / venir.v :tense present :ARG1-of (b / de.prep :ARG2 (y / où.adv)))"
    mainly: fr-en
    cost: -1.5
  - en: "(x / come.v :tense present :ARG1-of (p / from.prep :ARG2 (y / where.adv)))"
    fr: "(x / venir.v :tense present :ARG1-of (p / de.prep :ARG2 (y / où.adv)))"
    mainly: fr-en
    cost: -1.5
  - en: "(x / lock.v)"
    fr: "(x / verrouiller.v :ARG2 (b / se.pron))"
    mainly: fr-en
    cost: -1.5
    unless_fr: "(x :ARG1 (c :class human))"
  - en: "(x / pour.v :ARG3 r)"
    fr: "(x / verser.v :ARG1-of (b / à.prep :ARG2 r))"
    mainly: fr-en
    cost: -3
    if_fr: ["(r :class human)", "(x :ARG2 (c / tasse.n|verre.n|café.n|thé.n|vin.n|eau.n))"]
  - en: "(x / pay.v)"
    fr: "(x / verser.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / argent.n|dollar.n|euro.n|yen.n|fortune.n|somme.n|salaire.n|liquide.n|\
      combien.pron|acompte.n|pension.n|caution.n))"
  - en: "(x / drain.v)"
    fr: "(x / vider.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / énergie.n|batterie.n))"
  - en: "(x / break.v)"
    fr: "(x / violer.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / règle.n|loi.n|promesse.n))"
  - en: "(x / experience.v)"
    fr: "(x / vivre.v)"
    mainly: fr-en
    cost: -1.5
    if_fr:
      - "(x :tense past)"
      - "(x :ARG2 (b / celui.n|ce.pron|quoi.pron|rien.pron|quelque_chose.pron|séisme.n|\
        tremblement_de_terre.n))"
  - en: "(x / live_on.v :ARG2 y)"
    fr: "(x / vivre.v :ARG2 y)"
    mainly: fr-en
    cost: -3
    if_fr: "(y / allocation.n)"
