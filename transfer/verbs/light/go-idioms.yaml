# Fixed phrases with "go", "come", "aller", "venir" and "tomber".
format: 1

verbs:
  come and get: {fr: venir chercher, mainly: en-fr, cost: -1.8}
  come get: {fr: venir chercher, mainly: en-fr, cost: -1.8}
  come into effect: {fr: entrer en vigueur, mainly: en-fr, cost: -2}
  come into force: {fr: entrer en vigueur, mainly: en-fr, cost: -2}
  come up: {fr: se lever, mainly: en-fr, cost: -1.2, if_en: "(x :ARG1 (y / sun.n))"}
  go:
    - fr: se passer
      mainly: en-fr
      cost: -1.5
      if_en:
        - "(x :ARG1-of (m / how.adv|well.adv|badly.adv|smoothly.adv))"
        - "(x :tense past)"
        - "(x :ARG1 (y / appointment.n|audition.n|class.n|concert.n|date.n|day.n|evening.n|\
          everything.pron|exam.n|game.n|holiday.n|interview.n|it.pron|lesson.n|match.n|\
          meeting.n|operation.n|party.n|presentation.n|test.n|trip.n|vacation.n|visit.n|\
          wedding.n|weekend.n))"
  go ahead: {fr: y aller, mainly: en-fr, cost: -1.2, if_en: "(x :mood imperative)"}
  go along:
    - fr: accepter
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG2 (y / decision.n|idea.n|plan.n|proposal.n|suggestion.n))"
  go and get: {fr: aller chercher, mainly: en-fr, cost: -1.2}
  go back home: {fr: rentrer, mainly: en-fr, cost: -2}
  go back in time:
    - {fr: remonter le temps, cost: -2}
    - {fr: remonter dans le temps, mainly: fr-en, cost: -2}
  go back to bed: {fr: se recoucher, mainly: en-fr, cost: -2}
  go broke: {fr: faire faillite, mainly: en-fr, cost: -1.2}
  go camping: {fr: aller camper, mainly: fr-en, cost: -1.2}
  go dancing: {fr: aller danser, mainly: fr-en, cost: -1.2}
  go down:
    - fr: baisser
      mainly: en-fr
      cost: -1.2
      if_en: "(x :ARG1 (y / fever.n|price.n|rate.n|temperature.n))"
    - {fr: se coucher, mainly: en-fr, cost: -2.2, if_en: "(x :ARG1 (y / sun.n))"}
  go downstairs: {fr: descendre, mainly: en-fr, cost: -1.2}
  go fishing:
    - {fr: aller à la pêche, cost: {en-fr: -1.2, fr-en: -2}}
    - {fr: aller pêcher, mainly: fr-en, cost: -1.2}
  go for a drink:
    - {fr: aller prendre un verre, cost: -2}
    - {fr: aller boire un verre, mainly: fr-en, cost: -2}
  go for a jog: {fr: aller courir, mainly: en-fr, cost: -2}
  go for a picnic: {fr: aller pique-niquer, mainly: en-fr, cost: -2}
  go for a stroll: {fr: faire une promenade, mainly: en-fr, cost: -2}
  go get: {fr: aller chercher, mainly: en-fr, cost: -1.2}
  go hand in hand: {fr: aller de pair, cost: -2}
  go hungry: {fr: souffrir de la faim, mainly: en-fr, cost: -1.2}
  go hunting: {fr: aller à la chasse, cost: {en-fr: -1.2, fr-en: -2}}
  go into detail: {fr: entrer dans les détails, cost: -2}
  go into details: {fr: entrer dans les détails, mainly: en-fr, cost: -2}
  go into effect: {fr: entrer en vigueur, mainly: en-fr, cost: -2}
  go jogging: {fr: aller courir, mainly: en-fr, cost: -1.2}
  go off:
    - fr: sonner
      mainly: en-fr
      cost: -1.2
      if_en: "(x :ARG1 (y / alarm.n|alarm_clock.n|bell.n|phone.n))"
    - {fr: exploser, mainly: en-fr, cost: -2.2, if_en: "(x :ARG1 (y / bomb.n))"}
  go on:
    - {fr: continuer, mainly: en-fr, cost: -1, if_en: "(x :mood imperative)"}
    - {fr: continuer, mainly: en-fr, cost: -2, if_en: "(x :ARG1 (s :class human))"}
    - fr: continuer
      mainly: en-fr
      cost: -3
      if_en: "(x :ARG1 (y / he.pron|i.pron|life.n|she.pron|show.n|we.pron|you.pron))"
    - {fr: passer, mainly: en-fr, cost: -4, if_en: "(x :ARG1 (y / time.n))"}
  go on a business trip: {fr: partir en voyage d'affaires, cost: -2}
  go on a diet: {fr: se mettre au régime, mainly: en-fr, cost: -2}
  go on a journey: {fr: partir en voyage, mainly: en-fr, cost: -2}
  go on a picnic: {fr: aller pique-niquer, mainly: en-fr, cost: -2}
  go on a trip: {fr: partir en voyage, mainly: en-fr, cost: -2}
  go on a vacation: {fr: partir en vacances, mainly: en-fr, cost: -2}
  go on a walk: {fr: faire une promenade, mainly: en-fr, cost: -2}
  go on holiday: {fr: partir en vacances, mainly: en-fr, cost: -2}
  go on vacation: {fr: partir en vacances, mainly: en-fr, cost: -2}
  go out:
    - fr: s'éteindre
      mainly: en-fr
      cost: -1.2
      if_en: "(x :ARG1 (y / candle.n|fire.n|lamp.n|light.n))"
  go out for a drink: {fr: aller prendre un verre, mainly: en-fr, cost: -2}
  go out for a walk: {fr: faire une promenade, mainly: en-fr, cost: -2}
  go out of business: {fr: faire faillite, mainly: en-fr, cost: -2}
  go out of fashion: {fr: passer de mode, mainly: en-fr, cost: -2}
  go out of style: {fr: passer de mode, mainly: en-fr, cost: -2}
  go over:
    - fr: revoir
      mainly: en-fr
      cost: -1.2
      if_en: "(x :ARG2 (y / contract.n|detail.n|document.n|it.pron|lesson.n|list.n|note.n|\
        plan.n|report.n))"
  go overboard: {fr: exagérer, mainly: en-fr, cost: -1.2}
  go running: {fr: aller courir, mainly: en-fr, cost: -1.2}
  go skiing:
    - {fr: aller skier, cost: -1.2}
    - {fr: aller au ski, mainly: fr-en, cost: -2}
  go straight: {fr: aller tout droit, mainly: fr-en, cost: -2}
  go swimming: {fr: aller nager, mainly: fr-en, cost: -1.4}
  go through:
    - fr: traverser
      mainly: en-fr
      cost: -1.2
      if_en: "(x :ARG2 (y / city.n|crisis.n|field.n|forest.n|market.n|park.n|period.n|phase.n|\
        town.n|tunnel.n|village.n|wall.n))"
    - fr: fouiller
      mainly: en-fr
      cost: -2.4
      if_en: "(x :ARG2 (y / bag.n|drawer.n|pocket.n|stuff.n|thing.n|trash.n))"
  go through with: {fr: mener à bien, mainly: en-fr, cost: -0.3}
  go to bed:
    - {fr: aller dormir, mainly: fr-en, cost: -1.5}
    - {fr: aller se coucher, mainly: fr-en, cost: -1.5}
    - {fr: aller me coucher, mainly: fr-en, cost: -1.5}
    - {fr: aller te coucher, mainly: fr-en, cost: -1.5}
    - {fr: aller nous coucher, mainly: fr-en, cost: -1.5}
    - {fr: aller vous coucher, mainly: fr-en, cost: -1.5}
  go to heaven:
    - {fr: aller au paradis, cost: -2}
    - {fr: aller au ciel, mainly: fr-en, cost: -2}
  go to hell:
    - {fr: aller en enfer, cost: -2}
    - {fr: aller au diable, mainly: fr-en, cost: -2}
  go to the trouble: {fr: se donner la peine, mainly: en-fr, cost: -2}
  go to waste: {fr: se perdre, mainly: en-fr, cost: -2}
  go up:
    - fr: augmenter
      mainly: en-fr
      cost: -1.2
      if_en: "(x :ARG1 (y / cost.n|price.n|rate.n|rent.n|salary.n|tax.n))"
  go up in smoke: {fr: partir en fumée, cost: -2}
  go upstairs: {fr: monter, mainly: en-fr, cost: -1.2}
  move forward: {fr: aller de l'avant, mainly: fr-en, cost: -2}
