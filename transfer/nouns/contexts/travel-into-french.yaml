# Senses that the context chooses, into French: travel.
format: 1

nouns:
  flight:
    - fr: volée
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / stairs.n|step.n)))"
    - {fr: fuite, mainly: en-fr, cost: -1.5, if_en: ["(y / take.v :ARG2 x)", "(x :det mass)"]}
  holiday:
    - fr: jour férié
      mainly: en-fr
      cost: -0.5
      if_en: ["(y2 / be.v :ARG2 x)", "(x :det indef :number sg)"]
      unless_en: "(x :ARG1-of (y4 / *.adj))"
    - {fr: jour férié, mainly: en-fr, cost: -1.5, if_en: "(y / legal.adj|official.adj :ARG1 x)"}
    - fr: fête
      mainly: en-fr
      cost: -2.5
      if_en: "(y / religious.adj|christian.adj|jewish.adj|favorite.adj|traditional.adj|\
        important.adj :ARG1 x)"
      unless_en: "(y2 / have.v|take.v :ARG2 x)"
    - {fr: fête, mainly: en-fr, cost: -3.5, if_en: "(y / season.n :compound x)"}
  pass:
    - fr: passe
      mainly: en-fr
      cost: -0.5
      if_en: "(y / throw.v|make.v|catch.v|intercept.v|complete.v :ARG2 x)"
    - {fr: col, mainly: en-fr, cost: -1.5, if_en: "(x :compound (y / mountain.n))"}
    - fr: carte
      mainly: en-fr
      cost: -2.5
      if_en: "(x :compound (y / bus.n|train.n|rail.n|season.n))"
  ride:
    - fr: trajet
      mainly: en-fr
      cost: -0.5
      if_en: "(x :compound (y / bus.n|train.n|taxi.n|car.n|cab.n|subway.n))"
    - fr: trajet
      mainly: en-fr
      cost: -1.5
      if_en: "(y / long.adj|short.adj|bumpy.adj|smooth.adj :ARG1 x)"
    - {fr: trajet, mainly: en-fr, cost: -2.5, if_en: "(x :measure y)"}
    - fr: promenade
      mainly: en-fr
      cost: -3.5
      if_en: "(x :compound (y / bike.n|bicycle.n|horse.n|boat.n))"
    - fr: manège
      mainly: en-fr
      cost: -4.5
      if_en: "(x :compound (y / carnival.n|amusement_park.n|park.n))"
  seat:
    - fr: siège
      mainly: en-fr
      cost: -0.5
      if_en: "(x :compound (y / car.n|leather.n|driver.n|toilet.n|passenger.n|baby.n|bicycle.n))"
    - fr: siège
      mainly: en-fr
      cost: -1.5
      if_en: "(y / comfortable.adj|uncomfortable.adj|hard.adj|soft.adj :ARG1 x)"
    - {fr: siège, mainly: en-fr, cost: -2.5, if_en: "(y / adjust.v|win.v :ARG2 x)"}
    - {fr: siège, mainly: en-fr, cost: -3.5, if_en: "(y / under.prep :ARG2 x)"}
    - fr: siège
      mainly: en-fr
      cost: -4.5
      if_en: "(x :ARG1-of (p / in.prep :ARG2 (y / parliament.n|senate.n|congress.n)))"
  station:
    - fr: station
      mainly: en-fr
      cost: -0.5
      if_en: "(x :compound (y / space.n|weather.n|research.n|service.n|work.n))"
    - {fr: chaîne, mainly: en-fr, cost: -1.5, if_en: "(x :compound (y / news.n|cable.n))"}
  tank:
    - fr: char
      mainly: en-fr
      cost: -0.5
      if_en: "(y / advance.v|fire.v|roll.v|attack.v|invade.v :ARG1 x)"
    - {fr: char, mainly: en-fr, cost: -1.5, if_en: "(x :compound (y / army.n|enemy.n))"}
    - {fr: char, mainly: en-fr, cost: -2.5, if_en: "(c :op1 (y / soldier.n|plane.n|gun.n) :op2 x)"}
    - {fr: aquarium, mainly: en-fr, cost: -3.5, if_en: "(x :compound (y / fish.n))"}
    - {fr: bouteille, mainly: en-fr, cost: -4.5, if_en: "(x :compound (y / oxygen.n|air.n))"}
  ticket:
    - fr: contravention
      mainly: en-fr
      cost: -0.5
      if_en:
        - "(y / get.v|give.v|write.v|issue.v :ARG2 x)"
        - "(x :ARG1-of (p1 / for.prep :ARG2 (y1 / speeding.n|parking.n)))"
    - {fr: contravention, mainly: en-fr, cost: -1.5, if_en: "(x :compound (y / traffic.n))"}
    - {fr: ticket, mainly: en-fr, cost: -2.5, if_en: "(x :compound (y / subway.n|meal.n))"}
    - fr: place
      mainly: en-fr
      cost: -3.5
      if_en: "(x :compound (y / movie.n|concert.n|theater.n))"
  tour:
    - fr: tournée
      mainly: en-fr
      cost: -0.5
      if_en: "(x :compound (y / concert.n|world.n|lecture.n))"
    - fr: tournée
      mainly: en-fr
      cost: -1.5
      if_en: "(y / on.prep :ARG2 x)"
      unless_en: "(x :ARG1-of (y2 / of.prep))"
    - {fr: tournée, mainly: en-fr, cost: -2.5, if_en: "(x :poss (y / band.n|singer.n))"}
    - fr: circuit
      mainly: en-fr
      cost: -3.5
      if_en: "(x :compound (y / package.n|bus.n|sightseeing.n))"
    - fr: tour
      mainly: en-fr
      cost: -4.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / world.n|country.n|island.n)))"
  traffic:
    - fr: trafic
      mainly: en-fr
      cost: -0.5
      if_en: "(x :compound (y / air.n|drug.n|internet.n|web.n))"
  trip:
    - fr: trajet
      mainly: en-fr
      cost: -0.5
      if_en: "(x :compound (y / bus.n|train.n|car.n|return.n))"
    - fr: trajet
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG1-of (p / to.prep :ARG2 (y / work.n|office.n|school.n)))"
    - fr: passage
      mainly: en-fr
      cost: -2.5
      if_en: "(x :ARG1-of (p / to.prep :ARG2 (y / post_office.n|store.n|bank.n|supermarket.n|\
        bathroom.n|library.n)))"
  trunk:
    - fr: tronc
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / tree.n|oak.n|pine.n)))"
    - {fr: tronc, mainly: en-fr, cost: -1.5, if_en: "(x :compound (y / tree.n))"}
    - {fr: trompe, mainly: en-fr, cost: -2.5, if_en: "(x :poss (y / elephant.n))"}
    - fr: trompe
      mainly: en-fr
      cost: -3.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / elephant.n)))"
    - {fr: trompe, mainly: en-fr, cost: -4.5, if_en: "(y / long.adj :ARG1 x)"}
    - {fr: malle, mainly: en-fr, cost: -5.5, if_en: "(y / old.adj|wooden.adj|heavy.adj :ARG1 x)"}
    - {fr: malle, mainly: en-fr, cost: -6.5, if_en: "(y / pack.v :ARG2 x)"}
    - fr: malle
      mainly: en-fr
      cost: -7.5
      if_en: "(x :ARG1-of (p / in.prep :ARG2 (y / attic.n)))"
  walk:
    - {fr: marche, mainly: en-fr, cost: -0.5, if_en: "(x :poss (y :class time))"}
    - {fr: marche, mainly: en-fr, cost: -1.5, if_en: "(x :measure y)"}
    - fr: marche
      mainly: en-fr
      cost: -2.5
      if_en: "(y / long.adj :ARG1 x)"
      unless_en: "(y2 / take.v|go_for.v|have.v :ARG2 x)"
  wheel:
    - fr: volant
      mainly: en-fr
      cost: -0.5
      if_en: ["(y2 / at.prep|behind.prep :ARG2 x)", "(x :det def :number sg)"]
      unless_en: "(x :ARG1-of y4)"
    - fr: volant
      mainly: en-fr
      cost: -1.5
      if_en: ["(y2 / take.v|grab.v|turn.v :ARG2 x)", "(x :det def :number sg)"]
      unless_en: "(x :ARG1-of y4)"
  wreck: {fr: accident, mainly: en-fr, cost: -0.5, if_en: "(x :compound (y / car.n|train.n))"}

rules:
  - en: "(x / transportation.n :number sg)"
    fr: "(x / transport.n :number pl)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :det mass)"
    unless_en: "(y2 / means.n|mode.n|form.n :ARG1-of (p2 / of.prep :ARG2 x))"
  - en: "(x / transportation.n :number sg :det mass)"
    fr: "(x / transport.n :number pl :det indef)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :det mass)"
    unless_en: "(y2 / means.n|mode.n|form.n :ARG1-of (p2 / of.prep :ARG2 x))"
