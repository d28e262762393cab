# English and French verbs: saying and asking.
format: 1

verbs:
  admit to: {fr: avouer, mainly: en-fr, cost: -0.5}
  advise against: {fr: déconseiller, cost: {en-fr: -1}}
  advise on: {fr: conseiller sur, cost: -1}
  answer back: {fr: répondre, mainly: en-fr, cost: -1}
  answer for: {fr: répondre de, mainly: en-fr, cost: -0.3}
  answer the door: {fr: aller ouvrir, cost: {en-fr: -1, fr-en: 1}}
  apologize to:
    - {fr: présenter des excuses, mainly: en-fr, cost: -1}
    - {fr: demander pardon, mainly: en-fr, cost: -1.3}
  ask a favor: {fr: demander un service, cost: -1}
  ask around: {fr: se renseigner, mainly: en-fr, cost: -1}
  ask in: {fr: faire entrer, mainly: en-fr}
  ask over: {fr: inviter, mainly: en-fr, cost: -1}
  ask to:
    - fr: inviter
      mainly: en-fr
      cost: -1
      if_en: "(x :ARG3 (r / party.n|prom.n|dinner.n|lunch.n|dance.n|wedding.n))"
  blame for: {fr: reprocher, cost: {en-fr: -1, fr-en: -0.5}}
  blame on: {fr: imputer, cost: {en-fr: -1}}
  breathe a word: {fr: souffler mot, cost: -1}
  call for help:
    - {fr: appeler à l'aide, cost: -1}
    - {fr: appeler au secours, cost: {en-fr: -1.3, fr-en: -1}}
  call in: {fr: faire venir, mainly: en-fr, cost: -0.3}
  call in sick: {fr: se faire porter malade, cost: -1}
  call it a day: {fr: s'arrêter là, cost: {en-fr: -2.3, fr-en: -1}}
  call it a night: {fr: s'arrêter là, mainly: en-fr, cost: -2.3}
  call it quits: {fr: s'arrêter là, mainly: en-fr, cost: -2.3}
  call names: {fr: insulter, mainly: en-fr, cost: -1}
  call on someone:
    - fr: rendre visite
      mainly: en-fr
      cost: -0.7
      if_en: "(x :ARG2 (y :class human|pronoun))"
      unless_en: "(y / it.pron)"
  comment something: {fr: faire remarquer, mainly: en-fr}
  complain of: {fr: se plaindre, mainly: en-fr, cost: -1}
  complain to: [{fr: se plaindre auprès, cost: -1}, {fr: se plaindre à, mainly: fr-en, cost: -0.7}]
  confess to: {fr: avouer, mainly: en-fr, cost: -0.5}
  cry for help: {fr: appeler à l'aide, mainly: en-fr, cost: -1}
  cry over: {fr: pleurer sur, cost: -1}
  explain away: {fr: justifier, mainly: en-fr, cost: -1}
  hang up on: {fr: raccrocher au nez, cost: -1}
  invite in: {fr: faire entrer, mainly: en-fr}
  invite over: {fr: inviter, mainly: en-fr, cost: -1}
  joke about: {fr: plaisanter sur, cost: -0.5}
  joke around: {fr: plaisanter, mainly: en-fr, cost: -1}
  lie around: {fr: traîner, mainly: en-fr, cost: -1}
  mince words: {fr: mâcher ses mots, cost: {fr-en: -1}}
  phone back: {fr: rappeler, mainly: en-fr, cost: -1}
  propose to:
    - fr: demander en mariage
      cost: -1
      if_en: "(x :ARG2 (y :class human|pronoun))"
      unless_en: "(y / it.pron)"
  read between the lines: {fr: lire entre les lignes, cost: -1}
  read over: {fr: relire, mainly: en-fr, cost: -1}
  read through: {fr: parcourir, mainly: en-fr, cost: -0.3}
  read to: {fr: faire la lecture, cost: -1}
  refer to as: {fr: appeler, mainly: en-fr}
  report to: {fr: se présenter à, cost: {en-fr: -0.5, fr-en: 2}}
  ring back: {fr: rappeler, mainly: en-fr, cost: -1}
  ring up: {fr: appeler, mainly: en-fr, cost: -1}
  say a word: {fr: dire un mot, mainly: en-fr, cost: -1}
  say good morning: {fr: dire bonjour, mainly: en-fr, cost: -1}
  say good night: {fr: dire bonne nuit, cost: -1}
  say grace: {fr: dire le bénédicité, cost: -1}
  say please: {fr: dire s'il vous plaît, cost: -1}
  say sorry: {fr: s'excuser, mainly: en-fr, cost: -1}
  shout for help: {fr: appeler à l'aide, mainly: en-fr, cost: -1}
  sing along: {fr: chanter en chœur, cost: -1}
  sing in tune: {fr: chanter juste, cost: -1}
  sing out of tune: {fr: chanter faux, cost: -1}
  sound wrong: {fr: sonner faux, cost: {fr-en: -1}}
  speak for:
    - fr: parler au nom
      cost: {en-fr: -0.3, fr-en: -1}
      if_en: "(x :ARG2 (y :class human|pronoun))"
      unless_en: "(y / it.pron)"
  speak frankly: {fr: parler franchement, cost: -1}
  speak highly: {fr: dire du bien, cost: -1}
  speak ill: {fr: dire du mal, cost: -1}
  speak the truth: {fr: dire la vérité, cost: {en-fr: -1, fr-en: 3}}
  swear at: {fr: insulter, mainly: en-fr, cost: -1}
  talk business: {fr: parler affaires, cost: -1}
  talk down to: {fr: parler de haut, cost: -1}
  talk nonsense: {fr: dire des bêtises, cost: -1}
  talk politics: {fr: parler politique, cost: -1}
  talk shop: {fr: parler boulot, cost: -1}
  talk with about: {fr: parler de, mainly: en-fr}
  tell from: {fr: distinguer, mainly: en-fr, cost: -1, if_en: "(u / can.v :ARG2 x)"}
  tell stories: {fr: raconter des histoires, cost: {fr-en: -0.3}}
  tell tales: {fr: raconter des histoires, mainly: en-fr, cost: -1}
  tell time: {fr: lire l'heure, cost: -1}
  text back: {fr: répondre, mainly: en-fr, cost: -1}
  warn against: {fr: mettre en garde, mainly: en-fr, cost: -1}
  write off: {fr: annuler, mainly: en-fr, cost: -1}
  write out: {fr: écrire, mainly: en-fr, cost: -1}
  write up: {fr: rédiger, mainly: en-fr, cost: -1}
  yell to: {fr: crier à, cost: -1}
