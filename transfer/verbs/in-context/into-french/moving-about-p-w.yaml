# English verbs whose sense turns on their neighbours: moving about.
format: 1

verbs:
  pass:
    - fr: réussir
      mainly: en-fr
      cost: -1
      if_en: "(x :ARG2 (y / exam.n|examination.n|test.n|class.n|course.n|entrance_examination.n))"
    - {fr: adopter, mainly: en-fr, cost: -1.5, if_en: "(x :ARG2 (y / law.n|bill.n|resolution.n))"}
    - {fr: doubler, mainly: en-fr, cost: -2.5, if_en: "(x :ARG2 (y / car.n|truck.n))"}
    - fr: s'écouler
      mainly: en-fr
      cost: -3.5
      if_en: "(x :ARG1 (s :class time))"
      unless_en: ["(x :ARG2 y)", "(x :ARG1 (s / time.n))"]
  reach:
    - fr: joindre
      mainly: en-fr
      cost: -0.5
      if_en: ["(x :ARG2 (y :class human|pronoun))", "(x :ARG1 (s :class human|pronoun))"]
      unless_en: ["(y / it.pron)", "(s / it.pron)"]
    - fr: parvenir
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG2 (y :class human|pronoun))"
      unless_en: ["(y / it.pron)", "(x :ARG1 (s :class human|pronoun))"]
    - fr: arriver lieu
      mainly: en-fr
      cost: -2.5
      if_en: "(x :ARG2 (y / station.n|airport.n|destination.n|hotel.n|village.n|home.n|school.n|\
        office.n))"
  return: {fr: rendre, mainly: en-fr, cost: -0.5, if_en: "(x :ARG2 y)"}
  ride:
    - fr: prendre
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / bus.n|train.n|subway.n|taxi.n|elevator.n|plane.n))"
    - fr: conduire
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG2 (y / motorcycle.n|scooter.n|motorbike.n))"
    - fr: monter
      mainly: en-fr
      cost: -2.5
      if_en: "(x :ARG2 (y / horse.n|camel.n|elephant.n|pony.n|donkey.n))"
  rob:
    - {fr: dévaliser, mainly: en-fr, cost: -0.5, if_en: "(x :ARG2 (y / bank.n|store.n|shop.n))"}
    - {fr: cambrioler, mainly: en-fr, cost: -1.5, if_en: "(x :ARG2 (y / house.n|apartment.n))"}
  sink: {fr: descendre, mainly: en-fr, cost: -0.5, if_en: "(x :ARG1 (s / sun.n))"}
  sit: {fr: s'asseoir, mainly: en-fr, cost: -0.5, if_en: "(x :mood imperative)"}
  stand:
    - fr: rester
      mainly: en-fr
      cost: -0.5
      if_en: ["(x :ARG1-of (m / there.adv|here.adv))", "(x :mood imperative)"]
    - fr: se trouver
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG1 (s / house.n|building.n|church.n|castle.n|school.n|tree.n|hotel.n|tower.n))"
  stand by:
    - fr: soutenir
      mainly: en-fr
      cost: -1.2
      if_en: "(x :ARG2 (y :class human|pronoun))"
      unless_en: "(y / it.pron)"
  stand for:
    - fr: tolérer
      mainly: en-fr
      cost: -0.8
      if_en: ["(x :polarity -)", "(x :ARG1 (s :class human|pronoun))"]
      unless_en: "(s / it.pron)"
  travel:
    - {fr: parcourir, mainly: en-fr, cost: -0.5, if_en: "(x :ARG2 y)"}
    - {fr: se déplacer, mainly: en-fr, cost: -1.5, if_en: "(x :ARG1 (s / light.n|sound.n|wave.n))"}
    - {fr: circuler, mainly: en-fr, cost: -2.5, if_en: "(x :ARG1 (s / news.n|rumor.n))"}
  walk:
    - {fr: promener, mainly: en-fr, cost: -0.5, if_en: "(x :ARG2 (y / dog.n))"}
    - fr: accompagner
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG2 (y :class human|pronoun))"
      unless_en: "(y / it.pron)"
    - {fr: marcher, mainly: en-fr, cost: -2.5, unless_en: "(x :ARG2 y)"}
  walk out: {fr: sortir de, mainly: en-fr, cost: -1.2, if_en: "(x :ARG2 y)"}
