# Senses that the context chooses, into English: abstract.
format: 1

nouns:
  ride:
    - fr: tour
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / en.prep|à.prep :ARG2 (y / voiture.n|vélo.n|moto.n|bateau.n|\
        cheval.n)))"
    - {fr: tour, mainly: fr-en, cost: -0.5, if_fr: "(x :compound (y / manège.n))"}
    - fr: tour
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / manège.n)))"
  round:
    - fr: tour
      mainly: fr-en
      cost: -0.5
      if_fr:
        - "(y / premier.adj|deuxième.adj|second.adj|troisième.adj|quatrième.adj|cinquième.adj|\
          sixième.adj|dernier.adj :ARG1 x)"
        - "(x :ARG1-of (p1 / de.prep :ARG2 (y1 / élection.n|scrutin.n)))"
  share:
    - fr: action
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y1 / acheter.v|vendre.v|émettre.v|détenir.v|posséder.v :ARG2 x)", "(x :number pl)"]
  sight:
    - {fr: vue, mainly: fr-en, cost: -1.2, if_fr: "(y / perdre.v|retrouver.v|supporter.v :ARG2 x)"}
    - fr: vue
      mainly: fr-en
      cost: -1.2
      if_fr: "(y / à.prep|en.prep|hors_de.prep|de.prep :ARG2 x)"
      unless_fr: ["(x :det indef)", "(x :ARG1-of (y3 / *.adj))"]
    - {fr: vue, mainly: fr-en, cost: -1.2, if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / sang.n)))"}
    - {fr: vue, mainly: fr-en, cost: -1.2, if_fr: "(y / premier.adj :ARG1 x)"}
  stitch:
    - fr: point
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y1 / recevoir.v|poser.v|enlever.v :ARG2 x)", "(x :count y)"]
  stock:
    - fr: action
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / grimper.v|monter.v|chuter.v|baisser.v|augmenter.v :ARG1 x)"
    - {fr: action, mainly: fr-en, cost: -0.5, if_fr: "(y / cours.n|prix.n|marché.n :compound x)"}
    - fr: action
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / cours.n|prix.n|marché.n :ARG1-of (p / de.prep :ARG2 x))"
    - fr: action
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / investir.v|placer.v :ARG1-of (p / en.prep|dans.prep :ARG2 x))"
  tour:
    - fr: tour
      mainly: fr-en
      cost: -0.5
      if_fr:
        - "(x :ARG1-of (p1 / de.prep :ARG2 (y1 / monde.n|ville.n|parc.n|pays.n|maison.n|île.n|\
          musée.n)))"
        - "(x :det def)"
  tower:
    - {fr: tour, mainly: fr-en, cost: -0.5, if_fr: "(y / haut.adj :ARG1 x)"}
    - fr: tour
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / sommet.n|haut.n|pied.n :ARG1-of (p / de.prep :ARG2 x))"
  trick:
    - fr: tour
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / jouer.v|apprendre.v|enseigner.v|connaître.v|montrer.v :ARG2 x)"
    - {fr: tour, mainly: fr-en, cost: -0.5, if_fr: "(x :compound (y / carte.n|magie.n))"}
    - fr: tour
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / carte.n|magie.n)))"
    - {fr: tour, mainly: fr-en, cost: -0.5, if_fr: "(y / mauvais.adj|vieux.adj :ARG1 x)"}
  view:
    - fr: vue
      mainly: fr-en
      cost: -1.2
      if_fr: "(x :ARG1-of (p / sur.prep :ARG2 (y / mer.n|lac.n|ville.n|océan.n|montagne.n|\
        jardin.n|vallée.n|rue.n)))"
    - fr: vue
      mainly: fr-en
      cost: -1.2
      if_fr: "(y / beau.adj|magnifique.adj|splendide.adj|superbe.adj :ARG1 x)"
  walk:
    - fr: tour
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y1 / faire.v :ARG2 x)", "(x :det indef)"]
      unless_fr: ["(x :compound y3)", "(x :ARG1-of (y4 / *.prep))"]

rules:
  - en: "(x / evidence.n :number sg)"
    fr: "(x / preuve.n :number pl)"
    mainly: fr-en
    cost: -0.5
    unless_fr: "(x :count y1)"
  - en: "(x / evidence.n :number sg :det mass)"
    fr: "(x / preuve.n :number pl :det indef)"
    mainly: fr-en
    cost: -0.5
    unless_fr: "(x :count y1)"
  - en: "(x / trouble.n :number sg)"
    fr: "(x / ennui.n :number pl)"
    mainly: fr-en
    cost: -0.5
    unless_fr: ["(x :poss y1)", "(x :count y2)"]
  - en: "(x / trouble.n :number sg :det mass)"
    fr: "(x / ennui.n :number pl :det indef)"
    mainly: fr-en
    cost: -0.5
    unless_fr: ["(x :poss y1)", "(x :count y2)"]
  - en: "(x / trouble.n :number sg)"
    fr: "(x / difficulté.n :number pl)"
    mainly: fr-en
    cost: -0.5
    if_fr: ["(y / avoir.v|éprouver.v :ARG2 x)", "(x :task y1)"]
  - en: "(x / trouble.n :number sg :det mass)"
    fr: "(x / difficulté.n :number pl :det indef)"
    mainly: fr-en
    cost: -0.5
    if_fr: ["(y / avoir.v|éprouver.v :ARG2 x)", "(x :task y1)"]
