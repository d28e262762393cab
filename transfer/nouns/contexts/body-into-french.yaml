# Senses that the context chooses, into French: body.
format: 1

nouns:
  back:
    - fr: fond
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / room.n|class.n|classroom.n|bus.n|drawer.n|\
        closet.n|store.n|throat.n|hall.n|theater.n|church.n|cave.n)))"
    - fr: arrière
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / car.n|truck.n|house.n|building.n|train.n|\
        plane.n|boat.n|head.n|van.n)))"
    - fr: arrière
      mainly: en-fr
      cost: -2.5
      if_en: ["(y1 / in.prep|at.prep :ARG2 x)", "(x :det def)"]
      unless_en: "(x :ARG1-of y3)"
    - fr: dossier
      mainly: en-fr
      cost: -3.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / chair.n|seat.n)))"
    - fr: fin
      mainly: en-fr
      cost: -4.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / book.n|line.n)))"
  body:
    - fr: cadavre
      mainly: en-fr
      cost: -0.5
      if_en: "(y / bury.v|hide.v|dump.v|dispose.v|identify.v :ARG2 x)"
      unless_en: "(x :poss y2)"
  cell:
    - fr: portable
      mainly: en-fr
      cost: -0.5
      if_en: ["(y1 / call.v|reach.v :ARG1-of (p1 / on.prep :ARG2 x))", "(x :poss y)"]
  chest:
    - {fr: coffre, mainly: en-fr, cost: -0.5, if_en: "(x :compound (y / treasure.n|tool.n|toy.n))"}
    - {fr: coffre, mainly: en-fr, cost: -1.5, if_en: "(y / wooden.adj|old.adj :ARG1 x)"}
    - {fr: coffre, mainly: en-fr, cost: -2.5, if_en: "(y / open.v|lock.v :ARG2 x)"}
    - fr: coffre
      mainly: en-fr
      cost: -3.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / gold.n)))"
  ear:
    - fr: épi
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / corn.n|wheat.n)))"
  face:
    - fr: face
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / earth.n|moon.n|cliff.n|mountain.n|coin.n|\
        cube.n)))"
    - {fr: face, mainly: en-fr, cost: -1.5, if_en: "(y / north.adj|south.adj|hidden.adj :ARG1 x)"}
    - fr: tête
      mainly: en-fr
      cost: -2.5
      if_en: ["(y / make.v :ARG2 x)", "(x :ARG1-of (y1 / *.adj))"]
    - fr: grimace
      mainly: en-fr
      cost: -3.5
      if_en: ["(y / make.v|pull.v :ARG2 x)", "(x :det indef)"]
      unless_en: "(x :ARG1-of (y2 / *.adj))"
  foot:
    - fr: patte
      mainly: en-fr
      cost: -0.5
      if_en: "(x :poss (y / dog.n|cat.n|bird.n|duck.n|rabbit.n|chicken.n|animal.n))"
  gum:
    - {fr: gencive, mainly: en-fr, cost: -0.5, if_en: "(x :number pl)"}
    - {fr: gencive, mainly: en-fr, cost: -1.5, if_en: "(y / infection.n|disease.n :compound x)"}
    - {fr: gencive, mainly: en-fr, cost: -2.5, if_en: "(y / bleed.v :ARG1 x)"}
  hand:
    - fr: aiguille
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / clock.n|watch.n)))"
    - {fr: aiguille, mainly: en-fr, cost: -1.5, if_en: "(x :compound (y / minute.n|hour.n))"}
    - fr: coup de main
      mainly: en-fr
      cost: -2.5
      if_en: ["(y1 / give.v|lend.v|need.v|want.v|use.v :ARG2 x)", "(x :det indef)"]
      unless_en: "(x :ARG1-of (y3 / *.adj))"
  head:
    - fr: chef
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / family.n|department.n|company.n|government.n|\
        household.n|organization.n|team.n|police.n|state.n)))"
  leg:
    - fr: pied
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / table.n|chair.n|bed.n|stool.n)))"
    - {fr: pied, mainly: en-fr, cost: -1.5, if_en: "(x :compound (y / table.n|chair.n))"}
    - fr: cuisse
      mainly: en-fr
      cost: -2.5
      if_en: "(x :compound (y / chicken.n|frog.n|turkey.n|duck.n))"
    - {fr: patte, mainly: en-fr, cost: -3.5, if_en: "(v / have.v :ARG1 (s :class animal) :ARG2 x)"}
    - {fr: patte, mainly: en-fr, cost: -4.5, if_en: "(y / front.adj :ARG1 x)"}
    - fr: patte
      mainly: en-fr
      cost: -5.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / dog.n|cat.n|horse.n|spider.n|insect.n)))"
    - fr: étape
      mainly: en-fr
      cost: -6.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / journey.n|trip.n|race.n|tour.n)))"
    - {fr: gigot, mainly: en-fr, cost: -7.5, if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / lamb.n)))"}
  mouth:
    - fr: gueule
      mainly: en-fr
      cost: -0.5
      if_en: "(x :poss (y / dog.n|lion.n|wolf.n|crocodile.n|tiger.n|cat.n|bear.n|shark.n))"
    - {fr: gueule, mainly: en-fr, cost: -1.5, if_en: "(y / big.adj :ARG1 x)"}
    - fr: gueule
      mainly: en-fr
      cost: -2.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / wolf.n|lion.n|dog.n|crocodile.n)))"
    - fr: embouchure
      mainly: en-fr
      cost: -3.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / river.n)))"
    - fr: entrée
      mainly: en-fr
      cost: -4.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / cave.n|tunnel.n)))"
  nail:
    - fr: clou
      mainly: en-fr
      cost: -0.5
      if_en: "(y / hammer.v|drive.v|hit.v|pull_out.v|step_on.v|remove.v|pound.v|drive_in.v :ARG2 \
        x)"
    - fr: clou
      mainly: en-fr
      cost: -1.5
      if_en: "(y / step.v|hang.v :ARG1-of (p / on.prep :ARG2 x))"
    - {fr: clou, mainly: en-fr, cost: -2.5, if_en: "(y / rusty.adj|bent.adj :ARG1 x)"}
    - {fr: clou, mainly: en-fr, cost: -3.5, if_en: "(c :op1 (y / hammer.n|screw.n) :op2 x)"}
    - fr: clou
      mainly: en-fr
      cost: -4.5
      if_en: "(x :ARG1-of (p / in.prep|into.prep :ARG2 (y / wall.n|board.n|wood.n|coffin.n|\
        tire.n)))"
    - {fr: clou, mainly: en-fr, cost: -5.5, if_en: "(y / box.n :ARG1-of (p / of.prep :ARG2 x))"}
  stomach:
    - fr: ventre
      mainly: en-fr
      cost: -0.5
      if_en: ["(y / on.prep :ARG2 x)", "(x :poss y1)"]
      unless_en: "(y3 / empty.adj|full.adj :ARG1 x)"
    - {fr: ventre, mainly: en-fr, cost: -1.5, if_en: "(y / flat.adj|big.adj :ARG1 x)"}
    - {fr: ventre, mainly: en-fr, cost: -2.5, if_en: "(y / growl.v|rumble.v|hurt.v|ache.v :ARG1 x)"}
    - {fr: ventre, mainly: en-fr, cost: -3.5, if_en: ["(y / in.prep :ARG2 x)", "(x :det def)"]}

rules:
  - en: "(x / eye.n :number pl)"
    fr: "(x / regard.n :number sg)"
    mainly: en-fr
    cost: -0.5
    if_en: "(y / avert.v :ARG2 x)"
