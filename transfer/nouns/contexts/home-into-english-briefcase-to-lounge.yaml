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
  drink:
    - fr: verre
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / préparer.v|servir.v|commander.v|partager.v :ARG2 x)"
      unless_fr: ["(x :compound y2)", "(x :ARG1-of (y3 / de.prep))"]
    - fr: verre
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / dernier.adj :ARG1 x)"
      unless_fr: ["(x :compound y2)", "(x :ARG1-of (y3 / de.prep))"]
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
    - fr: sol
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / recouvrir.v|couvrir.v :ARG1-of (p / de.prep :ARG2 x))"
  lounge:
    - fr: salon
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / hôtel.n|aéroport.n)))"
