# Senses that the context chooses: changes.
format: 1

nouns:
  bill:
    - fr: coupure
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y / petit.adj|gros.adj :ARG1 x)", "(x :number pl)"]
  clipping:
    - {fr: coupure, mainly: fr-en, cost: -0.5, if_fr: "(x :compound (y / journal.n|presse.n))"}
    - fr: coupure
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / journal.n|presse.n)))"
  cut:
    - fr: coupure
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / à.prep|sur.prep :ARG2 (y / doigt.n|main.n|bras.n|jambe.n|\
        visage.n)))"
  rest:
    - fr: suite
      mainly: fr-en
      cost: -0.5
      if_fr: ["(x :ARG1-of (p1 / de.prep :ARG2 (y1 / histoire.n|phrase.n)))", "(x :det def)"]
    - fr: suite
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / connaître.v|raconter.v|deviner.v|attendre.v|entendre.v|savoir.v :ARG2 x)"
  sequel:
    - fr: suite
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / film.n|livre.n|roman.n)))"
  series: {fr: suite, mainly: fr-en, cost: -0.5, if_fr: "(x :det indef :compound y1)"}
  suite:
    - {fr: suite, mainly: fr-en, cost: -0.5, if_fr: "(y / réserver.v :ARG2 x)"}
    - {fr: suite, mainly: fr-en, cost: -0.5, if_fr: "(y / présidentiel.adj :ARG1 x)"}
