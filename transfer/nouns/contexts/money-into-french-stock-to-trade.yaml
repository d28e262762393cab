# Senses that the context chooses, into French: money.
format: 1

nouns:
  stock:
    - fr: stock
      mainly: en-fr
      cost: -0.5
      if_en: ["(y / in.prep|out_of.prep :ARG2 x)", "(x :det mass)"]
    - fr: stock
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / food.n|goods.n)))"
    - {fr: stock, mainly: en-fr, cost: -2.5, if_en: "(y / take.v :ARG2 x)"}
    - fr: bouillon
      mainly: en-fr
      cost: -3.5
      if_en: "(x :compound (y / chicken.n|beef.n|vegetable.n|fish.n))"
    - {fr: bourse, mainly: en-fr, cost: -4.5, if_en: "(y / crash.n :compound x)"}
  supply:
    - fr: approvisionnement
      mainly: en-fr
      cost: -0.5
      if_en: "(x :compound (y / water.n|food.n|blood.n|power.n|energy.n|oil.n|gas.n))"
    - fr: approvisionnement
      mainly: en-fr
      cost: -1.5
      if_en: "(y / continuous.adj|steady.adj|constant.adj :ARG1 x)"
    - {fr: offre, mainly: en-fr, cost: -2.5, if_en: "(c :op1 x :op2 (y / demand.n))"}
    - fr: réserve
      mainly: en-fr
      cost: -3.5
      if_en: ["(x :ARG1-of (y1 / of.prep))", "(x :number sg)"]
  tip:
    - fr: conseil
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1-of (p / on.prep|for.prep|about.prep :ARG2 (y / life.n)))"
    - fr: conseil
      mainly: en-fr
      cost: -1.5
      if_en: "(y / useful.adj|helpful.adj|practical.adj|hot.adj|few.adj|handy.adj :ARG1 x)"
    - fr: conseil
      mainly: en-fr
      cost: -2.5
      if_en: "(y / share.v|need.v|offer.v|follow.v :ARG2 x)"
    - fr: conseil
      mainly: en-fr
      cost: -3.5
      if_en:
        - "(y1 / give.v|have.v :ARG2 x)"
        - "(x :quant (y2 / any.det|some.det))"
        - "(x :number pl)"
    - fr: bout
      mainly: en-fr
      cost: -4.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / tongue.n|finger.n|nose.n|toe.n|tail.n)))"
    - fr: pointe
      mainly: en-fr
      cost: -5.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / iceberg.n|pencil.n|knife.n|pen.n|island.n|\
        needle.n|spear.n)))"
  trade:
    - {fr: métier, mainly: en-fr, cost: -0.5, if_en: "(y / learn.v|teach.v|practice.v :ARG2 x)"}
    - {fr: métier, mainly: en-fr, cost: -1.5, if_en: "(y / by.prep :ARG2 x)"}
    - fr: métier
      mainly: en-fr
      cost: -2.5
      if_en: "(y / trick.n|tool.n :ARG1-of (p / of.prep :ARG2 x))"
    - fr: échange
      mainly: en-fr
      cost: -3.5
      if_en: ["(y1 / fair.adj|good.adj :ARG1 x)", "(x :det indef)"]
    - {fr: échange, mainly: en-fr, cost: -4.5, if_en: ["(y / make.v :ARG2 x)", "(x :det indef)"]}

rules:
  - en: "(x / property.n :number sg)"
    fr: "(x / bien.n :number pl)"
    mainly: en-fr
    cost: -0.5
    if_en:
      - "(y1 / leave.v|pass_on.v|inherit.v|divide.v|lose.v|bequeath.v|seize.v|confiscate.v|give.v \
        :ARG2 x)"
      - "(x :poss y)"
  - en: "(x / property.n :number sg :det mass)"
    fr: "(x / bien.n :number pl :det indef)"
    mainly: en-fr
    cost: -0.5
    if_en:
      - "(y1 / leave.v|pass_on.v|inherit.v|divide.v|lose.v|bequeath.v|seize.v|confiscate.v|give.v \
        :ARG2 x)"
      - "(x :poss y)"
  - en: "(x / property.n :number sg)"
    fr: "(x / bien.n :number pl)"
    mainly: en-fr
    cost: -0.5
    if_en: "(y / stolen.adj|personal.adj :ARG1 x)"
  - en: "(x / property.n :number sg :det mass)"
    fr: "(x / bien.n :number pl :det indef)"
    mainly: en-fr
    cost: -0.5
    if_en: "(y / stolen.adj|personal.adj :ARG1 x)"
  - en: "(x / property.n :number sg)"
    fr: "(x / bien.n :number pl)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :whole y)"
  - en: "(x / property.n :number sg :det mass)"
    fr: "(x / bien.n :number pl :det indef)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :whole y)"
  - en: "(x / supply.n :number pl)"
    fr: "(x / fourniture.n :number pl)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :compound (y / office.n|school.n|art.n))"
  - en: "(x / sale.n :number sg)"
    fr: "(x / soldes.n :number pl)"
    mainly: en-fr
    cost: -0.5
    if_en: ["(y1 / have.v|hold.v|there_be.v :ARG2 x)", "(x :det indef)"]
  - en: "(x / sale.n :number sg)"
    fr: "(x / soldes.n :number pl)"
    mainly: en-fr
    cost: -0.5
    if_en: "(y / big.adj|annual.adj :ARG1 x)"
  - en: "(x / sale.n :number sg)"
    fr: "(x / soldes.n :number pl)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :compound (y / summer.n|winter.n|spring.n|bargain.n))"
  - en: "(x / fee.n :number pl)"
    fr: "(x / honoraires.n :number pl)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :poss (y / lawyer.n|doctor.n))"
  - en: "(x / fee.n :number pl)"
    fr: "(x / honoraires.n :number pl)"
    mainly: en-fr
    cost: -0.5
    if_en: "(y / legal.adj :ARG1 x)"
  - en: "(x / fee.n :number pl)"
    fr: "(x / honoraires.n :number pl)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :compound (y / lawyer.n|attorney.n|doctor.n))"
  - en: "(x / income.n :number sg)"
    fr: "(x / revenu.n :number pl)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :poss y)"
  - en: "(x / income.n :number sg :det mass)"
    fr: "(x / revenu.n :number pl :det indef)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :poss y)"
