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
  sunlight:
    - fr: soleil
      mainly: en-fr
      cost: -0.5
      if_en: "(y / beam.n|ray.n :ARG1-of (p / of.prep :ARG2 x))"
    - {fr: soleil, mainly: en-fr, cost: -1.5, if_en: "(y / in.prep :ARG2 x)"}
  sunshine:
    - {fr: soleil, mainly: en-fr, cost: -0.5, if_en: "(x :det mass)"}
    - fr: soleil
      mainly: en-fr
      cost: -1.5
      if_en: ["(y1 / enjoy.v|love.v|like.v :ARG2 x)", "(x :det def)"]
