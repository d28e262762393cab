# English verbs of motion and handling in their contexts: go before a preposition.
format: 1

rules:
  - en: "(x / go.v :ARG1-of (b / out_of.prep :ARG2 (c / way.n :number sg :poss (d / i.pron|\
      you.pron|he.pron|she.pron|we.pron|they.pron))))"
    fr: "(x / se_donner_du_mal.v)"
    mainly: en-fr
    cost: -5
  - en: "(x / go.v :ARG1-of (b / over.prep :ARG2 y))"
    fr: "(x / dépasser.v :ARG2 y)"
    mainly: en-fr
    cost: -3
    if_en: "(y / speed_limit.n|limit.v|budget.n)"
  - en: "(x / go.v :ARG1-of (b / on.prep :ARG2 (y / picnic.n)))"
    fr: "(x / faire.v :ARG2 (y / pique-nique.n))"
    mainly: en-fr
    cost: -3
  - en: "(x / go.v :ARG1-of (b / aboard.prep :ARG2 y))"
    fr: "(x / monter.v :ARG1-of (c / à_bord_de.prep :ARG2 y))"
    mainly: en-fr
    cost: -3
  - en: "(x / go.v :ARG1-of (b / participial.prep :ARG2 v))"
    fr: "(x / aller.v :ARG1-of (c / pour.prep :ARG2 v))"
    mainly: en-fr
    cost: -3
    if_en: "(v / surf.v|skate.v|sail.v|bowl.v|snowboard.n|sightsee.v|cycle.v|bike.v|golf.v|ride.v|\
      walk.v|dive.v|swim.v|ski.v|hike.v|drink.v)"
  - en: "(x / go.v :ARG1-of (b / participial.prep :ARG2 (c / dance.n :ARG1 s)) :ARG1 s)"
    fr: "(x / aller_danser.v :ARG1 s)"
    mainly: en-fr
    cost: -3
  - en: "(x / go.v :ARG1-of (b / on.prep :ARG2 (c / date.n :number sg :count (d / one.num) \
      :ARG1-of (e / with.prep :ARG2 y))))"
    fr: "(x / sortir_avec.v :ARG2 y :ARG1-of (f / une_fois.adv))"
    mainly: en-fr
    cost: -4
  - en: "(x / go.v :ARG1-of (b / by.prep :ARG2 y))"
    fr: "(x / passer_devant.v :ARG2 y)"
    mainly: en-fr
    cost: -2.5
    if_en:
      - "(y / room.n|kitchen.n|bedroom.n|house.v|building.n|office.n|classroom.n|bathroom.n|\
        living_room.n|store.v|shop.v|garden.v|yard.n|hall.n|lobby.n|forest.n|woods.n|cave.n|\
        apartment.n|restaurant.n|bar.n|station.n|hospital.n|school.n|garage.n|theater.n|\
        post_office.n|bank.n|park.v|library.n|church.n)"
      - "(y :det def)"
  - en: "(x / go.v :ARG1-of (b / without.prep :ARG2 y))"
    fr: "(x / rester.v :ARG1-of (c / sans.prep :ARG2 y))"
    mainly: en-fr
    cost: -3
    if_en: ["(y / food.n|water.v|sleep.v|eat.v|drink.v)", "(x :ARG1-of (d / for.prep))"]
  - en: "(x / go.v :ARG1 s :ARG1-of (b / for.prep :ARG2 (c / dinner.n :det mass :number sg)))"
    fr: "(x / aller.v :ARG1 s :ARG1-of (d / pour.prep :ARG2 (e / dîner.v :ARG1 s)))"
    mainly: en-fr
    cost: -1
  - en: "(x / go.v :ARG1 s :ARG1-of (b / for.prep :ARG2 (c / lunch.n :det mass :number sg)))"
    fr: "(x / aller.v :ARG1 s :ARG1-of (d / pour.prep :ARG2 (e / déjeuner.v :ARG1 s)))"
    mainly: en-fr
    cost: -3
  - en: "(x / go.v :ARG1 s :ARG1-of (b / out.adv) :ARG1-of (c / for.prep :ARG2 (d / dinner.n :det \
      mass :number sg)))"
    fr: "(x / sortir.v :ARG1 s :ARG1-of (e / pour.prep :ARG2 (f / dîner.v :ARG1 s)))"
    mainly: en-fr
    cost: -5.5
  - en: "(x / go.v :ARG1 s :ARG1-of (b / out.adv) :ARG1-of (c / for.prep :ARG2 (d / lunch.n :det \
      mass :number sg)))"
    fr: "(x / sortir.v :ARG1 s :ARG1-of (e / pour.prep :ARG2 (f / déjeuner.v :ARG1 s)))"
    mainly: en-fr
    cost: -5.5
  - en: "(x / go.v :ARG1 s :ARG1-of (b / for.prep :ARG2 y))"
    fr: "(x / aller.v :ARG1 s :ARG1-of (c / pour.prep :ARG2 (d / chercher.v :ARG1 s :ARG2 y)))"
    mainly: en-fr
    cost: -3
    if_en: "(y / doctor.n|help.v|police.n)"
  - en: "(x / go.v :ARG1-of (b / for.prep :ARG2 y))"
    fr: "(x / valoir.v :ARG1-of (c / pour.prep :ARG2 y))"
    mainly: en-fr
    cost: -3
    if_en:
      - "(x :ARG1 (d / one_thing.n|that.pron|this.pron))"
      - "(y :class human|pronoun)"
      - "(x :tense present)"
    unless_en: "(x :progressive +)"
  - en: "(x / go.v :ARG1-of (b / with.prep :ARG2 y))"
    fr: "(x / suivre.v :ARG2 y)"
    mainly: en-fr
    cost: -3
    if_en: "(y / instinct.n|gut.n|heart.n|intuition.n)"
  - en: "(x / go.v :ARG1-of (b / on.prep :ARG2 (y / diet.n)))"
    fr: "(x / suivre.v :ARG2 (y / régime.n))"
    mainly: en-fr
    cost: -3.5
    if_en: "(y :ARG1-of a)"
  - en: "(x / go.v :ARG1-of (b / on.prep :ARG2 y))"
    fr: "(x / faire.v :ARG2 y)"
    mainly: en-fr
    cost: -2.5
    if_en:
      - "(y / tour.v|trip.v|cruise.n|excursion.n|expedition.n|safari.n|hike.v|journey.n|walk.v|\
        ride.v)"
      - "(y :number sg)"
  - en: "(x / go.v :ARG1-of (b / by.prep :ARG2 y))"
    fr: "(x / passer_devant.v :ARG2 y)"
    mainly: en-fr
    cost: -2.5
    if_en:
      - "(y / room.n|kitchen.n|bedroom.n|house.v|building.n|office.n|classroom.n|bathroom.n|\
        living_room.n|store.v|shop.v|garden.v|yard.n|hall.n|lobby.n|forest.n|woods.n|cave.n|\
        apartment.n|restaurant.n|bar.n|station.n|hospital.n|school.n|garage.n|theater.n|church.n|\
        bank.n|park.v|library.n)"
      - "(y :quant (c / that.det|this.det))"
  - en: "(x / go.v :ARG1-of (p / in.prep :ARG2 y))"
    fr: "(x / entrer.v :ARG1-of (p / dans.prep :ARG2 y))"
    mainly: en-fr
    cost: -3
    if_en: "(y / lock.v|hole.n|slot.n)"
  - en: "(x / go.v :ARG1-of (b / up_to.prep :ARG2 y))"
    fr: "(x / monter.v :ARG1-of (c / sur.prep :ARG2 y))"
    mainly: en-fr
    cost: -3
    if_en: "(y / roof.n|rooftop.n)"
