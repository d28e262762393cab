# English verbs whose sense turns on their neighbours: everyday doings.
format: 1

verbs:
  earn:
    - fr: mériter
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / it.pron|this.pron|that.pron|respect.n|rest.n))"
  eat:
    - fr: prendre
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / breakfast.n|lunch.n|dinner.n|supper.n))"
  end: {fr: mettre fin, mainly: en-fr, cost: -0.5, if_en: "(x :ARG2 y)"}
  enter:
    - fr: participer
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / contest.n|competition.n|race.n|tournament.n))"
    - fr: saisir
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG2 (y / password.n|code.n|data.n|number.n|name.n|address.n))"
  exercise: {fr: faire de l'exercice, mainly: en-fr, cost: -0.5, unless_en: "(x :ARG2 y)"}
  experience:
    - {fr: rencontrer, mainly: en-fr, cost: -0.5, if_en: "(x :ARG2 (y / difficulty.n|problem.n))"}
    - fr: ressentir
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG2 (y / pain.n|symptom.n|fear.n|joy.n))"
  feed: {fr: donner à manger, mainly: en-fr, cost: -0.5, if_en: "(x :ARG2 (y :class animal))"}
  fight:
    - fr: se battre contre
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y :class human|pronoun))"
      unless_en: "(y / it.pron)"
    - {fr: livrer, mainly: en-fr, cost: -1.5, if_en: "(x :ARG2 (y / battle.n))"}
    - {fr: mener, mainly: en-fr, cost: -2.5, if_en: "(x :ARG2 (y / war.n))"}
    - fr: lutter contre
      mainly: en-fr
      cost: -3.5
      if_en: "(x :ARG2 (y / disease.n|cancer.n|crime.n|poverty.n|corruption.n|terrorism.n|urge.n|\
        pollution.n|inflation.n|racism.n))"
  file:
    - fr: déposer
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / complaint.n|claim.n|report.n|application.n|patent.n))"
  fit:
    - fr: correspondre
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / description.n|profile.n))"
    - fr: aller à
      mainly: en-fr
      cost: -2.5
      if_en: "(x :ARG2 (y :class human|pronoun))"
      unless_en: "(y / it.pron)"
  gain:
    - {fr: prendre, mainly: en-fr, cost: -0.5, if_en: "(x :ARG2 (y / pound.n|kilo.n|kilogram.n))"}
    - fr: acquérir
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG2 (y / knowledge.n|experience.n|reputation.n))"
  gather:
    - fr: ramasser
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / wood.n|firewood.n|shell.n|mushroom.n|nut.n))"
    - fr: recueillir
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG2 (y / information.n|data.n|evidence.n))"
    - {fr: conclure, mainly: en-fr, cost: -2.5, if_en: "(x :ARG2 (y :tense t))"}
  greet: {fr: accueillir, mainly: en-fr, cost: -0.5, if_en: "(x :ARG1-of (p / with.prep))"}
  grow:
    - fr: cultiver
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / vegetable.n|rice.n|tomato.n|potato.n|wheat.n|corn.n|crop.n|fruit.n|\
        coffee.n|cotton.n))"
    - fr: se laisser pousser
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG2 (y / beard.n|mustache.n|hair.n))"
    - fr: faire pousser
      mainly: en-fr
      cost: -2.5
      if_en: "(x :ARG2 (y / flower.n|rose.n|plant.n|tree.n|herb.n))"
    - fr: pousser plante
      mainly: en-fr
      cost: -3.5
      if_en: "(x :ARG1 (s / vegetable.n|tomato.n|weed.n|money.n|nail.n|apple.n|orange.n|rose.n|\
        wheat.n|corn.n|fruit.n|bamboo.n|nothing.pron|potato.n|seed.n|crop.n))"
      unless_en: "(x :ARG2 y)"
  hear:
    - fr: apprendre
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / news.n))"
      unless_en: "(x :polarity -)"
  hug:
    - fr: faire un câlin
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y :class human|pronoun))"
      unless_en: "(y / it.pron)"
  hurt:
    - {fr: faire mal, mainly: en-fr, cost: -0.5, unless_en: "(x :ARG2 y)"}
    - fr: faire mal
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG1 (s / hand.n|arm.n|leg.n|foot.n|head.n|finger.n|toe.n|knee.n|back.n|neck.n|\
        shoulder.n|face.n|eye.n|nose.n|ankle.n|wrist.n|elbow.n|tooth.n|hair.n|ear.n|mouth.n|\
        stomach.n|throat.n|chest.n|shoe.n))"
    - fr: faire mal
      mainly: en-fr
      cost: -2.5
      if_en: ["(x :ARG2 (y :class human|pronoun))", "(x :progressive +)"]
      unless_en: "(y / it.pron)"
    - fr: faire du mal
      mainly: en-fr
      cost: -3.5
      if_en: "(x :ARG2 (y :class human|pronoun))"
      unless_en: ["(y / it.pron)", "(x :voice passive)", "(x :tense past)"]
    - fr: nuire
      mainly: en-fr
      cost: -4.5
      if_en: "(x :ARG2 (y / business.n|economy.n|reputation.n|career.n|chance.n|sale.n))"
  issue:
    - {fr: publier, mainly: en-fr, cost: -0.5, if_en: "(x :ARG2 (y / statement.n|report.n))"}
    - fr: délivrer
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG2 (y / passport.n|visa.n|permit.n|license.n|certificate.n))"
  kill: {fr: calmer, mainly: en-fr, cost: -0.5, if_en: "(x :ARG2 (y / pain.n))"}
  live:
    - fr: habiter
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1-of (p / in.prep|on.prep|at.prep :ARG2 (z / house.n|apartment.n|street.n|\
        building.n|neighborhood.n|floor.n|suburb.n)))"
  locate: {fr: situer, mainly: en-fr, cost: -0.5, if_en: "(x :voice passive)"}
  look after:
    - fr: surveiller
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG2 (y / bag.n|luggage.n|baggage.n|suitcase.n))"
  look forward:
    - {fr: attendre avec impatience, mainly: en-fr, cost: -1.2, if_en: "(x :ARG2 (y / *.n))"}
  look into:
    - fr: regarder dans
      mainly: en-fr
      cost: -1.3
      if_en: "(x :ARG2 (y / eye.n|mirror.n|box.n|room.n|bag.n|hole.n|camera.n|window.n|distance.n))"
    - fr: enquêter
      mainly: en-fr
      cost: -1.8
      if_en: "(x :ARG2 (y / murder.n|disappearance.n|crime.n|case.n|accident.n|death.n))"
  look out:
    - fr: veiller sur
      mainly: en-fr
      cost: -1.2
      if_en: "(x :ARG2 (y :class human|pronoun))"
      unless_en: "(y / it.pron)"
  look up:
    - fr: s'améliorer
      mainly: en-fr
      cost: -1.2
      if_en: "(x :ARG1 (s / thing.n|business.n))"
      unless_en: "(x :ARG2 y)"
  look up eyes:
    - {fr: s'améliorer, mainly: en-fr, cost: -1.2, if_en: "(x :ARG1 (s / thing.n|business.n))"}
