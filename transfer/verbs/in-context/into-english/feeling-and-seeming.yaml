# French verbs whose sense turns on their neighbours: feeling and seeming.
format: 1

verbs:
  smell:
    - fr: sentir
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / odeur.n|parfum.n|fumée.n|gaz.n|haleine.n|fleur.n|rose.n|alcool.n|\
        poisson.n|café.n|tabac.n|ail.n))"
    - fr: sentir
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1 (s / *.n))"
      unless_fr:
        - "(x :ARG1 (s :class human|animal))"
        - "(x :ARG2 (y / *.v))"
        - "(x :ARG2 (y :tense t))"
