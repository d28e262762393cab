# "In" and "on" that French says with "de", "à" or "sur", and other prepositions of place.
format: 1

rules:
  - en: "(x / in.prep)"
    fr: "(x / de.prep)"
    mainly: en-fr
    cost: -0.6
    if_en:
      - "(n :det def :number pl :ARG1-of x)"
      - "(x :ARG2 (y / garden.n|park.n|village.n|town.n|city.n|class.n|classroom.n|room.n|\
        house.n|building.n|library.n|school.n|office.n|company.n|family.n|group.n|team.n|world.n|\
        country.n|neighborhood.n|forest.n|store.n|museum.n|zoo.n|box.n|basket.n|book.n|\
        dictionary.n|triangle.n|contest.n|hotel.n|orchestra.n|club.n))"
    unless_en:
      - "(y :det indef)"
      - "(y / box.n|basket.n|house.n|room.n)"
      - "(v / look_up.v|find.v|put.v :ARG2 n)"
  - en: "(x / in.prep)"
    fr: "(x / de.prep)"
    mainly: en-fr
    cost: -0.6
    if_en:
      - "(n :det def :whole w :ARG1-of x)"
      - "(x :ARG2 (y / garden.n|park.n|village.n|town.n|city.n|class.n|classroom.n|room.n|\
        house.n|building.n|library.n|school.n|office.n|company.n|family.n|group.n|team.n|world.n|\
        country.n|neighborhood.n|forest.n|store.n|museum.n|zoo.n|box.n|basket.n|book.n|\
        dictionary.n|triangle.n|contest.n|hotel.n|orchestra.n|club.n))"
    unless_en: "(y :det indef)"
  - en: "(x / in.prep)"
    fr: "(x / de.prep)"
    mainly: en-fr
    cost: -1
    if_en:
      - "(a :degree superlative :ARG1-of x)"
      - "(x :ARG2 (y / garden.n|park.n|village.n|town.n|city.n|class.n|classroom.n|room.n|\
        house.n|building.n|library.n|school.n|office.n|company.n|family.n|group.n|team.n|world.n|\
        country.n|neighborhood.n|forest.n|store.n|museum.n|zoo.n|box.n|basket.n|book.n|\
        dictionary.n|triangle.n|contest.n|hotel.n|orchestra.n|club.n))"
    unless_en: "(a / *.adv)"
  - en: "(x / in.prep)"
    fr: "(x / de.prep)"
    mainly: en-fr
    cost: -1
    if_en:
      - "(n :ARG1-of x :ARG1-of (a :degree superlative))"
      - "(x :ARG2 (y / garden.n|park.n|village.n|town.n|city.n|class.n|classroom.n|room.n|\
        house.n|building.n|library.n|school.n|office.n|company.n|family.n|group.n|team.n|world.n|\
        country.n|neighborhood.n|forest.n|store.n|museum.n|zoo.n|box.n|basket.n|book.n|\
        dictionary.n|triangle.n|contest.n|hotel.n|orchestra.n|club.n))"
  - en: "(x / in.prep)"
    fr: "(x / de.prep)"
    mainly: en-fr
    cost: -1
    if_en:
      - "(v / be.v :ARG1-of x :ARG2 (n :ARG1-of (a :degree superlative)))"
      - "(x :ARG2 (y / garden.n|park.n|village.n|town.n|city.n|class.n|classroom.n|room.n|\
        house.n|building.n|library.n|school.n|office.n|company.n|family.n|group.n|team.n|world.n|\
        country.n|neighborhood.n|forest.n|store.n|museum.n|zoo.n|box.n|basket.n|book.n|\
        dictionary.n|triangle.n|contest.n|hotel.n|orchestra.n|club.n))"
  - en: "(x / on.prep)"
    fr: "(x / de.prep)"
    mainly: en-fr
    cost: -0.8
    if_en:
      - "(n :det def :ARG1-of x)"
      - "(n / leaf.n|branch.n|apple.n|tire.n|wheel.n|brake.n|battery.n|handle.n|lock.n|button.n|\
        player.n|house.n)"
      - "(x :ARG2 (y / tree.n|bicycle.n|bike.n|car.n|door.n|team.n|street.n|coat.n|shirt.n))"
  - en: "(x / on.prep)"
    fr: "(x / de.prep)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(n :ARG1-of x :ARG1-of (a :degree superlative))"
      - "(x :ARG2 (y / team.n|campus.n|street.n|island.n|menu.n|market.n|list.n|block.n))"
  - en: "(v :ARG3 y)"
    fr: "(v :ARG3 y)"
    mainly: en-fr
    cost: 2
    required: en-fr
    if_en:
      - "(v / spend.v :ARG2 n)"
      - "(y / road.n|beach.n|island.n|farm.n|couch.n|sofa.n|internet.n|train.n|boat.n|ship.n|\
        street.n)"
  - {en: "(x / on.prep)", fr: "(x / sur.prep)", mainly: en-fr, cost: -1.4,
     if_en: "(x :ARG2 (y / line.n :ARG1-of (a / dotted.adj|other.adj)))"}
  - {en: "(x / on.prep)", fr: "(x / sur.prep)", mainly: en-fr, cost: -1.4,
     if_en: "(x :ARG2 (y / line.n :quant (a / another.det)))"}
  - en: "(x / on.prep)"
    fr: "(x / sur.prep)"
    mainly: en-fr
    cost: -1.6
    if_en:
      - "(v / lie.v|lie_down.v|lie_recline.v|sleep.v|roll.v :ARG1-of x)"
      - "(x :ARG2 (y / side.n))"
  - {en: "(x / on.prep)", fr: "(x / sur.prep)", mainly: en-fr, cost: -1.6,
     if_en: "(x :ARG2 (y / side.n :ARG1-of (p / of.prep :ARG2 (z / hill.n|mountain.n|box.n|\
       boat.n|ship.n))))"}
  - {en: "(x / on.prep)", fr: "(x / de.prep)", mainly: en-fr, cost: -1.4,
     if_en: "(x :ARG2 (y / side.n :number pl))"}
  - {en: "(x / on.prep)", fr: "(x / à.prep)", mainly: en-fr, cost: -1.4,
     if_en: "(x :ARG2 (y / floor.n :ARG1-of (a :ordinal +)))"}
  - {en: "(x / on.prep)", fr: "(x / dans.prep)", mainly: en-fr, cost: -1.4,
     if_en: "(x :ARG2 (y / farm.n :det indef))"}
  - {en: "(x / on.prep)", fr: "(x / à.prep)", mainly: en-fr, cost: -1.4,
     if_en: "(x :ARG2 (y / \"Thanksgiving\"|\"Valentine's Day\"|\"Christmas\"|\"Easter\"|\
       \"Halloween\"))"}
  - {en: "(x / on.prep)", fr: "(x / lors_de.prep)", mainly: en-fr, cost: -1.4,
     if_en: "(x :ARG2 (y / trip.n|visit.n|journey.n|tour.n :quant (q / this.det|that.det)))"}
  - {en: "(x / on.prep)", fr: "(x / dans.prep)", mainly: en-fr, cost: -1.2,
     if_en: "(x :ARG2 (y / walk.n :poss z))"}
  - {en: "(x / on.prep)", fr: "(x / avec.prep)", mainly: en-fr, cost: -1.4,
     if_en: "(x :ARG2 (y / budget.n :det indef))"}
  - {en: "(x / on.prep)", fr: "(x / pour.prep)", mainly: en-fr, cost: -1.2,
     if_en: "(v / help.n :ARG1-of x)"}
  - en: "(x / on.prep :ARG1 s :ARG2 y)"
    fr: "(x / avoir_lieu.v :ARG1 s :ARG1-of (p / temps.prep :ARG2 y))"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(x :tense t)"
      - "(y / monday.n|tuesday.n|wednesday.n|thursday.n|friday.n|saturday.n|sunday.n)"
      - "(s / event.n|meeting.n|party.n|exam.n|test.n|wedding.n|concert.n|game.n|funeral.n|\
        election.n|interview.n)"
  - en: "(x / on.prep :ARG1 s :ARG2 y)"
    fr: "(x / être.v :ARG1 s :ARG2 y)"
    mainly: en-fr
    cost: -1.2
    if_en: ["(x :tense t)", "(y :class time)"]
    unless_en: "(s / event.n|meeting.n|party.n|exam.n|test.n|wedding.n|concert.n|game.n|\
      funeral.n|election.n|interview.n)"
  - en: "(x / on.prep)"
    fr: "(x / à.prep)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(v / bite.v|sting.v|burn.v :ARG1-of x)"
      - "(x :ARG2 (y / leg.n|arm.n|hand.n|finger.n|ankle.n|face.n|neck.n))"
  - {en: "(x / on.prep)", fr: "(x / pour.prep)", mainly: en-fr, cost: -1.2,
     if_en: "(x :ARG2 (y / date.n :poss z))"}
  - en: "(x / on.prep :ARG2 (y :det mass))"
    fr: "(x / en.prep :ARG2 (y :det none))"
    mainly: en-fr
    cost: -1.5
    if_en: "(y / video.n|dvd.n)"
  - en: "(x / on.prep)"
    fr: "(x / dans.prep)"
    mainly: en-fr
    cost: -1.2
    if_en: ["(x :ARG2 (y / team.n|swim_team.n))", "(x :tense t)"]
  - en: "(x / on.prep)"
    fr: "(x / avec.prep)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(v / harsh.adj|hard.adj|tough.adj|strict.adj|easy.adj|rough.adj :ARG1-of x)"
      - "(x :ARG2 (y :class human|pronoun))"
  - en: "(x / on.prep)"
    fr: "(x / dans.prep)"
    mainly: en-fr
    cost: -1.4
    if_en: "(x :ARG2 (y / farm.n :poss z))"
    unless_en: "(v / land.v :ARG1-of x)"
