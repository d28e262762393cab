# "Take" and "prendre" with their objects.
format: 1

verbs:
  have a closer look: {fr: regarder de plus près, mainly: en-fr, cost: -2}
  have a quick look: {fr: jeter un coup d'œil, mainly: en-fr, cost: -2}
  take:
    - fr: faire
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG2 (y / cruise.n|detour.n|hike.n|inventory.n|journey.n|ride.n|\
        selfie_stick.n|survey.n))"
    - fr: supporter
      mainly: en-fr
      cost: -2.5
      if_en: "(x :ARG2 (y / cold.n|heat.n|noise.n|pain.n|pressure.n|stress.n))"
    - fr: emmener
      mainly: en-fr
      cost: -3.2
      if_en: "(x :ARG2 (y / i.pron|you.pron|he.pron|she.pron|we.pron) :ARG1-of (p / to.prep|\
        there.adv|home.adv|with.prep|somewhere.adv))"
    - fr: prendre
      mainly: en-fr
      cost: -4.4
      if_en:
        - "(x :ARG2 y :ARG1-of (p / for.prep|under.prep|seriously.adv))"
        - "(y / i.pron|you.pron|he.pron|she.pron|we.pron|self.pron)"
    - fr: mener
      mainly: en-fr
      cost: -5.8
      if_en: "(x :ARG1 (s / road.n|street.n|path.n|bus.n|train.n) :ARG1-of (p / to.prep))"
    - fr: apporter
      mainly: en-fr
      cost: -5.8
      if_en: "(x :ARG2 (y / *.n) :ARG1-of (p / to.prep :ARG2 (z / *.n|*.pron)))"
      unless_en:
        - "(y :class human|time|animal)"
        - "(y / bus.n|train.n|taxi.n|plane.n|cab.n|subway.n|trip.n|flight.n|elevator.n|walk.n|\
          road.n|shortcut.n)"
    - fr: supporter
      mainly: en-fr
      cost: -7.2
      if_en:
        - "(c / can.v :ARG2 x :polarity -)"
        - "(x :ARG2 (y / it.pron|this.pron|that.pron))"
      unless_en: "(x :ARG1-of (p / *.prep))"
    - fr: supporter
      mainly: en-fr
      cost: -8.5
      if_en: "(x :ARG2 (y / it.pron|this.pron|that.pron) :ARG1-of (m / anymore.adv|\
        no_longer.adv))"
    - fr: supporter
      mainly: en-fr
      cost: -9.5
      if_en: "(c / can.v :ARG2 x :ARG1-of (m / anymore.adv|no_longer.adv))"
    - fr: accepter
      mainly: en-fr
      cost: -10.5
      unless_en:
        - "(x :ARG1-of (m / seriously.adv))"
        - "(y :poss p)"
      if_en: "(x :ARG2 (y / bribe.n|card.n|check.n|credit_card.n|criticism.n|job.n|offer.n|\
        responsibility.n))"
    - {fr: saisir, mainly: en-fr, cost: -11.5, if_en: "(x :ARG2 (y / occasion.n|opportunity.n))"}
  take a bite: {fr: prendre une bouchée, cost: -2}
  take a bow: {fr: saluer, mainly: en-fr, cost: -2}
  take a break:
    - {fr: faire une pause, cost: -2}
    - {fr: faire de pause, cost: {en-fr: -3.4, fr-en: -2}, if_en: "(x :polarity -)"}
  take a breath: {fr: respirer, mainly: en-fr, cost: -2}
  take a chance: {fr: prendre un risque, mainly: en-fr, cost: -0.8}
  take a close look: {fr: regarder de plus près, mainly: en-fr, cost: -2}
  take a closer look: {fr: regarder de plus près, mainly: en-fr, cost: -2}
  take a couple of steps back: {fr: reculer, mainly: en-fr, cost: -2}
  take a dip: {fr: se baigner, mainly: en-fr, cost: -2}
  take a drive: {fr: faire un tour, mainly: en-fr, cost: -2}
  take a fancy: {fr: se prendre d'affection, mainly: en-fr, cost: -2}
  take a few steps back: {fr: reculer, mainly: en-fr, cost: -2}
  take a glance: {fr: jeter un coup d'œil, mainly: en-fr, cost: -2}
  take a guess: {fr: deviner, mainly: en-fr, cost: -2}
  take a hike: {fr: déguerpir, mainly: en-fr, cost: -2}
  take a leak: {fr: pisser, mainly: en-fr, cost: -2}
  take a liking: {fr: se prendre d'affection, cost: -2}
  take a long time:
    - {fr: prendre du temps, mainly: en-fr, cost: -0.6}
    - {fr: prendre du temps, mainly: en-fr, cost: -1.6}
  take a nap:
    - {fr: faire une sieste, cost: -2}
    - {fr: faire de sieste, cost: {en-fr: -3.4, fr-en: -2}, if_en: "(x :polarity -)"}
  take a peek: {fr: jeter un coup d'œil, mainly: en-fr, cost: -2}
  take a quick look: {fr: jeter un coup d'œil, mainly: en-fr, cost: -2}
  take a ride: {fr: faire un tour, mainly: en-fr, cost: -2}
  take a stand: {fr: prendre position, cost: {en-fr: -2, fr-en: -1.2}}
  take a step back: {fr: reculer, mainly: en-fr, cost: -2}
  take a stroll: {fr: se promener, mainly: en-fr, cost: -2}
  take a swim: {fr: se baigner, mainly: en-fr, cost: -2}
  take a toll: {fr: peser sur, mainly: en-fr, cost: -2}
  take a vote: {fr: voter, mainly: en-fr, cost: -2}
  take a while:
    - {fr: prendre du temps, mainly: en-fr, cost: -0.6}
    - {fr: prendre du temps, mainly: en-fr, cost: -1.6}
  take ages: {fr: prendre une éternité, mainly: en-fr, cost: -0.8}
  take aim: {fr: viser, mainly: en-fr, cost: -1.2}
  take any notice: {fr: faire attention, mainly: en-fr, cost: -2}
  take aside: {fr: prendre à part, cost: {en-fr: -1.2, fr-en: -2}}
  take back home: {fr: ramener à la maison, mainly: en-fr, cost: -2}
  take by storm: {fr: prendre d'assaut, cost: {en-fr: -2, fr-en: -1.2}}
  take care:
    - fr: s'occuper
      mainly: en-fr
      cost: -1.2
      if_en: "(x :ARG2 y)"
      unless_en:
        - "(y :class human|animal)"
        - "(y / self.pron|i.pron|you.pron|he.pron|she.pron|we.pron|they.pron|health.n|body.n|\
          tooth.n|skin.n)"
  take chances:
    - {fr: prendre des risques, mainly: en-fr, cost: -1.2}
    - {fr: prendre de risques, mainly: en-fr, cost: -2.6, if_en: "(x :polarity -)"}
  take credit: {fr: s'attribuer le mérite, cost: {en-fr: -1.2, fr-en: -2}}
  take for a spin: {fr: essayer, mainly: en-fr, cost: -2}
  take for a walk: {fr: promener, mainly: en-fr, cost: -2}
  take forever: {fr: prendre une éternité, cost: -0.8}
  take full responsibility: {fr: assumer la responsabilité, mainly: en-fr, cost: -2}
  take good care:
    - {fr: prendre bien soin, cost: -2}
    - {fr: prendre grand soin, mainly: fr-en, cost: -2}
  take heart: {fr: prendre courage, cost: -1.2}
  take his mind off things: {fr: se changer les idées, mainly: en-fr, cost: -2}
  take home: {fr: ramener à la maison, mainly: en-fr, cost: -1.3}
  take in:
    - fr: reprendre
      mainly: en-fr
      cost: -1.2
      if_en: "(x :ARG2 (y / coat.n|dress.n|jacket.n|pants.n|skirt.n))"
  take into custody: {fr: arrêter, mainly: en-fr, cost: -2}
  take it out: {fr: se défouler sur, mainly: en-fr, cost: -2}
  take leave: {fr: prendre congé, cost: -1.2}
  take lightly: {fr: prendre à la légère, cost: {en-fr: -1.2, fr-en: -2}}
  take literally: {fr: prendre au pied de la lettre, cost: {en-fr: -1.2, fr-en: -2}}
  take longer: {fr: prendre plus de temps, mainly: en-fr, cost: -1.2}
  take measures: {fr: prendre des mesures, mainly: en-fr, cost: -1.2}
  take medicine:
    - {fr: prendre des médicaments, mainly: en-fr, cost: -1.2}
    - {fr: prendre de médicaments, mainly: en-fr, cost: -2.6, if_en: "(x :polarity -)"}
  take much longer: {fr: prendre beaucoup de temps, mainly: en-fr, cost: -2}
  take my mind off things: {fr: se changer les idées, mainly: en-fr, cost: -2}
  take notice: {fr: faire attention, mainly: en-fr, cost: -1.2}
  take off:
    - fr: décoller
      mainly: en-fr
      cost: -1.5
      unless_en: "(x :ARG2 z)"
      if_en: "(x :ARG1 (y / aircraft.n|airplane.n|flight.n|helicopter.n|jet.n|plane.n|rocket.n))"
  take office: {fr: entrer en fonction, cost: {en-fr: -1.2, fr-en: -2}}
  take out for a spin: {fr: essayer, mainly: en-fr, cost: -2}
  take out for a walk: {fr: promener, mainly: en-fr, cost: -2}
  take out of: {fr: sortir quelqu'un de, mainly: en-fr, cost: -1.2}
  take pains: {fr: se donner la peine, mainly: en-fr, cost: -1.2}
  take pleasure: {fr: prendre plaisir, mainly: en-fr, cost: -1.2}
  take prisoner: {fr: faire prisonnier, cost: -1.2}
  take refuge: {fr: se réfugier, mainly: en-fr, cost: -1.2}
  take responsibility: {fr: assumer la responsabilité, cost: {en-fr: -1.2, fr-en: -2}}
  take root: {fr: prendre racine, cost: -1.2}
  take shape: {fr: prendre forme, cost: -1.2}
  take sides: {fr: prendre parti, cost: -1.2}
  take so long:
    - {fr: prendre autant de temps, cost: -2}
    - {fr: prendre si longtemps, mainly: fr-en, cost: -2}
    - {fr: prendre tant de temps, mainly: fr-en, cost: -2}
  take so seriously: {fr: prendre tant au sérieux, cost: -2}
  take some time off: {fr: prendre des congés, mainly: en-fr, cost: -2}
  take someone time:
    - {fr: prendre, mainly: fr-en, cost: -2, if_fr: "(x :ARG3 z :ARG2 (y :class time))"}
    - {fr: prendre, mainly: fr-en, cost: -2, if_fr: "(x :ARG3 z :ARG2 (y / temps.n))"}
  take steps: {fr: prendre des mesures, mainly: en-fr, cost: -1.2}
  take that long: {fr: prendre beaucoup de temps, mainly: en-fr, cost: -2}
  take the blame: {fr: assumer la responsabilité, mainly: en-fr, cost: -2}
  take the cake: {fr: remporter la palme, mainly: en-fr, cost: -2}
  take the credit: {fr: s'attribuer le mérite, mainly: en-fr, cost: -2}
  take the day off: {fr: prendre un jour de congé, mainly: en-fr, cost: -2}
  take the easy way out: {fr: choisir la facilité, mainly: en-fr, cost: -2}
  take the floor: {fr: prendre la parole, cost: -2}
  take the lead: {fr: prendre les devants, cost: -2}
  take the liberty: {fr: prendre la liberté, cost: -2}
  take the opportunity:
    - {fr: profiter de l'occasion, cost: -2}
    - {fr: saisir l'occasion, mainly: fr-en, cost: -1.2}
  take the plunge: {fr: se jeter à l'eau, cost: -2}
  take the rap: {fr: porter le chapeau, mainly: en-fr, cost: -2}
  take the time: {fr: prendre le temps, cost: -2}
  take to court: {fr: poursuivre en justice, mainly: en-fr, cost: -2}
  take to heart: {fr: prendre à cœur, cost: -2}
  take to task: {fr: réprimander, mainly: en-fr, cost: -2}
  take too long: {fr: prendre trop de temps, cost: -2}
  take too seriously: {fr: prendre trop au sérieux, cost: -2}
  take turns: {fr: se relayer, mainly: en-fr, cost: -1.2}
  take turns doing: {fr: se relayer pour, mainly: en-fr, cost: -2}
  take up:
    - {fr: prendre, mainly: en-fr, cost: -1.5, if_en: "(x :ARG2 (y / room.n|space.n|time.n))"}
    - fr: se mettre à
      mainly: en-fr
      cost: -2.5
      if_en: "(x :ARG2 (y / golf.n|guitar.n|jogging.n|painting.n|piano.n|sport.n|tennis.n|\
        yoga.n))"
  take very good care: {fr: prendre bien soin, mainly: en-fr, cost: -2}
  take very long: {fr: prendre beaucoup de temps, mainly: en-fr, cost: -2}
  take very seriously: {fr: prendre très au sérieux, cost: -2}
  take your mind off things: {fr: se changer les idées, mainly: en-fr, cost: -2}
