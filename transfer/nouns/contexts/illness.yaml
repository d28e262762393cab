# Senses that the context chooses: illness.
format: 1

nouns:
  cut:
    - fr: réduction
      mainly: en-fr
      cost: -0.5
      if_en: "(x :compound (y / tax.n|budget.n|price.n|salary.n|wage.n|cost.n))"
    - fr: réduction
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG1-of (p / in.prep :ARG2 (y / salary.n|pay.n|price.n|tax.n)))"
    - fr: part
      mainly: en-fr
      cost: -2.5
      if_en: ["(y1 / want.v|get.v|take.v :ARG2 x)", "(x :poss y)"]
    - fr: morceau
      mainly: en-fr
      cost: -3.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / meat.n|beef.n)))"
  disorder:
    - {fr: désordre, mainly: en-fr, cost: -0.5, if_en: "(y / in.prep :ARG2 x)"}
    - {fr: désordre, mainly: en-fr, cost: -1.5, if_en: "(x :det mass)"}
  stroke:
    - fr: coup
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / genius.n|pen.n|brush.n|midnight.n|fate.n|\
        lightning.n)))"
    - {fr: coup, mainly: en-fr, cost: -1.5, if_en: "(x :compound (y / brush.n))"}
    - fr: AVC
      mainly: en-fr
      cost: -2.5
      if_en: ["(y / have.v|suffer.v :ARG2 x)", "(x :det indef)"]
      unless_en: "(x :ARG1-of (y3 / of.prep))"
    - fr: AVC
      mainly: en-fr
      cost: -3.5
      if_en: ["(y / of.prep|from.prep :ARG2 x)", "(x :det indef)"]
      unless_en: "(x :ARG1-of (y3 / of.prep))"
