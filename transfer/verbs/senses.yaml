# English and French verbs: senses.
format: 1

verbs:
  beckon: {fr: faire signe, cost: {fr-en: 1}}
  browse: [{fr: parcourir, cost: {fr-en: 2}}, feuilleter, {fr: naviguer, cost: {fr-en: 1}}]
  camouflage: camoufler
  conceal: [{fr: dissimuler, cost: {fr-en: 1}}, {fr: cacher, cost: {fr-en: 1}}]
  contemplate: [contempler, {fr: envisager, cost: {fr-en: 2}}]
  detect: détecter, déceler
  differentiate: différencier
  discern: discerner
  display: [afficher, {fr: exposer, cost: {fr-en: 2}}, {fr: montrer, cost: {fr-en: 1}}]
  distinguish: distinguer
  exhibit: {fr: exposer, cost: {fr-en: 1}}
  explore: explorer
  expose: [exposer, {fr: révéler, cost: {fr-en: 2}}]
  feel: [sentir, se sentir, ressentir, éprouver, {fr: penser, only: en-fr}, avoir l'impression]
  feel at home: se sentir à l'aise
  feel sorry: [plaindre, {fr: avoir pitié, cost: {fr-en: 1}}]
  find: [trouver, retrouver, {fr: découvrir, cost: {fr-en: 2}}]
  gaze: [{fr: contempler, cost: {fr-en: 1}}, {fr: regarder fixement, cost: {fr-en: 1}}]
  glance: [jeter un coup d'œil, {fr: jeter un œil, cost: {fr-en: 2}}]
  glare: fusiller du regard
  glimpse: [entrevoir, {fr: apercevoir, cost: {fr-en: 2}}]
  grope: tâtonner, peloter
  hear:
    - entendre
    - {fr: apprendre, only: en-fr}
    - entendre dire
    - {fr: entendre dire, if_en: "(x :ARG2 (y :tense t))", only: en-fr, cost: -4}
  hear about: entendre parler
  hear from: avoir des nouvelles, recevoir des nouvelles
  hide: cacher, se cacher, dissimuler
  hide from: se cacher de
  highlight: mettre en évidence, surligner
  inspect: inspecter
  listen: écouter
  locate: [localiser, situer, {fr: trouver, cost: {fr-en: 2}}]
  look alike: se ressembler
  look around: [regarder autour, {fr: jeter un œil, cost: {fr-en: 2}}]
  look away: détourner le regard, détourner les yeux
  look back: [regarder en arrière, {fr: se retourner, cost: {fr-en: 2}}]
  look down: baisser les yeux
  look down on: {fr: mépriser, cost: {fr-en: 1}}
  look for: chercher, rechercher
  look forward: [avoir hâte, attendre avec impatience, {fr: se réjouir, cost: {fr-en: 1}}]
  look into: [{fr: examiner, cost: {fr-en: 1}}, {fr: se pencher, cost: {fr-en: 1}}]
  look out: [{fr: faire attention, cost: {fr-en: 2}}, prendre garde]
  look over: [{fr: examiner, cost: {fr-en: 2}}, {fr: parcourir, cost: {fr-en: 2}}]
  look through: {fr: parcourir, cost: {fr-en: 2}}
  look up: [{fr: chercher, cost: {fr-en: 2}}, {fr: consulter, cost: {fr-en: 1}}]
  look up eyes: lever les yeux
  look up to: {fr: admirer, cost: {fr-en: 1}}
  look, look at: regarder
  lurk, prowl: rôder
  mask: masquer
  monitor: {fr: surveiller, cost: {fr-en: 2}}
  observe: [observer, {fr: respecter, cost: {fr-en: 2}}]
  oversee: [{fr: superviser, cost: {fr-en: 1}}, {fr: surveiller, cost: {fr-en: 2}}]
  peek: [{fr: jeter un œil, cost: {fr-en: 2}}, épier]
  peep: [{fr: jeter un œil, cost: {fr-en: 2}}, {fr: épier, cost: {fr-en: 1}}]
  perceive: percevoir
  picture: {fr: imaginer, cost: {fr-en: 2}}
  probe: sonder
  rediscover: redécouvrir
  reread, proofread: relire
  ring: [sonner, {fr: appeler, cost: {fr-en: 1}}]
  rummage: [{fr: fouiller, cost: {fr-en: 1}}, farfouiller]
  scan: [scanner, {fr: parcourir, cost: {fr-en: 2}}]
  scrutinize: scruter
  search: [{fr: fouiller, cost: {en-fr: 1}}, {fr: chercher, cost: {en-fr: 1, fr-en: 2}}]
  search for: [{fr: chercher, cost: {fr-en: 2}}, {fr: rechercher, cost: {fr-en: 2}}]
  see: [voir, {fr: apercevoir, cost: {fr-en: 1}}, constater]
  see again: revoir
  see off: raccompagner
  see to: veiller à
  seek: {fr: chercher, cost: {fr-en: 2}}
  sense: [{fr: sentir, cost: {fr-en: 2}}, pressentir]
  shine: briller
  show: montrer, faire preuve
  show around: faire visiter
  show off: [frimer, {fr: se vanter, cost: {fr-en: 2}}]
  signal: [{fr: signaler, cost: {fr-en: 2}}, {fr: faire signe, cost: {fr-en: 2}}]
  skim: {fr: survoler, cost: {fr-en: 1}}
  smell bad: [sentir mauvais, {fr: puer, cost: {fr-en: 1}}]
  smell good: sentir bon
  smell, smell of: {fr: sentir, cost: {fr-en: 1}}
  snoop, pry: fouiner, fureter
  spot: [repérer, {fr: apercevoir, cost: {fr-en: 2}}]
  spy: espionner
  stalk: [{fr: traquer, cost: {fr-en: 2}}, {fr: harceler, cost: {fr-en: 2}}]
  stare: fixer, dévisager, regarder fixement
  supervise: [superviser, {fr: surveiller, cost: {fr-en: 2}}]
  taste: goûter
  taste bad: avoir mauvais goût
  taste good: avoir bon goût
  taste like: avoir un goût, avoir le goût
  taste seem: {fr: sembler, only: en-fr}
  touch: toucher, toucher à
  track: [traquer, pister, {fr: suivre, cost: {fr-en: 2}}]
  track down:
    - {fr: traquer, cost: {fr-en: 1}}
    - {fr: pister, cost: {fr-en: 1}}
    - {fr: suivre, cost: {fr-en: 2}}
  unmask: démasquer
  unveil: dévoiler
  view: [{fr: voir, cost: {fr-en: 1}}, visionner, {fr: considérer, cost: {fr-en: 1}}]
  visualize: visualiser
  watch: [{fr: regarder, cost: {fr-en: 1}}, surveiller, {fr: observer, cost: {fr-en: 1}}]
  watch out: [{fr: faire attention, cost: {fr-en: 2}}, {fr: prendre garde, cost: {fr-en: 1}}]
  watch over: veiller sur
  witness: [être témoin, {fr: assister, cost: {fr-en: 1}}]
