# Senses that the context chooses, into French: events.
format: 1

nouns:
  act:
    - {fr: loi, mainly: en-fr, cost: -0.5, if_en: "(y / pass.v|repeal.v :ARG2 x)"}
    - fr: numéro
      mainly: en-fr
      cost: -1.5
      if_en: "(x :compound (y / circus.n|comedy.n|magic.n))"
    - fr: comédie
      mainly: en-fr
      cost: -2.5
      if_en: ["(y1 / be.v|put_on.v :ARG2 x)", "(x :det indef)"]
      unless_en: "(x :ARG1-of y3)"
  arrangement:
    - fr: disposition
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / furniture.n|room.n|table.n|seat.n|chair.n)))"
    - fr: disposition
      mainly: en-fr
      cost: -1.5
      if_en: ["(y1 / make.v :ARG2 x)", "(x :number pl)"]
    - {fr: composition, mainly: en-fr, cost: -2.5, if_en: "(x :compound (y / flower.n))"}
  care:
    - {fr: garde, mainly: en-fr, cost: -0.5, if_en: ["(y / in.prep :ARG2 x)", "(x :poss y1)"]}
    - {fr: garde, mainly: en-fr, cost: -1.5, if_en: "(x :compound (y / child.n|day.n))"}
  crash:
    - fr: krach
      mainly: en-fr
      cost: -0.5
      if_en: "(x :compound (y / stock_market.n|market.n|stock.n))"
    - {fr: fracas, mainly: en-fr, cost: -1.5, if_en: "(y / hear.v :ARG2 x)"}
    - {fr: fracas, mainly: en-fr, cost: -2.5, if_en: "(y / loud.adj :ARG1 x)"}
    - {fr: fracas, mainly: en-fr, cost: -3.5, if_en: "(y / with.prep :ARG2 x)"}
  drop:
    - fr: baisse
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1-of (p / in.prep :ARG2 (y / temperature.n|price.n|sale.n|pressure.n|\
        production.n|demand.n|profit.n|number.n)))"
    - fr: baisse
      mainly: en-fr
      cost: -1.5
      if_en: "(y / sharp.adj|sudden.adj|steep.adj|significant.adj :ARG1 x)"
    - {fr: baisse, mainly: en-fr, cost: -2.5, if_en: "(x :compound (y / price.n|temperature.n))"}
  escape:
    - {fr: fuite, mainly: en-fr, cost: -0.5, if_en: ["(y1 / make.v :ARG2 x)", "(x :poss y)"]}
    - {fr: fuite, mainly: en-fr, cost: -1.5, if_en: "(y / route.n :compound x)"}
  exchange:
    - {fr: change, mainly: en-fr, cost: -0.5, if_en: "(y / foreign.adj :ARG1 x)"}
    - {fr: change, mainly: en-fr, cost: -1.5, if_en: "(x :compound (y / currency.n|money.n))"}
  mess:
    - fr: pétrin
      mainly: en-fr
      cost: -0.5
      if_en: ["(y / into.prep|out_of.prep :ARG2 x)", "(x :quant (y1 / this.det|that.det))"]
    - fr: pétrin
      mainly: en-fr
      cost: -1.5
      if_en: ["(y / in.prep|into.prep :ARG2 x)", "(x :det indef)"]
    - fr: pétrin
      mainly: en-fr
      cost: -2.5
      if_en: "(y / get_out.v|get.v :ARG1-of (p / of.prep|out_of.prep :ARG2 x))"
    - fr: gâchis
      mainly: en-fr
      cost: -3.5
      if_en: ["(y / make.v :ARG2 x)", "(x :ARG1-of (y1 / of.prep))"]
    - fr: désastre
      mainly: en-fr
      cost: -4.5
      if_en:
        - "(v / be.v :ARG1 (s / life.n|marriage.n|hair.n|situation.n) :ARG2 x)"
        - "(x :det indef)"
  move:
    - fr: coup
      mainly: en-fr
      cost: -0.5
      if_en: "(y / smart.adj|good.adj|bad.adj|clever.adj|next.adj|brilliant.adj|bold.adj|\
        stupid.adj|wise.adj|risky.adj :ARG1 x)"
    - {fr: coup, mainly: en-fr, cost: -1.5, if_en: "(x :compound (y / chess.n))"}
    - {fr: geste, mainly: en-fr, cost: -2.5, if_en: "(y / false.adj|sudden.adj|wrong.adj :ARG1 x)"}
    - fr: déménagement
      mainly: en-fr
      cost: -3.5
      if_en: "(x :ARG1-of (p / to.prep :ARG2 (y :class place)))"
    - fr: déménagement
      mainly: en-fr
      cost: -4.5
      if_en: ["(y / after.prep|before.prep|since.prep :ARG2 x)", "(x :det def)"]
    - {fr: pas, mainly: en-fr, cost: -5.5, if_en: "(y / first.adj :ARG1 x)"}
    - {fr: pas, mainly: en-fr, cost: -6.5, if_en: "(x :compound (y / dance.n))"}
  opening:
    - {fr: poste vacant, mainly: en-fr, cost: -0.5, if_en: "(x :compound (y / job.n))"}
    - fr: poste vacant
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG1-of (p / for.prep :ARG2 (y / secretary.n|teacher.n|engineer.n|waiter.n)))"
  touch:
    - fr: touche
      mainly: en-fr
      cost: -0.5
      if_en: "(y / personal.adj|final.adj|nice.adj|feminine.adj|human.adj|special.adj :ARG1 x)"
    - fr: touche
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / color.n|humor.n|irony.n|class.n|sadness.n)))"
    - {fr: main, mainly: en-fr, cost: -2.5, if_en: ["(y1 / lose.v :ARG2 x)", "(x :poss y)"]}
  waste:
    - {fr: perte, mainly: en-fr, cost: -0.5, if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / time.n)))"}

rules:
  - en: "(x / care.n :number sg)"
    fr: "(x / soin.n :number pl)"
    mainly: en-fr
    cost: -0.5
    if_en: ["(y1 / need.v|receive.v|provide.v|require.v|get.v|give.v :ARG2 x)", "(x :det mass)"]
  - en: "(x / care.n :number sg :det mass)"
    fr: "(x / soin.n :number pl :det indef)"
    mainly: en-fr
    cost: -0.5
    if_en: ["(y1 / need.v|receive.v|provide.v|require.v|get.v|give.v :ARG2 x)", "(x :det mass)"]
  - en: "(x / care.n :number sg)"
    fr: "(x / soin.n :number pl)"
    mainly: en-fr
    cost: -0.5
    if_en: "(y / medical.adj|dental.adj|special.adj|good.adj|proper.adj|intensive.adj :ARG1 x)"
    unless_en: ["(y2 / take.v :ARG2 x)", "(y3 / with.prep :ARG2 x)"]
  - en: "(x / care.n :number sg :det mass)"
    fr: "(x / soin.n :number pl :det indef)"
    mainly: en-fr
    cost: -0.5
    if_en: "(y / medical.adj|dental.adj|special.adj|good.adj|proper.adj|intensive.adj :ARG1 x)"
    unless_en: ["(y2 / take.v :ARG2 x)", "(y3 / with.prep :ARG2 x)"]
  - en: "(x / waste.n :number sg)"
    fr: "(x / déchet.n :number pl)"
    mainly: en-fr
    cost: -0.5
    if_en: "(y / nuclear.adj|toxic.adj|radioactive.adj|industrial.adj|hazardous.adj|chemical.adj|\
      organic.adj :ARG1 x)"
  - en: "(x / waste.n :number sg :det mass)"
    fr: "(x / déchet.n :number pl :det indef)"
    mainly: en-fr
    cost: -0.5
    if_en: "(y / nuclear.adj|toxic.adj|radioactive.adj|industrial.adj|hazardous.adj|chemical.adj|\
      organic.adj :ARG1 x)"
  - en: "(x / waste.n :number sg)"
    fr: "(x / déchet.n :number pl)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :compound (y / household.n|plastic.n|food.n))"
  - en: "(x / waste.n :number sg :det mass)"
    fr: "(x / déchet.n :number pl :det indef)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :compound (y / household.n|plastic.n|food.n))"
  - en: "(x / waste.n :number sg)"
    fr: "(x / déchet.n :number pl)"
    mainly: en-fr
    cost: -0.5
    if_en: "(y / dump.v|recycle.v|dispose.v|treat.v|burn.v :ARG2 x)"
  - en: "(x / waste.n :number sg :det mass)"
    fr: "(x / déchet.n :number pl :det indef)"
    mainly: en-fr
    cost: -0.5
    if_en: "(y / dump.v|recycle.v|dispose.v|treat.v|burn.v :ARG2 x)"
  - en: "(x / waste.n :number sg)"
    fr: "(x / déchet.n :number pl)"
    mainly: en-fr
    cost: -0.5
    if_en: "(y / disposal.n|management.n :compound x)"
  - en: "(x / waste.n :number sg :det mass)"
    fr: "(x / déchet.n :number pl :det indef)"
    mainly: en-fr
    cost: -0.5
    if_en: "(y / disposal.n|management.n :compound x)"
