# The name of a language has the definite article in French, and none in English.
format: 1

rules:
  - en: "(x :det mass)"
    fr: "(x :det def)"
    only: fr-en
    cost: -0.25
    if_fr: "(x / français.n|anglais.n|allemand.n|espagnol.n|italien.n|portugais.n|néerlandais.n)"
    unless_fr: ["(x :rel r)", "(x :ARG1-of (p / *.prep))"]
  - en: "(x :det mass)"
    fr: "(x :det def)"
    only: fr-en
    cost: -0.25
    if_fr: "(x / chinois.n|japonais.n|coréen.n|russe.n|arabe.n|latin.n|grec.n|espéranto.n)"
    unless_fr: ["(x :rel r)", "(x :ARG1-of (p / *.prep))"]
