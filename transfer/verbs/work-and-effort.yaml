# English and French verbs: work and effort.
format: 1

verbs:
  arrange for: {fr: organiser, mainly: en-fr, cost: -1}
  attend to: {fr: s'occuper, mainly: en-fr, cost: -1}
  confront with: {fr: confronter à, cost: -1}
  deal in: {fr: faire commerce, cost: -1}
  do otherwise: {fr: faire autrement, cost: -1}
  face it: {fr: se rendre à l'évidence, mainly: en-fr, cost: -1.8}
  face up to: {fr: faire face, mainly: en-fr, cost: -1}
  fail to: {fr: manquer de faire, cost: {en-fr: -0.7, fr-en: -0.5}, if_en: "(x :polarity -)"}
  fire at: {fr: tirer sur, mainly: en-fr, cost: -1}
  fix up: {fr: retaper, cost: {en-fr: -1}}
  go back to work: {fr: reprendre le travail, mainly: en-fr}
  graduate from: {fr: sortir diplômé, cost: -1}
  grow up to be: {fr: devenir, mainly: en-fr, cost: -1}
  happen again: {fr: se reproduire, cost: {en-fr: -1, fr-en: -0.8}}
  help but: {fr: s'empêcher, mainly: en-fr, cost: -1.5}
  help doing: {fr: s'empêcher, cost: {en-fr: -1.5, fr-en: -0.5}, if_en: "(u / can.v :ARG2 x)"}
  help out with: {fr: aider pour, cost: {en-fr: -1, fr-en: 2}}
  help up: {fr: aider à se relever, cost: -1}
  look to:
    - fr: se tourner
      mainly: en-fr
      cost: -1
      if_en: "(x :ARG2 (y :class human|pronoun))"
      unless_en: "(y / it.pron)"
  meet again: {fr: se revoir, cost: {en-fr: -1, fr-en: -0.3}}
  meet halfway: {fr: faire un compromis, mainly: en-fr, cost: -1}
  prepare to: {fr: se préparer, mainly: en-fr, cost: -1}
  provide for: {fr: subvenir aux besoins, mainly: en-fr, cost: -1}
  qualify for: {fr: se qualifier pour, cost: {en-fr: -0.5, fr-en: -1}}
  succeed to: {fr: hériter, mainly: en-fr, cost: -1}
  treat to: {fr: inviter, mainly: en-fr, cost: -1}
  try hard: {fr: faire des efforts, mainly: fr-en, cost: -1}
  try harder: {fr: faire plus d'efforts, cost: -1}
  wait and see: {fr: attendre de voir, cost: -1}
  wait around: [{fr: attendre, mainly: en-fr, cost: -1}, {fr: poireauter, mainly: fr-en}]
  wait up for: {fr: attendre, mainly: en-fr, cost: -1}
  work hard: {fr: travailler dur, cost: -0.3}
  work on doing: {fr: travailler à, cost: {en-fr: -1, fr-en: 0.5}}
