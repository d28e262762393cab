# English verbs whose sense turns on their neighbours: everyday doings.
format: 1

verbs:
  marry: {fr: se marier, mainly: en-fr, cost: -0.5, unless_en: "(x :ARG2 y)"}
  match:
    - fr: aller avec
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1 (s / coat.n|jacket.n|shirt.n|dress.n|hat.n|shoe.n|sock.n|glove.n|sweater.n|\
        pants.n|skirt.n|tie.n|clothes.n|boot.n|glasses.n|suit.n|uniform.n|color.n|curtain.n))"
    - fr: égaler
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG2 (y :class human|pronoun))"
      unless_en: "(y / it.pron)"
  name:
    - {fr: appeler, mainly: en-fr, cost: -0.5, if_en: "(x :ARG3 r)"}
    - fr: citer
      mainly: en-fr
      cost: -1.5
      if_en: "(x :mood imperative)"
      unless_en: "(x :ARG3 r)"
  offer:
    - {fr: proposer, mainly: en-fr, cost: -0.5, if_en: "(x :ARG2 (y / *.v))"}
    - fr: proposer
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG2 (y / job.n|help.n|solution.n|deal.n|position.n))"
  order: {fr: commander, mainly: en-fr, cost: -0.5, if_en: "(x :ARG2 (y / *.n))"}
  pay:
    - {fr: prêter, mainly: en-fr, cost: -0.5, if_en: "(x :ARG2 (y / attention.n))"}
    - {fr: faire, mainly: en-fr, cost: -1.5, if_en: "(x :ARG2 (y / compliment.n))"}
    - {fr: rendre, mainly: en-fr, cost: -2.5, if_en: "(x :ARG2 (y / visit.n|tribute.n))"}
  pay off:
    - fr: porter ses fruits
      mainly: en-fr
      cost: -1.2
      if_en: "(x :ARG1 (s / work.n|effort.n|patience.n|investment.n|strategy.n))"
      unless_en: "(x :ARG2 y)"
  play:
    - fr: jouer à
      mainly: en-fr
      cost: -1
      if_en: "(x :ARG2 (y / baseball.n|basketball.n|football.n|soccer.n|tennis.n|golf.n|hockey.n|\
        volleyball.n|rugby.n|badminton.n|cricket.n|chess.n|checkers.n|card.n|poker.n|game.n|\
        video_game.n|ping-pong.n|table_tennis.n|bridge.n|hide-and-seek.n|squash.n|billiards.n|\
        pool.n|bingo.n|domino.n))"
    - fr: jouer de
      mainly: en-fr
      cost: -2
      if_en: "(x :ARG2 (y / guitar.n|piano.n|violin.n|flute.n|drum.n|trumpet.n|cello.n|saxophone.n|\
        clarinet.n|harp.n|harmonica.n|organ.n|banjo.n|trombone.n|accordion.n|bass.n|instrument.n|\
        musical_instrument.n|oboe.n|ukulele.n|tuba.n))"
    - fr: passer
      mainly: en-fr
      cost: -2.5
      if_en: "(x :ARG2 (y / record.n|cd.n|tape.n|video.n|dvd.n))"
    - {fr: affronter, mainly: en-fr, cost: -3.5, if_en: "(x :ARG2 (y / team.n))"}
    - fr: jouer à
      mainly: en-fr
      cost: -4.5
      if_en: "(x :ARG2 (y :det mass))"
      unless_en: "(x :ARG2 (y / music.n|jazz.n|rock.n|guitar.n|piano.n|violin.n|flute.n|drum.n|\
        trumpet.n|cello.n|saxophone.n|clarinet.n|harp.n|harmonica.n|organ.n|banjo.n|trombone.n|\
        accordion.n|bass.n|instrument.n|musical_instrument.n|oboe.n|ukulele.n|tuba.n|sport.n))"
  post:
    - fr: publier
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / photo.n|picture.n|video.n|comment.n|message.n|article.n))"
  recover: {fr: récupérer, mainly: en-fr, cost: -0.5, if_en: "(x :ARG2 y)"}
  release:
    - fr: sortir
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / album.n|movie.n|film.n|book.n|version.n|product.n|record.n))"
    - {fr: libérer, mainly: en-fr, cost: -1.5, if_en: "(x :ARG2 (y / prisoner.n|hostage.n))"}
  require:
    - {fr: exiger, mainly: en-fr, cost: -0.5, if_en: "(x :ARG1 (s / law.n|rule.n))"}
    - fr: nécessiter
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG2 (y / *.n))"
      unless_en: ["(x :ARG1 (s :class human|pronoun))", "(x :voice passive)"]
    - fr: avoir besoin
      mainly: en-fr
      cost: -2.5
      if_en: ["(x :ARG2 (y / *.n))", "(x :ARG1 (s :class human|pronoun))"]
      unless_en: "(s / it.pron)"
  ring: {fr: sonner, mainly: en-fr, cost: -0.5, if_en: "(x :ARG2 (y / bell.n|doorbell.n))"}
  rise:
    - fr: se lever
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1 (s :class human|pronoun))"
      unless_en: "(s / it.pron)"
    - fr: monter
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG1 (s / river.n|water.n|tide.n|smoke.n|level.n|balloon.n))"
  rock the boat: {fr: faire de vagues, mainly: en-fr, cost: -1.5, if_en: "(x :polarity -)"}
  ruin:
    - fr: gâcher
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / party.n|evening.n|day.n|life.n|surprise.n|everything.pron|vacation.n|\
        mood.n|plan.n|moment.n|weekend.n|night.n|chance.n))"
    - fr: abîmer
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG2 (y / coat.n|jacket.n|shirt.n|dress.n|hat.n|shoe.n|sock.n|glove.n|sweater.n|\
        pants.n|skirt.n|tie.n|clothes.n|boot.n|glasses.n|suit.n|uniform.n|carpet.n|health.n|eye.n))"
  rule: {fr: régner, mainly: en-fr, cost: -0.5, unless_en: "(x :ARG2 y)"}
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
      cost: -1.5
      if_en: "(x :ARG1 (s / coat.n|jacket.n|shirt.n|dress.n|hat.n|shoe.n|sock.n|glove.n|sweater.n|\
        pants.n|skirt.n|tie.n|clothes.n|boot.n|glasses.n|suit.n|uniform.n|color.n|hairstyle.n|\
        haircut.n))"
  swallow: {fr: ravaler, mainly: en-fr, cost: -0.5, if_en: "(x :ARG2 (y / pride.n|anger.n|tear.n))"}
