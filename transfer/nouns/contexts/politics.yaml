# Senses that the context chooses: politics.
format: 1

nouns:
  custom: {fr: habitude, mainly: en-fr, cost: -0.5, if_en: "(x :poss y :number sg)"}
  side: {fr: parti, mainly: fr-en, cost: -0.5, if_fr: "(y / prendre.v :ARG2 x)"}
  vote:
    - {fr: voix, mainly: en-fr, cost: -0.5, if_en: "(x :count y)"}
    - fr: voix
      mainly: en-fr
      cost: -1.5
      if_en: ["(y1 / get.v|win.v|receive.v|count.v|need.v|gain.v :ARG2 x)", "(x :number pl)"]
    - fr: voix
      mainly: en-fr
      cost: -2.5
      if_en: "(y / majority.n|number.n :ARG1-of (p / of.prep :ARG2 x))"
