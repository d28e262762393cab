# The sense, number and article that a noun's neighbours choose, into English.
format: 1

rules:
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
  - en: "(x / rank.n)"
    fr: "(x / rang.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :compound (y1 / général.n|capitaine.n|colonel.n|officier.n|lieutenant.n|sergent.n))"
  - en: "(x / rank.n)"
    fr: "(x / rang.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :ARG1-of (p1 / de.prep :ARG2 (y1 / général.n|capitaine.n|colonel.n|officier.n|\
      lieutenant.n|sergent.n)))"
  - en: "(x / encore.n)"
    fr: "(x / rappel.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / foule.n|public.n|applaudir.v|concert.n)"
  - en: "(x / front_desk.n)"
    fr: "(x / réception.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :det def)", "(x :number sg)", "(y3 / à.prep :ARG2 x)"]
    unless_fr:
      - "(x :ARG1-of y4)"
      - "(y5 / aller.v|assister.v :ARG2 x)"
      - "(y6 / inviter.v|aller.v|assister.v|mariage.n)"
  - en: "(x / crop.n)"
    fr: "(x / récolte.n)"
    mainly: fr-en
    cost: -0.8
    if_fr:
      - "(y1 / dommage.n|dégât.n|gel.n|grêle.n|sécheresse.n|tempête.n|endommager.v|détruire.v)"
      - "(x :number pl)"
  - en: "(x / recognition.n)"
    fr: "(x / reconnaissance.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / signe.n :compound x)"
  - en: "(x / recognition.n)"
    fr: "(x / reconnaissance.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / signe.n :ARG1-of (p1 / de.prep :ARG2 x))"
  - en: "(x / ruler.n)"
    fr: "(x / règle.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / emprunter.v|prêter.v|acheter.v|casser.v :ARG2 x)"
  - en: "(x / ruler.n)"
    fr: "(x / règle.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / crayon.n|mesurer.v|tracer.v|centimètre.n)"
  - en: "(x / connection.n)"
    fr: "(x / relation.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :number pl)", "(y2 / puissant.adj|influent.adj|utile.adj :ARG1 x)"]
  - en: "(x / connection.n)"
    fr: "(x / relation.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :number pl)", "(y2 / avoir.v :ARG2 x)", "(x :det indef)"]
    unless_fr: ["(y4 / *.adj :ARG1 x)", "(x :ARG1-of (p5 / avec.prep))", "(y6 / avec.prep)"]
  - en: "(x / rest.n)"
    fr: "(x / repos.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :det indef)", "(x :number sg)"]
  - en: "(x / leftover.n)"
    fr: "(x / reste.n)"
    mainly: fr-en
    cost: -0.8
    if_fr:
      - "(x :number pl)"
      - "(x :ARG1-of (p2 / de.prep :ARG2 (y2 / repas.n|dîner.n|déjeuner.n|restaurant.n|\
        repas_de_midi.n|veille.n)))"
  - en: "(x / leftover.n)"
    fr: "(x / reste.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :number pl)", "(y2 / manger.v|réchauffer.v|finir.v|ramener.v|congeler.v :ARG2 x)"]
  - en: "(x / lapel.n)"
    fr: "(x / revers.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / œillet.n|fleur.n|veste.n|badge.n|insigne.n)"
  - en: "(x / laughter.n :det mass :number sg)"
    fr: "(x / rire.n :det def :number sg)"
    mainly: fr-en
    cost: -0.8
    unless_fr: ["(x :ARG1-of y1)", "(x :rel y2)", "(y3 / de.prep :ARG2 x)"]
  - {en: "(x / creep.n)", fr: "(x / sale_type.n)", mainly: fr-en, cost: -1.5}
