# Senses that the context chooses: thought.
format: 1

nouns:
  clue:
    - fr: idée
      mainly: en-fr
      cost: -0.5
      if_en: ["(y / have.v :ARG2 x)", "(y1 / slight.adj|faint.adj :ARG1 x)"]
    - fr: idée
      mainly: en-fr
      cost: -1.5
      if_en: ["(x :quant (y / no.det|any.det))", "(y1 / have.v :ARG2 x)"]
    - fr: idée
      mainly: en-fr
      cost: -2.5
      if_en: ["(y / have.v :ARG2 x)", "(x :det indef :number sg)"]
      unless_en: "(x :ARG1-of (y4 / *.adj))"
  hint: {fr: indice, mainly: fr-en, cost: -0.5, if_fr: ["(y / donner.v :ARG2 x)", "(x :number sg)"]}
  index:
    - {fr: indice, mainly: fr-en, cost: -0.5, if_fr: "(x :compound (y / prix.n|masse.n))"}
    - fr: indice
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / prix.n|masse.n)))"
