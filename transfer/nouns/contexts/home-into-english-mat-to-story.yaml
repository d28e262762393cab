# Senses that the context chooses, into English: home.
format: 1

nouns:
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
  piece of furniture:
    - {fr: meuble, mainly: fr-en, cost: -1.2, if_fr: "(x :count y)"}
    - {fr: meuble, mainly: fr-en, cost: -1.2, if_fr: "(y / nombreux.adj|quelques.adj :ARG1 x)"}
    - {fr: meuble, mainly: fr-en, cost: -1.2, if_fr: "(x :number sg :det indef)"}
    - {fr: meuble, mainly: fr-en, cost: -1.2, if_fr: ["(x :quant (y1 / ce.det))", "(x :number sg)"]}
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
  - en: "(x / furniture.n :number sg)"
    fr: "(x / meuble.n :number pl)"
    mainly: fr-en
    cost: -0.5
    unless_fr: ["(y1 / nombreux.adj :ARG1 x)", "(x :count y2)"]
  - en: "(x / furniture.n :number sg :det mass)"
    fr: "(x / meuble.n :number pl :det indef)"
    mainly: fr-en
    cost: -0.5
    unless_fr: ["(y1 / nombreux.adj :ARG1 x)", "(x :count y2)"]
