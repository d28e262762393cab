# Senses that the context chooses: wildlife.
format: 1

nouns:
  seal:
    - {fr: sceau, mainly: en-fr, cost: -0.5, if_en: "(y / official.adj|royal.adj :ARG1 x)"}
    - fr: sceau
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / approval.n)))"
    - {fr: sceau, mainly: en-fr, cost: -2.5, if_en: "(y / break.v|put.v|bear.v :ARG2 x)"}
    - {fr: sceau, mainly: en-fr, cost: -3.5, if_en: "(x :compound (y / wax.n))"}
