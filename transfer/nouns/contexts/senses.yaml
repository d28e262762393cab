# Senses that the context chooses: senses.
format: 1

nouns:
  beam:
    - fr: rayon
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / light.n|sunlight.n|sun.n)))"
    - fr: rayon
      mainly: en-fr
      cost: -1.5
      if_en: "(x :compound (y / laser.n|light.n|moon.n|sun.n))"
