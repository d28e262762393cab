# The sense, number and article that a noun's neighbours choose, into English.
format: 1

rules:
  - en: "(x / blood_loss.n :det def :number sg)"
    fr: "(x / perte_de_sang.n :det def :number pl)"
    mainly: fr-en
    cost: -0.8
  - en: "(x / coin.n)"
    fr: "(x / pièce.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / poche.n|tirelire.n|porte-monnaie.n|distributeur.n|fontaine.n)"
    unless_fr: ["(x :compound y2)", "(x :ARG1-of (p3 / de.prep))"]
  - en: "(x / coin.n)"
    fr: "(x / pièce.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :number pl)", "(y2 / boîte.n|bocal.n|tiroir.n)"]
    unless_fr: "(x :compound y3)"
  - en: "(x / play.n)"
    fr: "(x / pièce.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(y1 / jouer.v :ARG1-of (p1 / dans.prep :ARG2 x))", "(v / jouer.v :tense past)"]
    unless_fr: "(y3 / enfant.n)"
  - en: "(x / play.n)"
    fr: "(x / pièce.n)"
    mainly: fr-en
    cost: -1.3
    if_fr: "(x :compound (y1 / kabuki.n|théâtre.n))"
  - en: "(x / play.n)"
    fr: "(x / pièce.n)"
    mainly: fr-en
    cost: -1.3
    if_fr: "(x :ARG1-of (p1 / de.prep :ARG2 (y1 / kabuki.n|théâtre.n)))"
  - en: "(x / bite.n)"
    fr: "(x / piqûre.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :compound (y1 / moustique.n|insecte.n|araignée.n|puce.n|tique.n|serpent.n))"
  - en: "(x / bite.n)"
    fr: "(x / piqûre.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :ARG1-of (p1 / de.prep :ARG2 (y1 / moustique.n|insecte.n|araignée.n|puce.n|tique.n|\
      serpent.n)))"
  - en: "(x / lead_clue.n)"
    fr: "(x / piste.n)"
    mainly: fr-en
    cost: -1.3
    if_fr:
      - "(y1 / police.n|enquêteur.n|inspecteur.n|détective.n|enquête.n)"
      - "(y2 / avoir.v|suivre.v|trouver.v :ARG2 x)"
  - en: "(x / seat.n)"
    fr: "(x / place.n)"
    mainly: fr-en
    cost: -0.9
    if_fr:
      - "(y1 / théâtre.n|cinéma.n|vol.n|train.n|avion.n|bus.n|concert.n|stade.n)"
      - "(x :det indef)"
      - "(x :number sg)"
  - en: "(x / ticket.n)"
    fr: "(x / place.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(y1 / donner.v|acheter.v|vendre.v|offrir.v|gagner.v :ARG2 x)", "(x :number pl)"]
  - en: "(x / space.n)"
    fr: "(x / place.n)"
    mainly: fr-en
    cost: -1.4
    if_fr: "(y1 / garer.v|se_garer.v|parking.n|stationner.v)"
  - en: "(x / room.n :det mass :number sg)"
    fr: "(x / place.n :det def :number sg)"
    mainly: fr-en
    cost: -1.3
    if_fr: ["(y1 / avoir.v :ARG2 x)", "(x :ARG1-of (p2 / pour.prep))"]
  - en: "(x / room.n :det mass :number sg)"
    fr: "(x / place.n :det def :number sg)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(y1 / avoir.v :ARG2 x)", "(p / pour.prep)"]
  - en: "(x / limit.n)"
    fr: "(x / plafond.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :compound (y1 / carte.n|carte_de_crédit.n|crédit.n|dépense.n))"
  - en: "(x / limit.n)"
    fr: "(x / plafond.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :ARG1-of (p1 / de.prep :ARG2 (y1 / carte.n|carte_de_crédit.n|crédit.n|dépense.n)))"
  - en: "(x / map.n)"
    fr: "(x / plan.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / ville.n|métro.n|quartier.n|rue.n|musée.n)"
    unless_fr:
      - "(x :compound y2)"
      - "(y3 / avoir.v|élaborer.v|approuver.v|proposer.v|présenter.v :ARG2 x)"
  - en: "(x / map.n)"
    fr: "(x / plan.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(y1 / aider.v|montrer.v|indiquer.v :ARG1 x)", "(y2 / où.adv)"]
  - en: "(x / pinch.n)"
    fr: "(x / pointe.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :compound (y1 / sel.n|poivre.n|sucre.n|cannelle.n|piment.n))"
  - en: "(x / pinch.n)"
    fr: "(x / pointe.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :ARG1-of (p1 / de.prep :ARG2 (y1 / sel.n|poivre.n|sucre.n|cannelle.n|piment.n)))"
  - en: "(x / big_name.n)"
    fr: "(x / pointure.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(y1 / être.v :ARG2 x)", "(x :det indef)"]
  - en: "(x / laptop.n)"
    fr: "(x / portable.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / ordinateur.n|ordinateur_de_bureau.n|clavier.n)"
  - en: "(x / opportunity.n)"
    fr: "(x / possibilité.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :det def)", "(x :ARG2 y2)", "(y3 / avoir.v|donner.v|offrir.v :ARG2 x)"]
  - en: "(x / post_office.n)"
    fr: "(x / poste_courrier.n)"
    mainly: fr-en
    cost: -0.8
    if_fr:
      - "(x :det def)"
      - "(x :number sg)"
      - "(y3 / à.prep|près_de.prep|devant.prep|derrière.prep|à_côté_de.prep|en_face_de.prep|\
        vers.prep|loin_de.prep :ARG2 x)"
  - en: "(x / post_office.n)"
    fr: "(x / poste_courrier.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :det def)", "(x :number sg)", "(p / *.prep :ARG1 x :tense t)"]
  - en: "(x / post_office.n)"
    fr: "(x / poste_courrier.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / fermer.v|ouvrir.v|se_trouver.v :ARG1 x)"
  - en: "(x / post_office.n)"
    fr: "(x / poste_courrier.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / proche.adj|fermé.adj|ouvert.adj :ARG1 x)"
  - en: "(x / post_office.n)"
    fr: "(x / poste_courrier.n)"
    mainly: fr-en
    cost: -0.4
    unless_fr: "(y1 / par.prep :ARG2 x)"
  - en: "(x / prosecution.n :det mass :number sg)"
    fr: "(x / poursuite.n :det indef :number pl)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / échapper.v|risquer.v|engager.v|éviter.v :ARG2 x)"
  - en: "(x / rush.n)"
    fr: "(x / précipitation.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :number sg)", "(x :quant (y2 / ce.det))"]
  - en: "(x / prejudice.n :number sg)"
    fr: "(x / préjugé.n :number pl)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / dépourvu.adj|exempt.adj|libre.adj)"
  - en: "(x / prejudice.n :det mass :number sg)"
    fr: "(x / préjugé.n :det indef :number pl)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / dépourvu.adj|exempt.adj|libre.adj)"
  - {en: "(x / concern.n)", fr: "(x / préoccupation.n)", mainly: fr-en, cost: -0.45}
  - en: "(x / attendance.n :det mass :number sg)"
    fr: "(x / présence.n :det def :number sg)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / obligatoire.adj|facultatif.adj :ARG1 x)"
  - en: "(x / prize.n)"
    fr: "(x / prix.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / aller.v|revenir.v|récompenser.v :ARG1 x)"
  - en: "(x / prize.n)"
    fr: "(x / prix.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / décerner.v|remettre.v|remporter.v|attribuer.v :ARG2 x)"
  - en: "(x / mass_production.n :det mass :number sg)"
    fr: "(x / production_en_masse.n :det def :number sg)"
    mainly: fr-en
    cost: -0.8
    unless_fr: "(x :ARG1-of y1)"
  - {en: "(x / progress.n)", fr: "(x / progression.n)", mainly: fr-en, cost: -0.45}
  - {en: "(x / screening.n)", fr: "(x / projection.n)", mainly: fr-en, cost: -0.45}
  - en: "(x / owner.n)"
    fr: "(x / propriétaire.n)"
    mainly: fr-en
    cost: -1.3
    if_fr:
      - "(x :poss y1)"
      - "(y2 / chien.n|chat.n|éléphant.n|cheval.n|animal.n|voiture.n|portefeuille.n)"
  - en: "(x / advertising.n :det mass :number sg)"
    fr: "(x / publicité.n :det def :number sg)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / travailler.v :ARG1-of (p1 / dans.prep :ARG2 x))"
    unless_fr: "(x :ARG1-of y2)"
  - en: "(x / amount.n)"
    fr: "(x / quantité.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :compound (y1 / temps.n|argent.n|travail.n|eau.n|énergie.n|information.n|\
      nourriture.n|sommeil.n|sucre.n|sel.n))"
  - en: "(x / amount.n)"
    fr: "(x / quantité.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :ARG1-of (p1 / de.prep :ARG2 (y1 / temps.n|argent.n|travail.n|eau.n|énergie.n|\
      information.n|nourriture.n|sommeil.n|sucre.n|sel.n)))"
  - en: "(x / quarter.n :number pl)"
    fr: "(x / quartier.n :number pl)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :poss y1)"
  - en: "(x / question.n)"
    fr: "(x / question.n)"
    mainly: fr-en
    cost: -1.3
    if_fr: ["(x :ARG1-of (p / de.prep :ARG2 (y :class human)))", "(x :det def)"]
  - en: "(x / x-ray.n)"
    fr: "(x / radio.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(y1 / faire.v|passer.v :ARG2 x)", "(x :det indef)"]
  - {en: "(x / handrail.n)", fr: "(x / rampe.n)", mainly: fr-en, cost: -0.45}
