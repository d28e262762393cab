# Verbs whose translation turns on their neighbours, or changes them: changing.
format: 1

rules:
  - en: "(x / advance.v)"
    fr: "(x / avancer.v)"
    mainly: en-fr
    cost: -0.4
    unless_en: "(x :ARG2 y)"
  - en: "(x / appear.v)"
    fr: "(x / paraître.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG1 (s / novel.n|book.n|article.n|magazine.n|edition.n|newspaper.n))"
    unless_en: "(x :ARG2 y)"
  - en: "(x / become_of.v :ARG1 (w / what.pron) :ARG2 y)"
    fr: "(x / devenir.v :ARG1 y :ARG2 (w / quoi.pron))"
    mainly: en-fr
    cost: -3
  - en: "(x / belong.v)"
    fr: "(x / faire_partie.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / team.n|club.n|group.n|orchestra.n|band.n|choir.n|association.n|gang.n))"
  - en: "(x / burst_into_place.v)"
    fr: "(x / faire_irruption.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (y / room.n|house.n|office.n|kitchen.n|classroom.n|building.n|apartment.n|\
      bedroom.n))"
  - en: "(x / cool_down.v)"
    fr: "(x / se_calmer.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG1 (s :class human|pronoun))"
    unless_en: ["(x :ARG2 y)", "(x :ARG1 (s / it.pron))"]
  - en: "(x / depend_on.v)"
    fr: "(x / compter_sur.v)"
    mainly: en-fr
    cost: -1
    if_en: "(x :ARG1 (s :class human|pronoun))"
    unless_en: ["(x :ARG1 (s / it.pron))", "(x :ARG1 (s / this.pron|that.pron))"]
  - en: "(x / die_down.v)"
    fr: "(x / s'éteindre.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG1 (s / fire.n|flame.n))"
  - en: "(x / die_for_craving.v)"
    fr: "(x / avoir_très_envie.v)"
    mainly: en-fr
    cost: -3
    if_en: ["(x :progressive +)", "(x :ARG2 (y / *.n))"]
    unless_en: "(x :ARG2 (y :class human|animal))"
  - en: "(x / drown.v)"
    fr: "(x / se_noyer.v)"
    mainly: en-fr
    cost: -0.4
    unless_en: "(x :ARG2 y)"
  - en: "(x / fit.v)"
    fr: "(x / convenir.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / position.n|job.n|description.n|need.n|purpose.n))"
  - en: "(x / grow.v)"
    fr: "(x / croître.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG1 (s / market.n|economy.n|population.n|demand.n|industry.n|number.n|sale.n|\
      trade.n))"
    unless_en: "(x :ARG2 y)"
  - en: "(x / grow.v)"
    fr: "(x / pousser.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG1 (s / weed.n|grass.n|tree.n|plant.n|flower.n|hair.n|rice.n|mushroom.n|beard.n|\
      nail.n|tomato.n|rose.n|wheat.n|corn.n|crop.n))"
    unless_en: "(x :ARG2 y)"
  - en: "(x / include.v)"
    fr: "(x / comprendre.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG1 (s / lunch.n|price.n|meal.n|dinner.n|breakfast.n|fee.n|tour.n|menu.n|list.n|\
      bill.n|rent.n|package.n))"
  - en: "(x / matter.v)"
    fr: "(x / avoir_de_l'importance.v)"
    mainly: en-fr
    cost: -0.4
    if_en: ["(x :ARG1 (s / it.pron|that.pron|this.pron))", "(x :mood question)"]
    unless_en: "(x :ARG2 y)"
  - en: "(x / matter.v)"
    fr: "(x / compter.v)"
    mainly: en-fr
    cost: -0.6
    if_en: "(y :rel x)"
    unless_en: "(x :ARG2 y)"
  - en: "(x / quit.v)"
    fr: "(x / démissionner.v)"
    mainly: en-fr
    cost: -1
    if_en: ["(x :ARG1 (s :class human|pronoun))", "(x :tense past)"]
    unless_en: ["(x :ARG2 y)", "(x :ARG1 (s / it.pron))"]
  - en: "(x / rise.v)"
    fr: "(x / se_lever.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG1 (s / curtain.n|wind.n|fog.n|moon.n|sun.n|dough.n))"
  - {en: "(x / sound_asleep.adj)", fr: "(x / dormir_profondément.v)", mainly: en-fr, cost: -2}
  - en: "(x / start_it.v)"
    fr: "(x / commencer.v)"
    mainly: en-fr
    cost: -1.5
    if_en: ["(x :tense past)", "(x :ARG1 (s :class human|pronoun))"]
    unless_en: "(x :ARG1 (s / it.pron))"
  - en: "(x / start.v)"
    fr: "(x / allumer.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / fire.n|bonfire.n|campfire.n))"
  - en: "(x / start.v)"
    fr: "(x / mettre_en_marche.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / dishwasher.n|machine.n|washing_machine.n|computer.n|printer.n|\
      generator.n|fan.n|pump.n))"
  - en: "(x / start.v)"
    fr: "(x / se_déclarer.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG1 (s / fire.n|epidemic.n))"
    unless_en: "(x :ARG2 y)"
  - en: "(x / stop_by.v)"
    fr: "(x / passer_par_chez.v)"
    mainly: en-fr
    cost: -1
    if_en: "(x :ARG2 y)"
  - en: "(x / warm_up.v)"
    fr: "(x / s'échauffer.v)"
    mainly: en-fr
    cost: -1.2
    if_en: ["(x :ARG1 (s :class human|pronoun))", "(x :progressive +)"]
    unless_en: ["(x :ARG2 y)", "(x :ARG1 (s / it.pron))"]
