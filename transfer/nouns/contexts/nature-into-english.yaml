# Senses that the context chooses, into English: nature.
format: 1

nouns:
  chop:
    - {fr: côte, mainly: fr-en, cost: -0.5, if_fr: "(x :compound (y / porc.n|agneau.n|veau.n))"}
    - fr: côte
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / porc.n|agneau.n|veau.n)))"
  crowd:
    - {fr: monde, mainly: fr-en, cost: -0.5, if_fr: ["(y1 / attirer.v :ARG2 x)", "(x :det indef)"]}
  dirt:
    - fr: terre
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :det mass)"
      unless_fr: "(y2 / acheter.v|vendre.v|posséder.v :ARG2 x)"
  field:
    - fr: branche
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / travailler.v|se_spécialiser.v :ARG1-of (p / dans.prep :ARG2 x))"
  freeze:
    - fr: gel
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / salaire.n|prix.n)))"
  gel:
    - fr: gel
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y1 / mettre.v|utiliser.v|appliquer.v :ARG2 x)", "(x :det mass)"]
    - {fr: gel, mainly: fr-en, cost: -0.5, if_fr: "(x :compound (y / douche.n))"}
    - {fr: gel, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / douche.n)))"}
  ground:
    - fr: terre
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y / à.prep|sous.prep|par.prep :ARG2 x)", "(x :det none)"]
    - {fr: terre, mainly: fr-en, cost: -0.5, if_fr: "(y / trembler.v :ARG1 x)"}
    - {fr: terre, mainly: fr-en, cost: -0.5, if_fr: ["(y1 / dans.prep :ARG2 x)", "(x :det def)"]}
  heaven:
    - fr: ciel
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / aller.v|monter.v :ARG1-of (p / à.prep :ARG2 x))"
    - {fr: ciel, mainly: fr-en, cost: -0.5, if_fr: "(y / septième.adj :ARG1 x)"}
    - {fr: ciel, mainly: fr-en, cost: -0.5, if_fr: "(y / remercier.v|prier.v :ARG2 x)"}
    - fr: ciel
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / royaume.n|don.n|amour.n|nom.n :ARG1-of (p / de.prep :ARG2 x))"
  herb: {fr: herbe, mainly: fr-en, cost: -0.5, if_fr: ["(y / fin.adj :ARG1 x)", "(x :number pl)"]}
  hill:
    - fr: côte
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / monter.v|gravir.v|grimper.v|descendre.v :ARG2 x)"
    - {fr: côte, mainly: fr-en, cost: -0.5, if_fr: "(y / raide.adj :ARG1 x)"}
  kind:
    - fr: espèce
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :det indef :number sg :compound y2)"
      unless_fr:
        - "(x :compound (y4 / oiseau.n|poisson.n|animal.n|plante.n|insecte.n|arbre.n))"
        - "(x :ARG1-of (p4 / de.prep :ARG2 (y4 / oiseau.n|poisson.n|animal.n|plante.n|insecte.n|\
          arbre.n)))"
  land:
    - {fr: terre, mainly: fr-en, cost: -0.5, if_fr: "(x :det indef)"}
    - {fr: terre, mainly: fr-en, cost: -0.5, if_fr: "(x :number pl)"}
    - {fr: terre, mainly: fr-en, cost: -0.5, if_fr: "(x :poss y)"}
    - fr: terre
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / cultiver.v|acheter.v|vendre.v|posséder.v|labourer.v|apercevoir.v :ARG2 x)"
    - fr: terre
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / fertile.adj|natal.adj|ferme.adj|agricole.adj|étranger.adj|aride.adj :ARG1 x)"
    - {fr: terre, mainly: fr-en, cost: -0.5, if_fr: "(y / parcelle.n|morceau.n :compound x)"}
    - fr: terre
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / parcelle.n|morceau.n :ARG1-of (p / de.prep :ARG2 x))"
  light:
    - fr: feu
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / vert.adj|rouge.adj|orange.adj|premier.adj|deuxième.adj|second.adj|\
        troisième.adj|quatrième.adj|cinquième.adj|sixième.adj|dernier.adj|prochain.adj|\
        arrière.adj :ARG1 x)"
    - fr: feu
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / tourner.v|s'arrêter.v|attendre.v :ARG1-of (p / à.prep :ARG2 x))"
    - {fr: feu, mainly: fr-en, cost: -0.5, if_fr: "(y / passer.v :ARG1 x)"}
    - {fr: feu, mainly: fr-en, cost: -0.5, if_fr: "(y / griller.v|brûler.v :ARG2 x)"}
    - {fr: feu, mainly: fr-en, cost: -0.5, if_fr: ["(y1 / avoir.v :ARG2 x)", "(x :det mass)"]}
    - fr: feu
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / changer.v|passer_à.v|passer_au_vert.v :ARG1 x)"
    - fr: feu
      mainly: fr-en
      cost: -0.5
      if_fr:
        - "(y2 / à.prep :ARG2 x)"
        - "(y3 / s'arrêter.v|tourner.v :ARG1-of (p3 / à.prep :ARG2 x))"
        - "(x :det def :number sg)"
  look:
    - fr: air
      mainly: fr-en
      cost: -0.5
      if_fr: ["(x :ARG1-of (y1 / *.adj))", "(y2 / prendre.v|avoir.v :ARG2 x)", "(x :det indef)"]
  rib:
    - fr: côte
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / casser.v|se_casser.v|fracturer.v|fêler.v|briser.v :ARG2 x)"
    - {fr: côte, mainly: fr-en, cost: -0.5, if_fr: "(y / cassé.adj|fêlé.adj :ARG1 x)"}
    - {fr: côte, mainly: fr-en, cost: -0.5, if_fr: "(x :compound (y / bœuf.n))"}
    - {fr: côte, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / bœuf.n)))"}
  sheet:
    - fr: feuille
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :compound (y / papier.n|calcul.n|métal.n))"
    - fr: feuille
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / papier.n|calcul.n|métal.n)))"
    - {fr: feuille, mainly: fr-en, cost: -0.5, if_fr: "(y / blanc.adj|vierge.adj :ARG1 x)"}
    - fr: feuille
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / écrire.v|dessiner.v|noter.v :ARG1-of (p / sur.prep :ARG2 x))"
    - fr: feuille
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / distribuer.v|plier.v|signer.v|remplir.v :ARG2 x)"
  sole:
    - fr: plante
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / pied.n)))"
  stone: {fr: caillou, mainly: fr-en, cost: -0.5, if_fr: "(y / lancer.v|jeter.v :ARG2 x)"}
  tune:
    - fr: air
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / chanter.v|siffler.v|jouer.v|fredonner.v|reconnaître.v|composer.v :ARG2 x)"
    - {fr: air, mainly: fr-en, cost: -0.5, if_fr: "(y / connu.adj|populaire.adj :ARG1 x)"}

rules:
  - en: "(x / people.n :number pl)"
    fr: "(x / monde.n :number sg)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(x :det mass)"
    unless_fr: "(y2 / autour_de.prep :ARG2 x)"
  - en: "(x / people.n :number pl :det indef)"
    fr: "(x / monde.n :number sg :det mass)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(x :det mass)"
    unless_fr: "(y2 / autour_de.prep :ARG2 x)"
  - en: "(x / people.n :number pl)"
    fr: "(x / monde.n :number sg)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(x :quant y)"
    unless_fr: "(x :quant (y2 / ce.det|quel.det|chaque.det|aucun.det|tout.det))"
  - en: "(x / people.n :number pl :det indef)"
    fr: "(x / monde.n :number sg :det mass)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(x :quant y)"
    unless_fr: "(x :quant (y2 / ce.det|quel.det|chaque.det|aucun.det|tout.det))"
