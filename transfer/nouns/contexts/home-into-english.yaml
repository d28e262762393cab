# Senses that the context chooses, into English: home.
format: 1

nouns:
  briefcase:
    - fr: serviette
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / en.prep :ARG2 (y / cuir.n)))"
  coin:
    - fr: pièce
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :compound (y / or.n|argent.n|euro.n|centime.n|yen.n|dollar.n|cuivre.n))"
    - fr: pièce
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / or.n|argent.n|euro.n|centime.n|yen.n|dollar.n|\
        cuivre.n)))"
    - fr: pièce
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / collectionner.v|lancer.v|insérer.v|ramasser.v|voler.v|introduire.v|jeter.v|\
        échanger.v|frapper.v|trouver.v|donner.v|compter.v :ARG2 x)"
    - fr: pièce
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / dans.prep :ARG2 (y / poche.n|fente.n)))"
    - {fr: pièce, mainly: fr-en, cost: -0.5, if_fr: "(y / collection.n :compound x)"}
    - fr: pièce
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / collection.n :ARG1-of (p / de.prep :ARG2 x))"
    - fr: pièce
      mainly: fr-en
      cost: -0.5
      if_fr:
        - "(y / ancien.adj|rare.adj|étranger.adj|américain.adj|faux.adj :ARG1 x)"
        - "(x :number pl)"
  cooking:
    - fr: cuisine
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / aimer.v|adorer.v|détester.v|goûter.v|apprécier.v|apprendre.v|manger.v|\
        préférer.v :ARG2 x)"
      unless_fr: "(x :ARG1-of (y2 / *.adj))"
    - fr: cuisine
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / cours.n|leçon.n|émission.n|talent.n|école.n :compound x)"
    - fr: cuisine
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / cours.n|leçon.n|émission.n|talent.n|école.n :ARG1-of (p / de.prep :ARG2 x))"
    - fr: cuisine
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / en.prep|pour.prep :ARG2 x)"
      unless_fr: "(x :ARG1-of (y2 / *.adj))"
    - {fr: cuisine, mainly: fr-en, cost: -0.5, if_fr: "(y / délicieux.adj|bon.adj :ARG1 x)"}
  court:
    - fr: cour
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / suprême.adj|royal.adj|pénal.adj|international.adj :ARG1 x)"
    - {fr: cour, mainly: fr-en, cost: -0.5, if_fr: "(x :compound (y / appel.n|justice.n))"}
    - fr: cour
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / appel.n|justice.n)))"
    - fr: cour
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / roi.n|reine.n)))"
    - fr: cour
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / décider.v|juger.v|condamner.v|déclarer.v :ARG1 x)"
  food:
    - fr: cuisine
      mainly: fr-en
      cost: -1.2
      if_fr: "(y / français.adj|italien.adj|japonais.adj|chinois.adj|indien.adj|mexicain.adj|\
        thaïlandais.adj|coréen.adj|asiatique.adj|espagnol.adj|grec.adj|épicé.adj|local.adj|\
        traditionnel.adj :ARG1 x)"
  glass:
    - {fr: verre, mainly: fr-en, cost: -1.2, if_fr: "(x :compound y)"}
    - {fr: verre, mainly: fr-en, cost: -1.2, if_fr: "(x :ARG1-of (y / de.prep))"}
  ground:
    - fr: sol
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / dans.prep|sous.prep|au-dessus_de.prep :ARG2 x)"
    - fr: sol
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / s'écraser.v|atterrir.v|creuser.v :ARG1-of (p / à.prep|sur.prep :ARG2 x))"
    - {fr: sol, mainly: fr-en, cost: -0.5, if_fr: "(y / creuser.v|toucher.v :ARG2 x)"}
    - {fr: sol, mainly: fr-en, cost: -0.5, if_fr: "(y / trembler.v :ARG1 x)"}
    - {fr: sol, mainly: fr-en, cost: -0.5, if_fr: "(y / gelé.adj|couvert.adj :ARG1 x)"}
  lounge:
    - fr: salon
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / hôtel.n|aéroport.n)))"
  mat:
    - {fr: tapis, mainly: fr-en, cost: -0.5, if_fr: "(x :compound (y / yoga.n|bain.n))"}
    - fr: tapis
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / yoga.n|bain.n)))"
  napkin:
    - {fr: serviette, mainly: fr-en, cost: -0.5, if_fr: "(x :compound (y / papier.n))"}
    - fr: serviette
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / papier.n)))"
    - {fr: serviette, mainly: fr-en, cost: -0.5, if_fr: ["(y / plier.v :ARG2 x)", "(x :number pl)"]}
  part:
    - {fr: pièce, mainly: fr-en, cost: -0.5, if_fr: "(y / défectueux.adj|manquant.adj :ARG1 x)"}
    - fr: pièce
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :compound (y / voiture.n|moteur.n|machine.n))"
    - fr: pièce
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / voiture.n|moteur.n|machine.n)))"
    - {fr: pièce, mainly: fr-en, cost: -0.5, if_fr: "(y / remplacer.v|commander.v :ARG2 x)"}
  piece:
    - fr: pièce
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :compound (y / puzzle.n|échecs.n|musée.n|tissu.n|collection.n))"
    - fr: pièce
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / puzzle.n|échecs.n|musée.n|tissu.n|\
        collection.n)))"
    - {fr: pièce, mainly: fr-en, cost: -0.5, if_fr: ["(y / en.prep :ARG2 x)", "(x :number pl)"]}
  play:
    - fr: pièce
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / voir.v|jouer.v|écrire.v|répéter.v|monter.v|interpréter.v :ARG2 x)"
    - fr: pièce
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y :class human)))"
      unless_fr: "(x :poss y2)"
    - fr: pièce
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / acte.n|auteur.n|représentation.n|scène.n|intrigue.n :ARG1-of (p / de.prep \
        :ARG2 x))"
  rug:
    - fr: tapis
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / persan.adj|petit.adj|oriental.adj :ARG1 x)"
  show:
    - fr: salon
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / automobile.n|auto.n|livre.n)))"
    - {fr: salon, mainly: fr-en, cost: -0.5, if_fr: "(y / international.adj :ARG1 x)"}
  soil:
    - fr: sol
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / fertile.adj|riche.adj|pauvre.adj|aride.adj|américain.adj|français.adj|\
        étranger.adj :ARG1 x)"
    - {fr: sol, mainly: fr-en, cost: -0.5, if_fr: "(y / cultiver.v|enrichir.v :ARG2 x)"}
  story:
    - fr: étage
      mainly: fr-en
      cost: -0.5
      if_fr:
        - "(y1 / immeuble.n|bâtiment.n|maison.n|tour_bâtiment.n :ARG1-of (p1 / de.prep :ARG2 x))"
        - "(x :count y)"
    - fr: étage
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y1 / avoir.v|compter.v :ARG2 x)", "(x :count y)"]

rules:
  - en: "(x / bathroom.n :number sg)"
    fr: "(x / toilettes.n :number pl)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(y / aller.v :ARG1-of (p / à.prep :ARG2 x))"
  - en: "(x / bathroom.n :number sg)"
    fr: "(x / toilettes.n :number pl)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(y / utiliser.v :ARG2 x)"
  - en: "(x / bathroom.n :number sg)"
    fr: "(x / toilettes.n :number pl)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(y / où.adv :ARG1 x)"
