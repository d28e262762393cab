# Senses that the context chooses: places.
format: 1

nouns:
  block:
    - fr: rue
      mainly: en-fr
      cost: -0.5
      if_en: "(x :count y)"
      unless_en: "(x :ARG1-of (y2 / of.prep))"
    - fr: rue
      mainly: en-fr
      cost: -1.5
      if_en: "(y / few.adj|next.adj :ARG1 x)"
      unless_en: "(x :ARG1-of (y2 / of.prep))"
    - {fr: rue, mainly: en-fr, cost: -2.5, if_en: "(x :quant (y / a_few.det|several.det))"}
    - fr: bloc
      mainly: en-fr
      cost: -3.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / ice.n|stone.n|wood.n|marble.n|concrete.n|\
        granite.n|cheese.n)))"
    - {fr: bloc, mainly: en-fr, cost: -4.5, if_en: "(x :compound (y / concrete.n|ice.n|stone.n))"}
    - fr: cube
      mainly: en-fr
      cost: -5.5
      if_en: ["(y1 / play.v :ARG1-of (p1 / with.prep :ARG2 x))", "(x :number pl)"]
    - {fr: cube, mainly: en-fr, cost: -6.5, if_en: "(y / wooden.adj :ARG1 x)"}
  bottom: {fr: bas, mainly: fr-en, cost: -0.5, if_fr: "(x :det def :number sg)"}
  cabin:
    - fr: cabine
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1-of (p / on.prep|in.prep :ARG2 (y / ship.n|boat.n|plane.n)))"
    - {fr: cabine, mainly: en-fr, cost: -1.5, if_en: "(y / crew.n|pressure.n :compound x)"}
    - fr: cabine
      mainly: en-fr
      cost: -2.5
      if_en: "(x :compound (y / ship.n|passenger.n|airplane.n))"
  counter:
    - fr: guichet
      mainly: en-fr
      cost: -0.5
      if_en: "(x :compound (y / ticket.n|information.n|bank.n))"
  face: {fr: mine, mainly: fr-en, cost: -0.5, if_fr: "(y / triste.adj|sombre.adj :ARG1 x)"}
  front:
    - fr: devant
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / house.n|shirt.n|dress.n|building.n|store.n|\
        class.n|room.n)))"
    - fr: avant
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / car.n|train.n|bus.n|plane.n|boat.n|ship.n)))"
    - fr: front
      mainly: en-fr
      cost: -2.5
      if_en: "(y / cold.adj|warm.adj|western.adj|eastern.adj|united.adj :ARG1 x)"
    - fr: front
      mainly: en-fr
      cost: -3.5
      if_en: "(y / send.v|fight.v|die.v :ARG1-of (p / to.prep|at.prep|on.prep :ARG2 x))"
  hall:
    - fr: salle
      mainly: en-fr
      cost: -0.5
      if_en: "(x :compound (y / lecture.n|banquet.n|dance.n|exhibition.n|assembly.n|music.n|\
        pool.n))"
    - fr: salle
      mainly: en-fr
      cost: -1.5
      if_en: "(y / large.adj|big.adj|crowded.adj|packed.adj|great.adj|full.adj :ARG1 x)"
    - {fr: salle, mainly: en-fr, cost: -2.5, if_en: "(y / fill.v|rent.v :ARG2 x)"}
    - {fr: hall, mainly: en-fr, cost: -3.5, if_en: "(x :compound (y / entrance.n|hotel.n))"}
    - {fr: hall, mainly: en-fr, cost: -4.5, if_en: "(y / main.adj :ARG1 x)"}
  place:
    - {fr: logement, mainly: fr-en, cost: -0.5, if_fr: "(x :number sg :poss y1)"}
    - {fr: logement, mainly: fr-en, cost: -0.5, if_fr: "(x :det indef :number sg)"}
  spot:
    - fr: tache
      mainly: en-fr
      cost: -0.5
      if_en: "(y / red.adj|black.adj|white.adj|brown.adj|dark.adj|yellow.adj :ARG1 x)"
    - fr: tache
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG1-of (p / on.prep :ARG2 (y / shirt.n|dress.n|skin.n|tie.n|carpet.n|face.n|\
        sun.n)))"
    - fr: tache
      mainly: en-fr
      cost: -2.5
      if_en: "(x :compound (y / grease.n|ink.n|oil.n|blood.n))"
    - {fr: tache, mainly: en-fr, cost: -3.5, if_en: "(y / remove.v|miss.v :ARG2 x)"}
    - fr: place
      mainly: en-fr
      cost: -4.5
      if_en: ["(y / save.v|take.v|reserve.v|lose.v :ARG2 x)", "(x :poss y1)"]
    - fr: place
      mainly: en-fr
      cost: -5.5
      if_en: ["(y1 / on.prep :ARG2 x)", "(x :det def)"]
      unless_en: "(x :ARG1-of y3)"
    - {fr: faible, mainly: en-fr, cost: -6.5, if_en: "(y / soft.adj :ARG1 x)"}
    - fr: point
      mainly: en-fr
      cost: -7.5
      if_en: "(y / weak.adj|blind.adj|sore.adj|hot.adj :ARG1 x)"
  square:
    - {fr: carré, mainly: en-fr, cost: -0.5, if_en: "(y / perfect.adj :ARG1 x)"}
    - fr: carré
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / chocolate.n|paper.n|cloth.n|number.n)))"
    - {fr: carré, mainly: en-fr, cost: -2.5, if_en: "(y / draw.v :ARG2 x)"}
    - {fr: carré, mainly: en-fr, cost: -3.5, if_en: "(y / have.v :ARG1 x)"}
    - fr: carré
      mainly: en-fr
      cost: -4.5
      if_en: "(y / side.n|area.n :ARG1-of (p / of.prep :ARG2 x))"
    - {fr: carré, mainly: en-fr, cost: -5.5, if_en: "(c :op1 (y / circle.n|triangle.n) :op2 x)"}
    - {fr: case, mainly: en-fr, cost: -6.5, if_en: "(x :ARG1-of (p / on.prep :ARG2 (y / board.n)))"}
  stocking: {fr: bas, mainly: fr-en, cost: -0.5, if_fr: "(x :number pl)"}
  top: {fr: haut, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG1-of (y / de.prep))"}
  way:
    - fr: passage
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y2 / dans.prep :ARG2 x)", "(x :det def :number sg)"]
      unless_fr: "(x :ARG1-of y4)"
    - fr: passage
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / bloquer.v|céder.v|barrer.v|libérer.v :ARG2 x)"

rules:
  - en: "(x / housing.n :number sg)"
    fr: "(x / logement.n :number pl)"
    mainly: fr-en
    cost: -0.5
    unless_fr: "(x :count y1)"
  - en: "(x / housing.n :number sg :det mass)"
    fr: "(x / logement.n :number pl :det indef)"
    mainly: fr-en
    cost: -0.5
    unless_fr: "(x :count y1)"
  - en: "(x / area.n :number sg)"
    fr: "(x / environs.n :number pl)"
    mainly: fr-en
    cost: -0.5
    if_fr: ["(y1 / dans.prep|de.prep :ARG2 x)", "(x :det def)"]
    unless_fr: "(x :ARG1-of (y3 / de.prep))"
