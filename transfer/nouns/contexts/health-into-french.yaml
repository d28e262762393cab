# Senses that the context chooses, into French: health.
format: 1

nouns:
  cold illness:
    - {fr: rhume, mainly: en-fr, cost: -1.2, if_en: "(x :det indef)"}
    - {fr: rhume, mainly: en-fr, cost: -2.2, if_en: "(x :poss y)"}
    - {fr: rhume, mainly: en-fr, cost: -3.2, if_en: "(x :number pl)"}
  diet:
    - fr: alimentation
      mainly: en-fr
      cost: -0.5
      if_en: "(y / healthy.adj|balanced.adj|poor.adj|varied.adj|unhealthy.adj|good.adj|bad.adj|\
        daily.adj :ARG1 x)"
    - fr: alimentation
      mainly: en-fr
      cost: -1.5
      if_en: ["(y1 / change.v|improve.v|watch.v :ARG2 x)", "(x :poss y)"]
    - fr: alimentation
      mainly: en-fr
      cost: -2.5
      if_en: ["(y / in.prep :ARG2 x)", "(x :poss y1)"]
  drug:
    - fr: médicament
      mainly: en-fr
      cost: -0.5
      if_en: "(y / new.adj|experimental.adj|effective.adj|powerful.adj :ARG1 x)"
    - fr: médicament
      mainly: en-fr
      cost: -1.5
      if_en: "(x :compound (y / prescription.n|cancer.n|wonder.n|miracle.n))"
    - fr: médicament
      mainly: en-fr
      cost: -2.5
      if_en: "(y / prescribe.v|develop.v|approve.v|test.v|administer.v :ARG2 x)"
    - {fr: médicament, mainly: en-fr, cost: -3.5, if_en: "(y / company.n|allergy.n :compound x)"}
    - {fr: médicament, mainly: en-fr, cost: -4.5, if_en: "(y / cure.v|relieve.v|work.v :ARG1 x)"}
    - fr: médicament
      mainly: en-fr
      cost: -5.5
      if_en: "(y / effect.n|side_effect.n :ARG1-of (p / of.prep :ARG2 x))"
  medicine:
    - {fr: médecine, mainly: en-fr, cost: -0.5, if_en: "(y / study.v|practice.v|teach.v :ARG2 x)"}
    - fr: médecine
      mainly: en-fr
      cost: -1.5
      if_en: "(y / modern.adj|chinese.adj|traditional.adj|alternative.adj|western.adj|\
        preventive.adj|internal.adj :ARG1 x)"
    - fr: médecine
      mainly: en-fr
      cost: -2.5
      if_en: "(y / field.n|doctor.n|professor.n|history.n|student.n|faculty.n :ARG1-of (p / \
        of.prep :ARG2 x))"
    - {fr: médecine, mainly: en-fr, cost: -3.5, if_en: ["(y / in.prep :ARG2 x)", "(x :det mass)"]}
    - {fr: remède, mainly: en-fr, cost: -4.5, if_en: "(y / good.adj :ARG1 x)"}
  rest:
    - fr: reste
      mainly: en-fr
      cost: -0.5
      if_en: "(x :det def :number sg)"
      unless_en: ["(x :rel y3)", "(x :ARG1-of (y4 / *.adj))"]
  surgery:
    - fr: chirurgie
      mainly: en-fr
      cost: -0.5
      if_en: "(y / plastic.adj|modern.adj|general.adj|dental.adj :ARG1 x)"
    - fr: chirurgie
      mainly: en-fr
      cost: -1.5
      if_en: "(y / study.v|practice.v|specialize.v :ARG2 x)"

rules:
  - en: "(x / medicine.n :number sg)"
    fr: "(x / médicament.n :number pl)"
    mainly: en-fr
    cost: -0.5
    if_en: ["(y1 / take.v|need.v|buy.v|prescribe.v|give.v|get.v|bring.v :ARG2 x)", "(x :det mass)"]
  - en: "(x / medicine.n :number sg :det mass)"
    fr: "(x / médicament.n :number pl :det indef)"
    mainly: en-fr
    cost: -0.5
    if_en: ["(y1 / take.v|need.v|buy.v|prescribe.v|give.v|get.v|bring.v :ARG2 x)", "(x :det mass)"]
  - en: "(x / medicine.n :number sg)"
    fr: "(x / médicament.n :number pl)"
    mainly: en-fr
    cost: -0.5
    if_en: ["(y1 / take.v|forget.v :ARG2 x)", "(x :poss y)"]
  - en: "(x / medicine.n :number sg :det mass)"
    fr: "(x / médicament.n :number pl :det indef)"
    mainly: en-fr
    cost: -0.5
    if_en: ["(y1 / take.v|forget.v :ARG2 x)", "(x :poss y)"]
  - en: "(x / medicine.n :number sg)"
    fr: "(x / médicament.n :number pl)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :quant (y / any.det|some.det|much.det|no.det))"
  - en: "(x / medicine.n :number sg :det mass)"
    fr: "(x / médicament.n :number pl :det indef)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :quant (y / any.det|some.det|much.det|no.det))"
  - en: "(x / drug.n :number pl)"
    fr: "(x / drogue.n :number sg)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :det indef)"
    unless_en: ["(x :ARG1-of (y2 / *.adj))", "(x :compound y3)"]
  - en: "(x / drug.n :number pl :det indef)"
    fr: "(x / drogue.n :number sg :det mass)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :det indef)"
    unless_en: ["(x :ARG1-of (y2 / *.adj))", "(x :compound y3)"]
