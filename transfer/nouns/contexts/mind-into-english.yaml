# Senses that the context chooses, into English: mind.
format: 1

nouns:
  acquaintance:
    - fr: connaissance
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y1 / faire.v :ARG2 x)", "(x :poss y)"]
    - fr: connaissance
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y2 / être.v :ARG2 x)", "(x :det indef :number sg)"]
      unless_fr: "(x :ARG1-of y4)"
    - fr: connaissance
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y / vieux.adj|simple.adj|commun.adj :ARG1 x)", "(x :number sg)"]
    - fr: connaissance
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y1 / faire.v :ARG2 x)", "(x :ARG1-of (y2 / de.prep))", "(x :det def)"]
    - fr: connaissance
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y2 / inviter.v|saluer.v :ARG2 x)", "(x :number pl :poss y1)"]
  advice:
    - {fr: avis, mainly: fr-en, cost: -0.5, if_fr: "(y / suivre.v|écouter.v :ARG2 x)"}
    - {fr: avis, mainly: fr-en, cost: -0.5, if_fr: "(y / médical.adj :ARG1 x)"}
  chance:
    - {fr: chance, mainly: fr-en, cost: -0.5, if_fr: "(x :number pl)"}
    - {fr: chance, mainly: fr-en, cost: -0.5, if_fr: "(x :quant (y / aucun.det|chaque.det))"}
    - {fr: chance, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 y)", unless_fr: "(x :det def)"}
    - fr: chance
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / autre.adj|dernier.adj|seul.adj|unique.adj|moindre.adj|second.adj|deuxième.adj|\
        petit.adj :ARG1 x)"
    - fr: chance
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / donner.v|laisser.v|saisir.v|rater.v|manquer.v|gâcher.v :ARG2 x)"
      unless_fr: "(x :det mass)"
    - fr: chance
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :compound (y / succès.n|réussite.n|survie.n|victoire.n))"
    - fr: chance
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / succès.n|réussite.n|survie.n|victoire.n)))"
  consciousness:
    - {fr: connaissance, mainly: fr-en, cost: -0.5, if_fr: "(y / perdre.v|reprendre.v :ARG2 x)"}
    - {fr: connaissance, mainly: fr-en, cost: -0.5, if_fr: "(y / sans.prep :ARG2 x)"}
  luck:
    - {fr: chance, mainly: fr-en, cost: -1.2, if_fr: ["(y1 / tenter.v :ARG2 x)", "(x :poss y)"]}
    - {fr: chance, mainly: fr-en, cost: -1.2, if_fr: "(x :det mass)"}
  notice:
    - {fr: avis, mainly: fr-en, cost: -0.5, if_fr: "(y / afficher.v|recevoir.v|publier.v :ARG2 x)"}
    - {fr: avis, mainly: fr-en, cost: -0.5, if_fr: "(y / préalable.adj :ARG1 x)"}
    - {fr: avis, mainly: fr-en, cost: -0.5, if_fr: "(x :compound (y / décès.n|recherche.n))"}
    - fr: avis
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / décès.n|recherche.n)))"
  pity:
    - fr: pitié
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / éprouver.v|ressentir.v|inspirer.v|prendre.v|vouloir.v|susciter.v :ARG2 x)"
    - {fr: pitié, mainly: fr-en, cost: -0.5, if_fr: "(y / par.prep|en.prep :ARG2 x)"}
    - {fr: pitié, mainly: fr-en, cost: -0.5, if_fr: "(x :poss y)"}
    - {fr: pitié, mainly: fr-en, cost: -0.5, if_fr: "(x :det mass)"}
  spirit:
    - fr: esprit
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :compound (y / équipe.n|compétition.n|sacrifice.n|aventure.n|loi.n))"
    - fr: esprit
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / équipe.n|compétition.n|sacrifice.n|aventure.n|\
        loi.n)))"
    - fr: esprit
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / mauvais.adj|malin.adj|saint.adj|maléfique.adj :ARG1 x)"
    - {fr: esprit, mainly: fr-en, cost: -0.5, if_fr: "(y / invoquer.v|chasser.v|croire.v :ARG2 x)"}
    - {fr: esprit, mainly: fr-en, cost: -0.5, if_fr: "(x :number pl)", unless_fr: "(x :poss y2)"}
  trust:
    - fr: confiance
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / trahir.v|gagner.v|mériter.v|regagner.v|abuser.v|briser.v|inspirer.v :ARG2 x)"
    - {fr: confiance, mainly: fr-en, cost: -0.5, if_fr: "(y / digne.adj :ARG2 x)"}
    - {fr: confiance, mainly: fr-en, cost: -0.5, if_fr: "(y / mutuel.adj :ARG1 x)"}
    - fr: confiance
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / question.n|relation.n|abus.n :compound x)"
    - fr: confiance
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / question.n|relation.n|abus.n :ARG1-of (p / de.prep :ARG2 x))"
  wit:
    - {fr: esprit, mainly: fr-en, cost: -0.5, if_fr: ["(y1 / avoir.v :ARG2 x)", "(x :det mass)"]}
    - {fr: esprit, mainly: fr-en, cost: -0.5, if_fr: "(y / plein.adj :ARG2 x)"}

rules:
  - en: "(x / knowledge.n :number sg)"
    fr: "(x / connaissance.n :number pl)"
    mainly: fr-en
    cost: -0.5
    unless_fr:
      - "(y1 / inviter.v|saluer.v|être.v|rencontrer.v :ARG2 x)"
      - "(x :count y2)"
      - "(y3 / vieux.adj|commun.adj :ARG1 x)"
  - en: "(x / knowledge.n :number sg :det mass)"
    fr: "(x / connaissance.n :number pl :det indef)"
    mainly: fr-en
    cost: -0.5
    unless_fr:
      - "(y1 / inviter.v|saluer.v|être.v|rencontrer.v :ARG2 x)"
      - "(x :count y2)"
      - "(y3 / vieux.adj|commun.adj :ARG1 x)"
  - en: "(x / sense.n :number pl)"
    fr: "(x / esprit.n :number pl)"
    mainly: fr-en
    cost: -0.5
    if_fr: ["(y1 / reprendre.v|retrouver.v :ARG2 x)", "(x :poss y)"]
  - en: "(x / behavior.n :number sg)"
    fr: "(x / comportement.n :number pl)"
    mainly: fr-en
    cost: -0.5
  - en: "(x / behavior.n :number sg :det mass)"
    fr: "(x / comportement.n :number pl :det indef)"
    mainly: fr-en
    cost: -0.5
