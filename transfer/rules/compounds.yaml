# Compounds, and the French prepositions that stand for them.
format: 1

rules:
  # A part of a known place, and what belongs to a day.
  - en: "(x :compound y)"
    fr: "(x :ARG1-of (p / de.prep :ARG2 (y :det def)))"
    mainly: en-fr
    cost: -0.2
    if_en:
      - "(x / door.n|window.n|ceiling.n|floor.n|wall.n|table.n|key.n|light.n|roof.n|gate.n|\
        entrance.n :det def)"
      - "(y / bathroom.n|kitchen.n|bedroom.n|living_room.n|room.n|office.n|car.n|house.n|\
        school.n|garage.n|garden.n|church.n|hotel.n)"
  - en: "(x :poss y)"
    fr: "(x :det def :ARG1-of (p / de.prep :ARG2 y))"
    mainly: fr-en
    cost: -0.5
    if_fr: "(y / aujourd'hui.adv|demain.adv|hier.adv)"
  - en: "(x :compound y)"
    fr: "(x :ARG1-of (p / de.prep :ARG2 (y :det indef)))"
    mainly: fr-en
    cost: -0.2
    if_fr: "(x / collier.n|magasin.n|salle.n|marchand.n|vendeur.n)"
    unless_fr: "(y :ARG1-of m)"

  - en: "(x :det none)"
    fr: "(x :det none)"
    cost: -0.1
    if_en: "(x / mother.n|father.n|mom.n|dad.n|grandma.n|grandpa.n)"
    if_fr: "(x / maman.n|papa.n|mère.n|père.n|grand-mère.n|grand-père.n|mamie.n|papi.n)"
  - en: "(x :det mass)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.3
    if_en: "(v :ARG2 x :voice passive :tense past)"
  - en: "(x :det indef)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.2
    if_fr: "(a :than (x :number pl))"
    unless_fr: ["(x :ARG1-of m)", "(x :rel r)", "(x / celui.n)"]

  # Kind of car, genre de voiture.
  - en: "(x :ARG1-of (p / of.prep :ARG2 (y :det none)))"
    fr: "(x :compound y)"
    cost: -1
    if_en: "(x / kind.n|sort.n|type.n)"
    if_fr: "(x / genre.n|sorte.n|type.n|espèce.n)"

  # "De" and a bare noun make a compound, unless the first noun measures the second.
  - en: "(x :compound y)"
    fr: "(x :ARG1-of (p / de.prep :ARG2 (y :det mass)))"
    mainly: fr-en
    cost: -0.2
    unless_fr:
      - "(x / tasse.n|verre.n|bouteille.n|morceau.n|tranche.n|kilo.n|litre.n|boîte.n|sac.n|\
        paquet.n|bol.n|feuille.n|goutte.n|quantité.n|manque.n|genre.n|sorte.n|type.n|espèce.n|\
        bout.n|tas.n|cuillère.n|assiette.n|pot.n|part.n|sentiment.n|signe.n|source.n|forme.n|\
        moment.n|acte.n|perte.n|niveau.n|année.n|an.n|jour.n|heure.n|minute.n|absence.n|\
        besoin.n|esprit.n|reste.n|excès.n|question.n|gramme.n|tonne.n|somme.n)"
      - "(y :ARG1-of m)"
  - en: "(x :compound y)"
    fr: "(x :ARG1-of (p / de.prep :ARG2 (y :det none)))"
    mainly: fr-en
    cost: 0.2
  - en: "(x :compound y)"
    fr: "(x :ARG1-of (p / de.prep :ARG2 y))"
    mainly: fr-en
    cost: -0.2
    if_fr: "(y / \"Noël\")"
  - en: "(x :ARG1-of (p / of.prep :ARG2 (y :det indef)))"
    fr: "(x :compound y)"
    mainly: fr-en
    cost: -0.2
    if_fr:
      - "(y :number pl)"
      - "(x / groupe.n|paire.n|tas.n|boîte.n|paquet.n|sac.n|douzaine.n|nombre.n|liste.n|série.n|\
        collection.n|foule.n|bande.n|bouquet.n|pile.n)"
  - en: "(x :ARG1-of (p / of.prep :ARG2 (y :det mass)))"
    fr: "(x :compound y)"
    mainly: fr-en
    cost: 1
  - en: "(x :ARG1-of (p / of.prep :ARG2 (y :det indef)))"
    fr: "(x :compound y)"
    mainly: fr-en
    cost: 0.8
  - en: "(x :compound y)"
    fr: "(x :ARG1-of (p / en.prep :ARG2 (y :det none)))"
    mainly: fr-en
    cost: -0.3
    if_fr:
      - "(x :number n)"
      - "(y / bois.n|or.n|argent.n|plastique.n|cuir.n|verre.n|métal.n|papier.n|pierre.n|laine.n|\
        coton.n|soie.n|fer.n|acier.n|brique.n)"
  - en: "(x :compound y)"
    fr: "(x :ARG1-of (p / en.prep :ARG2 (y :det none)))"
    mainly: en-fr
    cost: -0.3
    if_en: "(y / gold.n|silver.n|plastic.n|leather.n|metal.n|wool.n|cotton.n|silk.n|steel.n)"
  - en: "(x :compound y)"
    fr: "(x :ARG1-of (p / à.prep :ARG2 (y :det def)))"
    cost: -0.3
    if_en: "(x / cake.n|pie.n|soup.n|sandwich.n|ice_cream.n|sauce.n|tart.n)"
    if_fr: "(x / gâteau.n|tarte.n|soupe.n|sandwich.n|glace.n|sauce.n)"
