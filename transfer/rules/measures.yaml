# Ages, sizes and "it is time".
format: 1

rules:
  # It is time.
  - {en: "(x / be_time.v)", fr: "(x / être_temps.v)", cost: -0.5}
  - {en: "(x / be_high_time.v)", fr: "(x / être_grand_temps.v)", cost: -0.5}
  - en: "(v :tense past|present)"
    fr: "(v)"
    mainly: en-fr
    required: en-fr
    if_en: "(x / be_time.v|be_high_time.v :ARG2 v)"

  - en: "(v / be.v :ARG1 (d / today.adv))"
    fr: "(v / être.v :ARG1 (c / ce.pron) :ARG1-of (d / aujourd'hui.adv :hint-position front))"
    mainly: en-fr
    cost: -0.5
  - en: "(v / be.v :ARG1 (d / tomorrow.adv))"
    fr: "(v / être.v :ARG1 (c / ce.pron) :ARG1-of (d / demain.adv :hint-position front))"
    mainly: en-fr
    cost: -0.5
  - en: "(v / be.v :ARG1 (d / yesterday.adv))"
    fr: "(v / être.v :ARG1 (c / ce.pron) :ARG1-of (d / hier.adv :hint-position front))"
    mainly: en-fr
    cost: -0.5

  # Ages and sizes.
  - en: "(x / be.v)"
    fr: "(x / avoir.v)"
    cost: -1
    if_en: "(x :ARG1 (s :class human|pronoun) :ARG2 (y / age.n))"
    unless_en: "(x :ARG1 (s / it.pron|that.pron))"
    if_fr: "(x :ARG2 (y / âge.n))"
    unless_fr: "(y :quant q)"
  - en: "(p :ARG2 n)"
    fr: "(p :ARG2 (y / an.n :number pl :count n))"
    mainly: en-fr
    cost: -0.5
    if_en: ["(a / age.n :ARG1-of (p / of.prep))", "(n / *.num|*0|*1|*2|*3|*4|*5|*6|*7|*8|*9)"]
  - en: "(x / be.v)"
    fr: "(x / de.prep)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :tense t :ARG2 (y :count n))"
  - en: "(x / be.v)"
    fr: "(x / de.prep)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :tense t :ARG2 (y / taille.n|couleur.n))"
  - en: "(x / time.n :det indef :number sg :ARG1-of (l / long.adj :ARG1-of (m / very.adv)))"
    fr: "(x / très_longtemps.adv)"
    mainly: fr-en
  - en: "(x :measure y)"
    fr: "(x :ARG1-of (p / de.prep :ARG2 y))"
    cost: -0.3
    if_en: "(x / *.n)"
    if_fr:
      - "(x :det indef)"
      - "(y :class time|unit :count (n / *.num|*0|*1|*2|*3|*4|*5|*6|*7|*8|*9))"
    unless_fr: ["(y :det d)", "(n :ARG1-of m)"]
  - en: "(x / high.adj|tall.adj :measure y)"
    fr: "(x / faire.v|mesurer.v :ARG2 (y :dimension (a / haut.adj)))"
    cost: -0.5
    if_en: "(x :tense t)"
    unless_en: ["(x :degree d)", "(x :ARG1 (s :class human))"]
  - en: "(x / long.adj :measure y)"
    fr: "(x / faire.v|mesurer.v :ARG2 (y :dimension (a / long.adj)))"
    cost: -0.5
    if_en: "(x :tense t :measure (y :class unit))"
  - en: "(x / wide.adj :measure y)"
    fr: "(x / faire.v|mesurer.v :ARG2 (y :dimension (a / large.adj)))"
    cost: -0.5
    if_en: "(x :tense t)"
  - en: "(x / deep.adj :measure y)"
    fr: "(x / faire.v|mesurer.v :ARG2 (y :dimension (a / profond.adj)))"
    cost: -0.5
    if_en: "(x :tense t)"
  - en: "(x / tall.adj :measure y)"
    fr: "(x / mesurer.v :ARG2 y)"
    cost: -0.4
    if_en: "(x :tense t)"
    unless_en: "(x :degree d)"
    if_fr: "(x :ARG1 (s :class human|pronoun) :ARG2 (y :class unit))"
  - en: "(x / old.adj :measure y)"
    fr: "(x / avoir.v :ARG2 y)"
    cost: -1.5
    if_en: "(x :ARG1 s)"
    unless_en: "(x :degree d)"
    if_fr: "(y / an.n|année.n :count n)"
    unless_fr: "(y :ARG1-of m)"
  - en: "(x / be.v :ARG2 n)"
    fr: "(x / avoir.v :ARG2 (y / an.n :number pl :count n))"
    mainly: en-fr
    cost: -1
    if_en: ["(n / *.num|*0|*1|*2|*3|*4|*5|*6|*7|*8|*9)", "(x :ARG1 (s :class human))"]
    unless_en: "(n :of z)"
  - {en: "(x / old.adj :measure y)", fr: "(x / âgé.adj :measure y)", mainly: en-fr, cost: -0.5}
  - {en: "(x / old.adj :measure y)", fr: "(x / âgé_de.adj :ARG2 y)", mainly: fr-en, cost: -1}
