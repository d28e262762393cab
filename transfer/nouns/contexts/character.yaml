# Senses that the context chooses: character.
format: 1

nouns:
  awareness:
    - fr: conscience
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / danger.n|problème.n|risque.n)))"
  behavior:
    - fr: conduite
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :poss y)"
      unless_fr: "(y2 / dangereux.adj|prudent.adj :ARG1 x)"
    - fr: conduite
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / bon.adj|mauvais.adj|honteux.adj|étrange.adj|inacceptable.adj :ARG1 x)"
    - {fr: conduite, mainly: fr-en, cost: -0.5, if_fr: "(y / code.n|ligne.n|règle.n :compound x)"}
    - fr: conduite
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / code.n|ligne.n|règle.n :ARG1-of (p / de.prep :ARG2 x))"
  consciousness:
    - {fr: conscience, mainly: fr-en, cost: -0.5, if_fr: "(y / perdre.v|reprendre.v :ARG2 x)"}
  credit:
    - fr: mérite
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / attribuer.v|revenir.v|prendre.v|accorder.v :ARG2 x)"
    - {fr: mérite, mainly: fr-en, cost: -0.5, if_fr: "(y / revenir.v :ARG1 x)"}
    - {fr: mérite, mainly: fr-en, cost: -0.5, if_fr: "(x :whole y)"}
  mistake:
    - fr: bêtise
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y2 / faire.v|commettre.v :ARG2 x)", "(x :det indef :number sg)"]
  nerve:
    - {fr: culot, mainly: en-fr, cost: -0.5, if_en: ["(y / have.v :ARG2 x)", "(x :number sg)"]}
    - fr: culot
      mainly: en-fr
      cost: -1.5
      if_en: "(x :quant (y / some.det|a_lot_of.det|which.det))"
    - {fr: culot, mainly: en-fr, cost: -2.5, if_en: "(x :det def :ARG2 y1)"}
    - fr: sang-froid
      mainly: en-fr
      cost: -3.5
      if_en: ["(y2 / lose.v|keep.v :ARG2 x)", "(x :poss y :number sg)"]
  pipe:
    - {fr: conduite, mainly: fr-en, cost: -0.5, if_fr: "(x :compound (y / eau.n|gaz.n))"}
    - fr: conduite
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / eau.n|gaz.n)))"
  stupidity:
    - {fr: bêtise, mainly: fr-en, cost: -0.5, if_fr: "(x :poss y :number sg)"}
    - {fr: bêtise, mainly: fr-en, cost: -0.5, if_fr: "(y / humain.adj :ARG1 x)"}
    - {fr: bêtise, mainly: fr-en, cost: -0.5, if_fr: "(x :det def :number sg)"}
  temper:
    - {fr: sang-froid, mainly: en-fr, cost: -0.5, if_en: "(y / lose.v|keep.v :ARG2 x)"}
    - fr: sang-froid
      mainly: en-fr
      cost: -1.5
      if_en: ["(y1 / control.v :ARG2 x)", "(x :poss y)"]
      unless_en: "(x :ARG1-of (y3 / *.adj))"
  will:
    - fr: testament
      mainly: en-fr
      cost: -0.5
      if_en: "(y / write.v|make.v|read.v|change.v|draw_up.v|sign.v|leave.v|contest.v|draft.v \
        :ARG2 x)"
    - {fr: testament, mainly: en-fr, cost: -1.5, if_en: ["(y1 / in.prep :ARG2 x)", "(x :poss y)"]}
    - {fr: testament, mainly: en-fr, cost: -2.5, if_en: "(y / last.adj :ARG1 x)"}

rules:
  - en: "(x / nonsense.n :number sg)"
    fr: "(x / bêtise.n :number pl)"
    mainly: fr-en
    cost: -1.2
    if_fr: "(y / dire.v|raconter.v|écouter.v|croire.v :ARG2 x)"
  - en: "(x / nonsense.n :number sg :det mass)"
    fr: "(x / bêtise.n :number pl :det indef)"
    mainly: fr-en
    cost: -1.2
    if_fr: "(y / dire.v|raconter.v|écouter.v|croire.v :ARG2 x)"
