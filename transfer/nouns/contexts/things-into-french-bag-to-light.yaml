# Senses that the context chooses, into French: things.
format: 1

nouns:
  bag:
    - {fr: valise, mainly: en-fr, cost: -0.5, if_en: "(y / pack.v|unpack.v :ARG2 x)"}
    - fr: poche
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG1-of (p / under.prep :ARG2 (y / eye.n)))"
    - fr: sachet
      mainly: en-fr
      cost: -2.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / chip.n|candy.n|potato_chip.n|peanut.n)))"
  bell:
    - fr: sonnette
      mainly: en-fr
      cost: -0.5
      if_en: ["(y / ring.v|press.v|answer.v :ARG2 x)", "(x :det def)"]
      unless_en: "(x :compound (y3 / church.n))"
    - {fr: sonnette, mainly: en-fr, cost: -1.5, if_en: "(x :compound (y / door.n|bicycle.n))"}
    - {fr: sonnerie, mainly: en-fr, cost: -2.5, if_en: "(x :compound (y / school.n|alarm.n))"}
  box:
    - {fr: carton, mainly: en-fr, cost: -0.5, if_en: "(y / pack.v|unpack.v :ARG2 x)"}
    - {fr: case, mainly: en-fr, cost: -1.5, if_en: "(y / check.v|tick.v :ARG2 x)"}
    - fr: loge
      mainly: en-fr
      cost: -2.5
      if_en: "(x :ARG1-of (p / at.prep :ARG2 (y / theater.n|opera.n)))"
  brush:
    - fr: pinceau
      mainly: en-fr
      cost: -0.5
      if_en: "(x :compound (y / paint.n|painting.n|calligraphy.n|makeup.n))"
    - fr: pinceau
      mainly: en-fr
      cost: -1.5
      if_en: "(y / paint.v|write.v :ARG1-of (p / with.prep :ARG2 x))"
    - {fr: pinceau, mainly: en-fr, cost: -2.5, if_en: "(c :op1 (y / paint.n|ink.n) :op2 x)"}
  flag:
    - fr: pavillon
      mainly: en-fr
      cost: -0.5
      if_en: "(v / fly.v :ARG1 (s / ship.n|boat.n) :ARG2 x)"
  form:
    - {fr: forme, mainly: en-fr, cost: -0.5, if_en: "(x :ARG1-of (y / of.prep))"}
    - fr: forme
      mainly: en-fr
      cost: -1.5
      if_en: "(y / good.adj|great.adj|top.adj|bad.adj|human.adj|physical.adj|new.adj|\
        different.adj|original.adj|pure.adj|plural.adj|other.adj|simple.adj|final.adj|liquid.adj|\
        solid.adj :ARG1 x)"
    - {fr: forme, mainly: en-fr, cost: -2.5, if_en: "(x :compound (y / life.n|art.n|verb.n))"}
    - {fr: forme, mainly: en-fr, cost: -3.5, if_en: "(y / in.prep :ARG2 x)"}
    - {fr: forme, mainly: en-fr, cost: -4.5, if_en: "(y / take.v|assume.v|change.v :ARG2 x)"}
  gas:
    - fr: essence
      mainly: en-fr
      cost: -0.5
      if_en: "(y / buy.v|get.v|pump.v|need.v|run_out.v|use.v|waste.v|save.v|put.v :ARG2 x)"
    - fr: essence
      mainly: en-fr
      cost: -1.5
      if_en: "(y / price.n|gallon.n|liter.n|tank.n|cost.n :ARG1-of (p / of.prep :ARG2 x))"
    - fr: essence
      mainly: en-fr
      cost: -2.5
      if_en: "(y / price.n|pump.n|gauge.n|pedal.n|can.n|money.n :compound x)"
    - {fr: essence, mainly: en-fr, cost: -3.5, if_en: "(y / out_of.prep|for.prep :ARG2 x)"}
    - fr: essence
      mainly: en-fr
      cost: -4.5
      if_en: "(x :quant (y / much.det|enough.det|more.det|any.det|some.det|no.det))"
      unless_en: "(y2 / smell.v :ARG2 x)"
  gift:
    - fr: don
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1-of (p / for.prep :ARG2 (y / music.n|language.n|writing.n|poetry.n|art.n|\
        mathematics.n)))"
    - {fr: don, mainly: en-fr, cost: -1.5, if_en: "(y / natural.adj|rare.adj :ARG1 x)"}
    - fr: don
      mainly: en-fr
      cost: -2.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / prophecy.n|speech.n|life.n)))"
  height:
    - {fr: taille, mainly: en-fr, cost: -0.5, if_en: "(x :poss y)"}
    - fr: taille
      mainly: en-fr
      cost: -1.5
      if_en: "(y / same.adj|average.adj|medium.adj :ARG1 x)"
      unless_en: "(x :ARG1-of (p2 / of.prep :ARG2 (y2 / building.n|tree.n|mountain.n)))"
    - {fr: taille, mainly: en-fr, cost: -2.5, if_en: "(c :op1 x :op2 (y / weight.n))"}
    - fr: taille
      mainly: en-fr
      cost: -3.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y :class human)))"
    - fr: sommet
      mainly: en-fr
      cost: -4.5
      if_en:
        - "(x :ARG1-of (p1 / of.prep :ARG2 (y1 / career.n|fame.n|power.n|popularity.n|glory.n)))"
        - "(x :det def)"
    - {fr: altitude, mainly: en-fr, cost: -5.5, if_en: "(y / fly.v :ARG1-of (p / at.prep :ARG2 x))"}
  iron:
    - fr: fer à repasser
      mainly: en-fr
      cost: -0.5
      if_en: "(x :det indef)"
      unless_en: "(y2 :compound x)"
    - fr: fer à repasser
      mainly: en-fr
      cost: -1.5
      if_en:
        - "(y1 / plug_in.v|unplug.v|turn_off.v|turn_on.v|use.v|leave.v|borrow.v :ARG2 x)"
        - "(x :det def)"
    - {fr: fer à repasser, mainly: en-fr, cost: -2.5, if_en: "(x :poss y)"}
  light:
    - fr: feu
      mainly: en-fr
      cost: -0.5
      if_en: "(y / red.adj|green.adj|yellow.adj :ARG1 x)"
      unless_en: "(y2 / see.v|emit.v|flash.v :ARG2 x)"
    - fr: feu
      mainly: en-fr
      cost: -1.5
      if_en: ["(y1 / turn.v|change.v :ARG1 x)", "(x :det def)"]
    - {fr: feu, mainly: en-fr, cost: -2.5, if_en: "(y / run.v :ARG2 x)"}
    - fr: feu
      mainly: en-fr
      cost: -3.5
      if_en: ["(y2 / have.v|give.v|get.v|need.v :ARG2 x)", "(x :det indef :number sg)"]
      unless_en: "(x :ARG1-of (y4 / *.adj))"
    - fr: feu
      mainly: en-fr
      cost: -4.5
      if_en: "(y / turn.v|stop.v|wait.v :ARG1-of (p / at.prep :ARG2 x))"
    - {fr: phare, mainly: en-fr, cost: -5.5, if_en: "(x :compound (y / car.n|bike.n|bicycle.n))"}
    - {fr: phare, mainly: en-fr, cost: -6.5, if_en: "(x :poss (y / car.n))"}
    - {fr: jour, mainly: en-fr, cost: -7.5, if_en: ["(y / to.prep :ARG2 x)", "(x :det none)"]}
    - fr: jour
      mainly: en-fr
      cost: -8.5
      if_en:
        - "(y / new.adj|different.adj|good.adj|bad.adj|favorable.adj :ARG1 x)"
        - "(y1 / in.prep :ARG2 x)"
