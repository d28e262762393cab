# Senses that the context chooses, into French: food.
format: 1

nouns:
  dish:
    - {fr: assiette, mainly: en-fr, cost: -0.5, if_en: "(y / break.v|drop.v|stack.v :ARG2 x)"}
    - fr: assiette
      mainly: en-fr
      cost: -1.5
      if_en: "(y / empty.adj|broken.adj|clean.adj :ARG1 x)"
  drink:
    - fr: verre
      mainly: en-fr
      cost: -0.5
      if_en:
        - "(y2 / have.v|buy.v|get.v|offer.v|order.v|pour.v|grab.v|go_for.v|fix.v :ARG2 x)"
        - "(x :det indef :number sg)"
      unless_en: ["(x :ARG1-of (y4 / *.adj))", "(x :ARG1-of (y5 / of.prep))"]
    - {fr: verre, mainly: en-fr, cost: -1.5, if_en: "(x :quant (y / another.det))"}
    - {fr: verre, mainly: en-fr, cost: -2.5, if_en: "(x :count y)"}
    - {fr: verre, mainly: en-fr, cost: -3.5, if_en: "(y / few.adj|last.adj|quick.adj :ARG1 x)"}
    - fr: verre
      mainly: en-fr
      cost: -4.5
      if_en: ["(y1 / for.prep :ARG2 x)", "(x :det indef)"]
      unless_en: "(x :ARG1-of (y3 / *.adj))"
    - fr: gorgée
      mainly: en-fr
      cost: -5.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / water.n)))"
    - fr: verre
      mainly: en-fr
      cost: -6.5
      if_en: ["(y2 / like.v|feel_like.v :ARG2 x)", "(x :det indef :number sg)"]
      unless_en: ["(x :ARG1-of (y4 / *.adj))", "(x :compound y5)"]
  flavor:
    - fr: parfum
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / ice_cream.n|yogurt.n)))"
    - {fr: parfum, mainly: en-fr, cost: -1.5, if_en: "(x :compound (y / ice_cream.n))"}
    - {fr: parfum, mainly: en-fr, cost: -2.5, if_en: "(y / favorite.adj :ARG1 x)"}
    - {fr: parfum, mainly: en-fr, cost: -3.5, if_en: "(x :quant (y / which.det))"}
    - {fr: goût, mainly: en-fr, cost: -4.5, if_en: "(y / have.v|add.v|lose.v|give.v :ARG2 x)"}
  food:
    - fr: cuisine
      mainly: en-fr
      cost: -0.5
      if_en: "(y / french.adj|italian.adj|japanese.adj|chinese.adj|indian.adj|mexican.adj|\
        thai.adj|korean.adj|asian.adj|spanish.adj|greek.adj|american.adj|german.adj|local.adj|\
        traditional.adj|western.adj :ARG1 x)"
    - fr: cuisine
      mainly: en-fr
      cost: -1.5
      if_en: "(x :poss (y / mother.n|mom.n|wife.n|grandmother.n))"
    - {fr: aliment, mainly: en-fr, cost: -2.5, if_en: "(x :number pl)"}
    - {fr: aliment, mainly: en-fr, cost: -3.5, if_en: "(x :det indef :number sg)"}
    - {fr: plat, mainly: en-fr, cost: -5.2, if_en: "(y / favorite.adj :ARG1 x)"}
  jam:
    - fr: pétrin
      mainly: en-fr
      cost: -0.5
      if_en: ["(y1 / in.prep|into.prep :ARG2 x)", "(x :det indef)"]
    - {fr: pétrin, mainly: en-fr, cost: -1.5, if_en: "(y / out_of.prep :ARG2 x)"}
    - fr: bouchon
      mainly: en-fr
      cost: -2.5
      if_en: ["(y / huge.adj|big.adj :ARG1 x)", "(x :det indef)"]
  nut:
    - {fr: écrou, mainly: en-fr, cost: -0.5, if_en: "(y / tighten.v|loosen.v|unscrew.v :ARG2 x)"}
    - {fr: écrou, mainly: en-fr, cost: -1.5, if_en: "(c :op1 x :op2 (y / bolt.n))"}
    - {fr: cinglé, mainly: en-fr, cost: -2.5, if_en: ["(y1 / be.v :ARG2 x)", "(x :det indef)"]}
  oil:
    - fr: pétrole
      mainly: en-fr
      cost: -0.5
      if_en: "(y / price.n|company.n|well.n|field.n|industry.n|tanker.n|crisis.n|production.n|\
        producer.n|import.n|shortage.n :compound x)"
    - fr: pétrole
      mainly: en-fr
      cost: -1.5
      if_en: "(y / price.n|barrel.n|supply.n|production.n|import.n|shortage.n :ARG1-of (p / \
        of.prep :ARG2 x))"
    - fr: pétrole
      mainly: en-fr
      cost: -2.5
      if_en: "(y / discover.v|strike.v|drill.v|find.v|refine.v|extract.v|burn.v|consume.v|\
        transport.v :ARG2 x)"
    - {fr: pétrole, mainly: en-fr, cost: -3.5, if_en: "(y / rich.adj|dependent.adj :ARG2 x)"}
    - fr: pétrole
      mainly: en-fr
      cost: -4.5
      if_en: "(y / depend.v|rely.v|drill.v :ARG1-of (p / on.prep|for.prep :ARG2 x))"
    - {fr: pétrole, mainly: en-fr, cost: -5.5, if_en: "(c :op1 (y / coal.n|gas.n) :op2 x)"}
    - {fr: pétrole, mainly: en-fr, cost: -6.5, if_en: "(c :op1 x :op2 (y / coal.n|gas.n))"}
  pepper:
    - {fr: poivron, mainly: en-fr, cost: -0.5, if_en: "(x :number pl)"}
    - {fr: poivron, mainly: en-fr, cost: -1.5, if_en: "(x :det indef :number sg)"}
    - {fr: poivron, mainly: en-fr, cost: -2.5, if_en: "(y / red.adj|yellow.adj|sweet.adj :ARG1 x)"}
  slice:
    - fr: part
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / pie.n|cake.n|pizza.n)))"
    - fr: rondelle
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / lemon.n|tomato.n|cucumber.n|onion.n|salami.n)))"

rules:
  - en: "(x / grape.n :number pl)"
    fr: "(x / raisin.n :number sg)"
    mainly: en-fr
    cost: -0.5
    if_en: "(y / bunch.n :ARG1-of (p / of.prep :ARG2 x))"
  - en: "(x / grape.n :number pl :det indef)"
    fr: "(x / raisin.n :number sg :det mass)"
    mainly: en-fr
    cost: -0.5
    if_en: "(y / bunch.n :ARG1-of (p / of.prep :ARG2 x))"
  - en: "(x / fruit.n :number sg)"
    fr: "(x / fruit.n :number pl)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :det mass)"
  - en: "(x / fruit.n :number sg :det mass)"
    fr: "(x / fruit.n :number pl :det indef)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :det mass)"
  - en: "(x / fruit.n :number sg)"
    fr: "(x / fruit.n :number pl)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :quant (y / some.det|any.det|more.det|much.det|enough.det|a_lot_of.det|no.det|\
      less.det|plenty_of.det))"
  - en: "(x / fruit.n :number sg :det mass)"
    fr: "(x / fruit.n :number pl :det indef)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :quant (y / some.det|any.det|more.det|much.det|enough.det|a_lot_of.det|no.det|\
      less.det|plenty_of.det))"
  - en: "(x / candy.n :number sg)"
    fr: "(x / bonbon.n :number pl)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :det mass)"
  - en: "(x / candy.n :number sg :det mass)"
    fr: "(x / bonbon.n :number pl :det indef)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :det mass)"
  - en: "(x / candy.n :number sg)"
    fr: "(x / bonbon.n :number pl)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :quant (y / some.det|any.det|more.det|much.det|enough.det|a_lot_of.det|no.det|\
      less.det|plenty_of.det|too_much.det))"
  - en: "(x / candy.n :number sg :det mass)"
    fr: "(x / bonbon.n :number pl :det indef)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :quant (y / some.det|any.det|more.det|much.det|enough.det|a_lot_of.det|no.det|\
      less.det|plenty_of.det|too_much.det))"
  - en: "(x / candy.n :number sg)"
    fr: "(x / bonbon.n :number pl)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :det def)"
  - en: "(x / candy.n :number sg :det mass)"
    fr: "(x / bonbon.n :number pl :det indef)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :det def)"
  - en: "(x / candy.n :number sg)"
    fr: "(x / bonbon.n :number pl)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :poss y)"
  - en: "(x / candy.n :number sg :det mass)"
    fr: "(x / bonbon.n :number pl :det indef)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :poss y)"
  - en: "(x / cereal.n :number sg)"
    fr: "(x / céréale.n :number pl)"
    mainly: en-fr
    cost: -0.5
    unless_en: "(x :det indef)"
  - en: "(x / cereal.n :number sg :det mass)"
    fr: "(x / céréale.n :number pl :det indef)"
    mainly: en-fr
    cost: -0.5
    unless_en: "(x :det indef)"
  - en: "(x / toast.n :number sg)"
    fr: "(x / toast.n :number pl)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :det mass)"
  - en: "(x / toast.n :number sg :det mass)"
    fr: "(x / toast.n :number pl :det indef)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :det mass)"
