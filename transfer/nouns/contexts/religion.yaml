# Senses that the context chooses: religion.
format: 1

nouns:
  heaven:
    - {fr: ciel, mainly: en-fr, cost: -0.5, if_en: "(y / thank.v :ARG2 x)"}
    - {fr: ciel, mainly: en-fr, cost: -1.5, if_en: "(x :number pl)"}
    - fr: ciel
      mainly: en-fr
      cost: -2.5
      if_en: "(y / name.n|gift.n :ARG1-of (p / of.prep :ARG2 x))"
