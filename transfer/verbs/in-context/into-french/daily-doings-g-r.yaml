# English verbs whose sense turns on their neighbours: everyday doings.
format: 1

verbs:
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
