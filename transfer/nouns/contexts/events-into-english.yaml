# Senses that the context chooses, into English: events.
format: 1

nouns:
  aptitude:
    - fr: disposition
      mainly: fr-en
      cost: -0.5
      if_fr:
        - "(x :ARG1-of (p1 / pour.prep :ARG2 (y1 / musique.n|langue.n|dessin.n)))"
        - "(x :number pl)"
  assistance:
    - fr: assistance
      mainly: fr-en
      cost: -1.2
      if_fr: "(y / demander.v|fournir.v|offrir.v|apporter.v|prêter.v :ARG2 x)"
    - fr: assistance
      mainly: fr-en
      cost: -1.2
      if_fr: "(y / technique.adj|médical.adj|financier.adj|juridique.adj :ARG1 x)"
  audience:
    - fr: assistance
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / membre.n :ARG1-of (p / de.prep :ARG2 x))"
    - {fr: assistance, mainly: fr-en, cost: -0.5, if_fr: "(y / dans.prep|devant.prep :ARG2 x)"}
    - {fr: assistance, mainly: fr-en, cost: -0.5, if_fr: "(y / applaudir.v|rire.v :ARG1 x)"}
  burden:
    - fr: charge
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / lourd.adj :ARG1 x)"
      unless_fr: "(y2 / porter.v|soulever.v|transporter.v :ARG2 x)"
    - {fr: charge, mainly: fr-en, cost: -0.5, if_fr: "(y / être.v|devenir.v :ARG2 x)"}
  charge:
    - {fr: charge, mainly: fr-en, cost: -0.5, if_fr: "(y / retenir.v|abandonner.v :ARG2 x)"}
    - {fr: charge, mainly: fr-en, cost: -0.5, if_fr: "(y / en.prep :ARG2 x)"}
    - fr: charge
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / contre.prep :ARG2 (y / homme.n)))"
    - {fr: charge, mainly: fr-en, cost: -0.5, if_fr: "(y / électrique.adj|explosif.adj :ARG1 x)"}
  clap:
    - {fr: coup, mainly: fr-en, cost: -0.5, if_fr: "(x :compound (y / tonnerre.n))"}
    - fr: coup
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / tonnerre.n)))"
  coat:
    - {fr: coup, mainly: fr-en, cost: -0.5, if_fr: "(x :compound (y / peinture.n))"}
    - fr: coup
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / peinture.n)))"
  disposal: {fr: disposition, mainly: fr-en, cost: -0.5, if_fr: "(y / à.prep :ARG2 x)"}
  drink: {fr: coup, mainly: fr-en, cost: -0.5, if_fr: "(y / boire.v :ARG2 x)"}
  encounter:
    - {fr: rencontre, mainly: fr-en, cost: -0.5, if_fr: "(y / étrange.adj|inattendu.adj :ARG1 x)"}
  extent:
    - fr: mesure
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y / dans.prep :ARG2 x)", "(y1 / certain.adj|large.adj :ARG1 x)"]
    - fr: mesure
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y / dans.prep :ARG2 x)", "(x :quant (y1 / quel.det))"]
  gust:
    - {fr: coup, mainly: fr-en, cost: -0.5, if_fr: "(x :compound (y / vent.n))"}
    - {fr: coup, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / vent.n)))"}
  knock:
    - {fr: coup, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG1-of (p / à.prep :ARG2 (y / porte.n)))"}
  layout:
    - fr: disposition
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / site.n|site_web.n|pièce.n|clavier.n|page.n|\
        maison.n)))"
  measurement:
    - {fr: mesure, mainly: fr-en, cost: -0.5, if_fr: "(y / exact.adj|précis.adj :ARG1 x)"}
    - {fr: mesure, mainly: fr-en, cost: -0.5, if_fr: "(x :number pl :poss y1)"}
  move: {fr: coup, mainly: fr-en, cost: -0.5, if_fr: "(y / jouer.v|préparer.v :ARG2 x)"}
  rescue:
    - {fr: secours, mainly: fr-en, cost: -0.5, if_fr: "(y :compound x)"}
    - {fr: secours, mainly: fr-en, cost: -0.5, if_fr: ["(y1 / à.prep :ARG2 x)", "(x :poss y)"]}
  shot:
    - {fr: coup, mainly: fr-en, cost: -0.5, if_fr: "(y / tirer.v :ARG2 x)"}
    - fr: coup
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :compound (y / fusil.n|pistolet.n|canon.n|revolver.n))"
    - fr: coup
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / fusil.n|pistolet.n|canon.n|revolver.n)))"
  stroke:
    - {fr: coup, mainly: fr-en, cost: -0.5, if_fr: "(x :compound (y / génie.n|pinceau.n|soleil.n))"}
    - fr: coup
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / génie.n|pinceau.n|soleil.n)))"
  try:
    - fr: coup
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y / premier.adj :ARG1 x)", "(y1 / de.prep :ARG2 x)"]

rules:
  - {en: "(x / care.n :number sg)", fr: "(x / soin.n :number pl)", mainly: fr-en, cost: -0.5}
  - en: "(x / care.n :number sg :det mass)"
    fr: "(x / soin.n :number pl :det indef)"
    mainly: fr-en
    cost: -0.5
  - {en: "(x / help.n :number sg)", fr: "(x / secours.n :number pl)", mainly: fr-en, cost: -0.5}
  - en: "(x / help.n :number sg :det mass)"
    fr: "(x / secours.n :number pl :det indef)"
    mainly: fr-en
    cost: -0.5
  - {en: "(x / damage.n :number sg)", fr: "(x / dommage.n :number pl)", mainly: fr-en, cost: -0.5}
  - en: "(x / damage.n :number sg :det mass)"
    fr: "(x / dommage.n :number pl :det indef)"
    mainly: fr-en
    cost: -0.5
  - en: "(x / waste.n :number sg)"
    fr: "(x / déchet.n :number pl)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(y / nucléaire.adj|toxique.adj|radioactif.adj|industriel.adj|chimique.adj|\
      dangereux.adj :ARG1 x)"
  - en: "(x / waste.n :number sg :det mass)"
    fr: "(x / déchet.n :number pl :det indef)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(y / nucléaire.adj|toxique.adj|radioactif.adj|industriel.adj|chimique.adj|\
      dangereux.adj :ARG1 x)"
