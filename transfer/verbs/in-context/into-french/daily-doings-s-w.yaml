# English verbs whose sense turns on their neighbours: everyday doings.
format: 1

verbs:
  save:
    - fr: garder
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / seat.n|place.n|piece.n|cake.n|food.n|slice.n|receipt.n))"
    - fr: enregistrer
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG2 (y / file.n|document.n|change.n|data.n|game.n|password.n))"
    - {fr: économiser, mainly: en-fr, cost: -2.5, unless_en: "(x :ARG2 y)"}
    - {fr: épargner, mainly: en-fr, cost: -3.5, if_en: "(x :ARG3 r)"}
  see:
    - fr: consulter
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / doctor.n|dentist.n|specialist.n|lawyer.n|psychiatrist.n|therapist.n))"
      unless_en: "(x :tense past)"
  serve: {fr: purger, mainly: en-fr, cost: -0.5, if_en: "(x :ARG2 (y / sentence.n))"}
  show:
    - fr: faire preuve
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / courage.n|patience.n|respect.n|kindness.n|compassion.n|mercy.n|\
        initiative.n))"
      unless_en: "(x :ARG3 r)"
    - fr: se voir
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG1 (s / it.pron|this.pron|that.pron))"
      unless_en: "(x :ARG2 y)"
  show off: {fr: exhiber, mainly: en-fr, cost: -1.2, if_en: "(x :ARG2 y)"}
  show up:
    - fr: venir
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1 (s :class human|pronoun))"
      unless_en: "(s / it.pron)"
  sleep:
    - fr: coucher
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1-of (p / with.prep :ARG2 (z :class human|pronoun)))"
  spare: {fr: accorder, mainly: en-fr, cost: -0.5, if_en: "(x :ARG2 (y :class time))"}
  spend:
    - fr: dépenser
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / money.n|dollar.n|euro.n|yen.n|cent.n|pound.n|fortune.n|cash.n|sum.n|\
        amount.n))"
    - {fr: dépenser, mainly: en-fr, cost: -1.5, unless_en: "(x :ARG2 y)"}
    - fr: passer
      mainly: en-fr
      cost: -2.5
      if_en: "(x :ARG2 (y / childhood.n|youth.n|majority.n|most.det|half.n|part.n|eternity.n))"
  spoil:
    - fr: gâcher
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / fun.n|party.n|surprise.n|evening.n|appetite.n|view.n|everything.pron|\
        mood.n|day.n|vacation.n))"
  spread:
    - fr: étaler
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / butter.n|jam.n|map.n|blanket.n|honey.n))"
    - fr: se propager
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG1 (s / fire.n|disease.n|virus.n|epidemic.n|cancer.n|infection.n))"
      unless_en: "(x :ARG2 y)"
    - {fr: déployer, mainly: en-fr, cost: -2.5, if_en: "(x :ARG2 (y / wing.n))"}
  start:
    - fr: démarrer
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1 (s / car.n|engine.n|motor.n|computer.n|truck.n|motorcycle.n))"
      unless_en: "(x :ARG2 y)"
    - fr: démarrer
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG2 (y / car.n|engine.n|motor.n|computer.n|truck.n|motorcycle.n))"
    - fr: créer
      mainly: en-fr
      cost: -2.5
      if_en: "(x :ARG2 (y / business.n|company.n|club.n|band.n|blog.n))"
    - {fr: fonder, mainly: en-fr, cost: -3.5, if_en: "(x :ARG2 (y / family.n))"}
    - fr: déclencher
      mainly: en-fr
      cost: -4.5
      if_en: "(x :ARG2 (y / war.n|fight.n|fire.n|riot.n|argument.n))"
    - {fr: engager, mainly: en-fr, cost: -5.5, if_en: "(x :ARG2 (y / conversation.n))"}
  stay:
    - fr: séjourner
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1-of (p / at.prep|in.prep :ARG2 (z / hotel.n|inn.n|motel.n)))"
      unless_en: "(x :mood imperative)"
    - fr: loger
      mainly: en-fr
      cost: -1.5
      if_en: ["(x :progressive +)", "(x :ARG1-of (p / at.prep|with.prep))"]
  stop:
    - {fr: s'arrêter, mainly: en-fr, cost: -0.5, unless_en: ["(x :ARG2 y)", "(x :mood imperative)"]}
    - fr: s'arrêter
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG1-of (p / at.prep|in.prep|for.prep|to.conj))"
      unless_en: "(x :ARG2 y)"
    - fr: cesser
      mainly: en-fr
      cost: -2.8
      if_en: "(x :ARG1 (s / rain.n|noise.n|snow.n|music.n|pain.n|wind.n|fighting.n|bleeding.n))"
      unless_en: "(x :ARG2 y)"
  struggle: {fr: avoir du mal, mainly: en-fr, cost: -0.5, if_en: "(x :ARG2 (y / *.v))"}
  suck:
    - fr: craindre
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1 (s / it.pron|this.pron|that.pron|life.n|job.n|movie.n))"
      unless_en: "(x :ARG2 y)"
  suit:
    - fr: aller à
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1 (s / coat.n|jacket.n|shirt.n|dress.n|hat.n|shoe.n|sock.n|glove.n|sweater.n|\
        pants.n|skirt.n|tie.n|clothes.n|boot.n|glasses.n|suit.n|uniform.n|color.n|hairstyle.n|\
        haircut.n))"
  swallow: {fr: ravaler, mainly: en-fr, cost: -0.5, if_en: "(x :ARG2 (y / pride.n|anger.n|tear.n))"}
  use:
    - fr: prendre
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / elevator.n|stairs.n|bus.n|train.n|subway.n))"
    - fr: se servir
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG2 (y / head.n|brain.n|imagination.n))"
  visit: {fr: aller voir, mainly: en-fr, cost: -0.5, if_en: "(x :ARG2 (y / doctor.n|dentist.n))"}
  waste:
    - fr: gaspiller
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / money.n|dollar.n|euro.n|yen.n|cent.n|pound.n|fortune.n|cash.n|sum.n|\
        amount.n|water.n|food.n|energy.n|paper.n|electricity.n))"
    - fr: gâcher
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG2 (y / life.n|talent.n|opportunity.n|chance.n|youth.n))"
  watch:
    - fr: surveiller
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / child.n|kid.n|baby.n|bag.n|luggage.n|baggage.n|suitcase.n|weight.n|\
        language.n|stuff.n|dog.n|house.n))"
      unless_en: "(x :ARG2 (y / *.v))"
    - {fr: surveiller, mainly: en-fr, cost: -1.5, if_en: "(x :ARG1 (s / police.n|government.n))"}
  wave:
    - fr: faire signe
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1 (s :class human|pronoun))"
      unless_en: ["(x :ARG2 y)", "(s / it.pron)"]
    - fr: flotter
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG1 (s / flag.n))"
      unless_en: "(x :ARG2 y)"
  wear:
    - {fr: mettre, mainly: en-fr, cost: -0.5, if_en: "(x :mood imperative)"}
    - {fr: mettre, mainly: en-fr, cost: -1.5, if_en: "(u / must.v|be_going_to.v|want.v :ARG2 x)"}
    - {fr: avoir, mainly: en-fr, cost: -2.5, if_en: "(x :ARG2 (y / beard.n|mustache.n))"}
  win:
    - fr: remporter
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / prize.n|award.n|medal.n|championship.n|election.n|victory.n))"
