# Senses that the context chooses, into English: notions.
format: 1

nouns:
  concern:
    - fr: souci
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / premier.adj|principal.adj|seul.adj|majeur.adj :ARG1 x)"
  essay:
    - fr: essai
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / écrire.v|rédiger.v|lire.v|publier.v :ARG2 x)"
    - fr: essai
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / sur.prep :ARG2 (y / histoire.n|art.n|politique.n|liberté.n|\
        amour.n)))"
  feature:
    - {fr: trait, mainly: fr-en, cost: -0.5, if_fr: "(x :number pl :poss y1)"}
    - fr: trait
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / visage.n)))"
  line:
    - {fr: trait, mainly: fr-en, cost: -0.5, if_fr: "(y / tirer.v|tracer.v :ARG2 x)"}
    - {fr: trait, mainly: fr-en, cost: -0.5, if_fr: "(y / horizontal.adj|vertical.adj :ARG1 x)"}
  material:
    - fr: matière
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / synthétique.adj|inflammable.adj|naturel.adj|dangereux.adj|radioactif.adj|\
        simple.adj :ARG1 x)"
  matter:
    - fr: matière
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / gris.adj|organique.adj|noir.adj :ARG1 x)"
  problem:
    - {fr: souci, mainly: fr-en, cost: -0.5, if_fr: "(x :quant (y / aucun.det))"}
    - {fr: souci, mainly: fr-en, cost: -0.5, if_fr: "(y / avoir.v|poser.v :ARG2 x)"}
    - {fr: souci, mainly: fr-en, cost: -0.5, if_fr: "(x :compound (y / santé.n|argent.n))"}
    - fr: souci
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / santé.n|argent.n)))"
  test:
    - {fr: essai, mainly: fr-en, cost: -0.5, if_fr: "(y / nucléaire.adj :ARG1 x)"}
    - fr: essai
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / vol.n|pilote.n|banc.n|tube.n :compound x)"
    - fr: essai
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / vol.n|pilote.n|banc.n|tube.n :ARG1-of (p / de.prep :ARG2 x))"
  touch:
    - {fr: contact, mainly: fr-en, cost: -0.5, if_fr: "(y / léger.adj|doux.adj|froid.adj :ARG1 x)"}
    - {fr: contact, mainly: fr-en, cost: -0.5, if_fr: "(y / garder.v|perdre.v|rester.v :ARG2 x)"}
  trial:
    - {fr: essai, mainly: fr-en, cost: -0.5, if_fr: "(y / clinique.adj|gratuit.adj :ARG1 x)"}
    - {fr: essai, mainly: fr-en, cost: -0.5, if_fr: "(y / période.n :compound x)"}
    - fr: essai
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / période.n :ARG1-of (p / de.prep :ARG2 x))"
