# Senses that the context chooses, into French: abstract.
format: 1

nouns:
  case:
    - fr: affaire
      mainly: en-fr
      cost: -0.5
      if_en: "(y / solve.v|investigate.v|close.v|handle.v|drop.v|reopen.v|crack.v|win.v|lose.v|\
        dismiss.v|hear.v|take.v|try.v :ARG2 x)"
    - fr: affaire
      mainly: en-fr
      cost: -1.5
      if_en: "(x :compound (y / murder.n|homicide.n|divorce.n|court.n|fraud.n|rape.n|kidnapping.n|\
        corruption.n))"
    - fr: affaire
      mainly: en-fr
      cost: -2.5
      if_en: "(y / criminal.adj|closed.adj|unsolved.adj|cold.adj|legal.adj :ARG1 x)"
    - {fr: affaire, mainly: en-fr, cost: -3.5, if_en: "(y / work.v :ARG1-of (p / on.prep :ARG2 x))"}
    - fr: affaire
      mainly: en-fr
      cost: -4.5
      if_en: "(y / fact.n|detail.n :ARG1-of (p / of.prep :ARG2 x))"
    - fr: caisse
      mainly: en-fr
      cost: -5.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / beer.n|wine.n|champagne.n|whiskey.n)))"
    - fr: étui
      mainly: en-fr
      cost: -6.5
      if_en: "(x :compound (y / guitar.n|violin.n|camera.n|glasses.n|cigarette.n|phone.n|\
        leather.n))"
  cause:
    - fr: raison
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1-of (p / for.prep :ARG2 (y / alarm.n|concern.n|celebration.n|worry.n|\
        complaint.n)))"
  chance:
    - fr: occasion
      mainly: en-fr
      cost: -0.5
      if_en:
        - "(y1 / have.v|get.v|miss.v|give.v|take.v|wait_for.v|find.v|lose.v|seize.v|pass_up.v|\
          jump_at.v :ARG2 x)"
        - "(x :ARG2 y)"
      unless_en:
        - "(x :quant (y3 / no.det|any.det|every.det))"
        - "(y4 / good.adj|slim.adj|little.adj|fair.adj|slight.adj :ARG1 x)"
    - fr: occasion
      mainly: en-fr
      cost: -1.5
      if_en: ["(y1 / get.v|have.v|miss.v :ARG2 x)", "(x :det def)"]
      unless_en: ["(x :ARG2 y3)", "(x :ARG1-of y4)"]
    - fr: occasion
      mainly: en-fr
      cost: -2.5
      if_en: ["(y1 / get.v :ARG2 x)", "(x :det indef)"]
      unless_en: "(x :ARG1-of (y3 / *.adj))"
    - fr: risque
      mainly: en-fr
      cost: -3.5
      if_en: "(y / take.v :ARG2 x)"
      unless_en: "(x :ARG2 y2)"
    - fr: risque
      mainly: en-fr
      cost: -4.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / rain.n|snow.n|infection.n|accident.n|failure.n|\
        shower.n|storm.n)))"
    - fr: hasard
      mainly: en-fr
      cost: -5.5
      if_en: ["(y1 / by.prep|to.prep :ARG2 x)", "(x :det mass)"]
    - {fr: hasard, mainly: en-fr, cost: -6.5, if_en: "(y / pure.adj|sheer.adj|mere.adj :ARG1 x)"}
  change:
    - fr: monnaie
      mainly: en-fr
      cost: -2.2
      if_en:
        - "(y2 / count.v|forget.v|get.v|take.v|check.v|want.v|keep.v|give.v :ARG2 x)"
        - "(x :poss y :number sg)"
    - fr: monnaie
      mainly: en-fr
      cost: -3.2
      if_en:
        - "(y / exact.adj|spare.adj|loose.adj|correct.adj|wrong.adj|right.adj :ARG1 x)"
        - "(x :number sg)"
    - fr: monnaie
      mainly: en-fr
      cost: -4.2
      if_en: "(x :ARG1-of (p / for.prep :ARG2 (y / dollar.n|bill.n)))"
    - fr: monnaie
      mainly: en-fr
      cost: -5.2
      if_en: ["(y1 / need.v|get.v|make.v|give.v|have.v|want.v :ARG2 x)", "(x :det mass)"]
  condition:
    - fr: état
      mainly: en-fr
      cost: -0.5
      if_en:
        - "(y1 / good.adj|bad.adj|critical.adj|stable.adj|serious.adj|excellent.adj|perfect.adj|\
          poor.adj|terrible.adj|physical.adj|present.adj|mental.adj :ARG1 x)"
        - "(x :number sg)"
    - fr: état
      mainly: en-fr
      cost: -1.5
      if_en: "(x :number sg :poss y1)"
      unless_en: "(y3 / only.adj :ARG1 x)"
    - fr: état
      mainly: en-fr
      cost: -2.5
      if_en:
        - "(x :ARG1-of (p1 / of.prep :ARG2 (y1 / patient.n|road.n|car.n|house.n|building.n)))"
        - "(x :number sg)"
    - {fr: maladie, mainly: en-fr, cost: -3.5, if_en: "(x :compound (y / heart.n|skin.n))"}
    - fr: maladie
      mainly: en-fr
      cost: -4.5
      if_en: "(y / medical.adj|chronic.adj|rare.adj :ARG1 x)"
  event:
    - {fr: épreuve, mainly: en-fr, cost: -0.5, if_en: "(y / olympic.adj|athletic.adj :ARG1 x)"}
    - {fr: épreuve, mainly: en-fr, cost: -1.5, if_en: "(y / win.v|compete_in.v :ARG2 x)"}
    - fr: cas
      mainly: en-fr
      cost: -2.5
      if_en: ["(y / in.prep :ARG2 x)", "(x :quant (y1 / any.det))"]
    - fr: cas
      mainly: en-fr
      cost: -3.5
      if_en: ["(y / in.prep :ARG2 x)", "(x :ARG1-of (y2 / of.prep))", "(x :det def)"]
  fault:
    - {fr: défaut, mainly: en-fr, cost: -0.5, if_en: "(x :number pl)"}
    - fr: défaut
      mainly: en-fr
      cost: -1.5
      if_en: "(y / have.v|find.v|correct.v|overlook.v :ARG2 x)"
      unless_en: "(x :poss y2)"
    - fr: défaut
      mainly: en-fr
      cost: -2.5
      if_en: "(y / only.adj|main.adj|big.adj|bad.adj|great.adj :ARG1 x)"
      unless_en: "(y2 / be.v :ARG2 x)"
    - {fr: faille, mainly: en-fr, cost: -3.5, if_en: "(y / line.n :compound x)"}
    - {fr: faille, mainly: en-fr, cost: -4.5, if_en: "(y / geological.adj :ARG1 x)"}
  kind:
    - fr: espèce
      mainly: en-fr
      cost: -0.5
      if_en:
        - "(x :ARG1-of (p / of.prep :ARG2 (y / bird.n|fish.n|animal.n|plant.n|insect.n|tree.n)))"
        - "(x :quant (y1 / many.det|several.det|how_many.det))"
  model:
    - {fr: mannequin, mainly: en-fr, cost: -0.5, if_en: "(x :compound (y / fashion.n))"}
    - fr: mannequin
      mainly: en-fr
      cost: -1.5
      if_en: "(y / work.v :ARG1-of (p / as.prep :ARG2 x))"
    - {fr: mannequin, mainly: en-fr, cost: -2.5, if_en: "(y / become.v|date.v|marry.v :ARG2 x)"}
    - fr: mannequin
      mainly: en-fr
      cost: -3.5
      if_en: "(y / male.adj|beautiful.adj|professional.adj|famous.adj :ARG1 x)"
      unless_en: "(x :ARG1-of (y2 / of.prep))"
    - fr: mannequin
      mainly: en-fr
      cost: -4.5
      if_en: ["(v / be.v :ARG1 (s / she.pron|i.pron|you.pron) :ARG2 x)", "(x :det indef)"]
      unless_en: ["(x :ARG1-of (y3 / of.prep))", "(x :compound y4)"]
    - {fr: maquette, mainly: en-fr, cost: -5.5, if_en: "(y / build.v|assemble.v :ARG2 x)"}
    - {fr: maquette, mainly: en-fr, cost: -6.5, if_en: "(x :compound (y / scale.n))"}
    - fr: maquette
      mainly: en-fr
      cost: -7.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / ship.n|plane.n|building.n|castle.n|airplane.n|\
        house.n)))"
    - fr: mannequin
      mainly: en-fr
      cost: -8.5
      if_en: "(c :op1 (y / actress.n|actor.n|singer.n) :op2 x)"
    - fr: mannequin
      mainly: en-fr
      cost: -9.5
      if_en: "(c :op1 x :op2 (y / actress.n|actor.n|singer.n))"
