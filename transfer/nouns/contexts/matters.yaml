# Senses that the context chooses: matters.
format: 1

nouns:
  yard measure:
    - {fr: yard, mainly: en-fr, cost: -1.2, if_en: "(x :count y)"}
    - {fr: yard, mainly: en-fr, cost: -2.2, if_en: ["(x :ARG1-of (y / of.prep))", "(x :det indef)"]}
