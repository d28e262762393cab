# Senses that the context chooses: pastimes.
format: 1

nouns:
  treat:
    - fr: plaisir
      mainly: en-fr
      cost: -0.5
      if_en: ["(y / real.adj|rare.adj|special.adj :ARG1 x)", "(y1 / be.v :ARG2 x)"]
