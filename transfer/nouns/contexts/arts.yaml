# Senses that the context chooses: arts.
format: 1

nouns:
  channel:
    - {fr: canal, mainly: en-fr, cost: -0.5, if_en: "(x :compound (y / irrigation.n))"}
    - fr: canal
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / communication.n)))"
    - fr: canal
      mainly: en-fr
      cost: -2.5
      if_en: "(y / official.adj|diplomatic.adj|proper.adj :ARG1 x)"
  cloth:
    - fr: toile
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / mètre.n|yard.n|morceau.n|sac.n|pièce.n :compound x)"
    - fr: toile
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / mètre.n|yard.n|morceau.n|sac.n|pièce.n :ARG1-of (p / de.prep :ARG2 x))"
  executive:
    - fr: cadre
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / supérieur.adj|jeune.adj :ARG1 x)"
      unless_fr: "(x :ARG1-of (y2 / de.prep))"
    - fr: cadre
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / entreprise.n|société.n)))"
  frame:
    - {fr: monture, mainly: en-fr, cost: -0.5, if_en: "(x :compound (y / glasses.n))"}
    - fr: monture
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / glasses.n)))"
    - {fr: état, mainly: en-fr, cost: -2.5, if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / mind.n)))"}
  framework:
    - fr: cadre
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / juridique.adj|légal.adj|théorique.adj :ARG1 x)"
  front desk:
    - fr: réception
      mainly: fr-en
      cost: -0.5
      if_fr:
        - "(y / à.prep :ARG2 x)"
        - "(y2 / laisser.v|demander.v|appeler.v|s'adresser.v|déposer.v|payer.v :ARG1-of (p2 / \
          à.prep :ARG2 x))"
        - "(x :det def)"
  painting:
    - fr: toile
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / peindre.v|exposer.v|vendre.v|acheter.v|accrocher.v :ARG2 x)"
  photography:
    - fr: photographie
      mainly: fr-en
      cost: -0.5
      if_fr:
        - "(y2 / aimer.v|étudier.v|adorer.v|apprendre.v|s'intéresser.v|s'intéresser_à.v :ARG2 x)"
        - "(x :det def :number sg)"
      unless_fr: "(x :ARG1-of y4)"
    - {fr: photographie, mainly: fr-en, cost: -0.5, if_fr: "(x :det mass)"}
    - {fr: photographie, mainly: fr-en, cost: -0.5, if_fr: "(y :compound x)"}
  play:
    - {fr: jeu, mainly: en-fr, cost: -0.5, if_en: "(x :det mass)"}
    - {fr: jeu, mainly: en-fr, cost: -1.5, if_en: "(x :compound (y / word.n))"}
    - {fr: pièce, mainly: en-fr, cost: -2.5, if_en: "(y / new.adj|good.adj|famous.adj :ARG1 x)"}
    - fr: pièce
      mainly: en-fr
      cost: -3.5
      if_en: "(y / see.v|write.v|perform.v|watch.v|rehearse.v|direct.v|stage.v :ARG2 x)"
  receipt:
    - fr: réception
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y / dès.prep|après.prep :ARG2 x)", "(x :ARG1-of (y1 / de.prep))"]
    - {fr: réception, mainly: fr-en, cost: -0.5, if_fr: "(y / accusé.n :compound x)"}
    - fr: réception
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / accusé.n :ARG1-of (p / de.prep :ARG2 x))"
  setting:
    - fr: cadre
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / idéal.adj|magnifique.adj|agréable.adj|naturel.adj :ARG1 x)"
  stage:
    - fr: stade
      mainly: en-fr
      cost: -0.5
      if_en: ["(x :quant (y / this.det|that.det|which.det))", "(y1 / at.prep :ARG2 x)"]
    - fr: stade
      mainly: en-fr
      cost: -1.5
      if_en: "(y / early.adj|advanced.adj|final.adj|late.adj|initial.adj|critical.adj|\
        experimental.adj :ARG1 x)"
    - fr: stade
      mainly: en-fr
      cost: -2.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / disease.n|cancer.n|development.n)))"
    - fr: étape
      mainly: en-fr
      cost: -3.5
      if_en: "(y / first.adj|second.adj|third.adj|fourth.adj|fifth.adj|sixth.adj|seventh.adj|\
        eighth.adj|ninth.adj|tenth.adj|next.adj|last.adj :ARG1 x)"
    - fr: étape
      mainly: en-fr
      cost: -4.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / life.n|process.n|journey.n|project.n|race.n)))"
    - fr: stade
      mainly: fr-en
      cost: -0.5
      if_fr: ["(x :quant (y / ce.det|quel.det))", "(y1 / à.prep :ARG2 x)"]
    - fr: stade
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / avancé.adj|précoce.adj|initial.adj|final.adj|premier.adj|deuxième.adj|\
        second.adj|troisième.adj|quatrième.adj|cinquième.adj|sixième.adj|dernier.adj|critique.adj \
        :ARG1 x)"
    - fr: stade
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / maladie.n|vie.n|développement.n|folie.n|\
        évolution.n|projet.n)))"
  way:
    - {fr: mode, mainly: fr-en, cost: -0.5, if_fr: "(x :compound (y / pensée.n|vie.n))"}
    - fr: mode
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / pensée.n|vie.n)))"
  web:
    - fr: toile
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / naviguer.v|surfer.v|trouver.v|chercher.v :ARG1-of (p / sur.prep :ARG2 x))"
    - {fr: toile, mainly: fr-en, cost: -0.5, if_fr: "(y / tisser.v :ARG2 x)"}
    - fr: toile
      mainly: fr-en
      cost: -0.5
      if_fr: ["(x :ARG1-of (p1 / de.prep :ARG2 (y1 / araignée.n)))", "(x :poss y)"]
  work: {fr: œuvre, mainly: fr-en, cost: -0.5}

rules:
  - en: "(x / free_time.n :number sg)"
    fr: "(x / loisir.n :number pl)"
    mainly: fr-en
    cost: -0.5
    if_fr: ["(y1 / pendant.prep|durant.prep :ARG2 x)", "(x :poss y)"]
  - en: "(x / free_time.n :number sg :det mass)"
    fr: "(x / loisir.n :number pl :det indef)"
    mainly: fr-en
    cost: -0.5
    if_fr: ["(y1 / pendant.prep|durant.prep :ARG2 x)", "(x :poss y)"]
