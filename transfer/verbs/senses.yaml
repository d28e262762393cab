# English and French verbs: senses.
format: 1

verbs:
  beckon: {fr: faire signe, cost: {fr-en: 1}}
  browse: [{fr: parcourir, cost: {fr-en: 2}}, feuilleter, {fr: naviguer, cost: {fr-en: 1}}]
  camouflage: camoufler
  conceal: {fr: "dissimuler, cacher", cost: {fr-en: 1}}
  contemplate: [contempler, {fr: envisager, cost: {fr-en: 2}}]
  detect: détecter, déceler
  differentiate: différencier
  discern: discerner
  display: [afficher, {fr: exposer, cost: {fr-en: 2}}, {fr: montrer, cost: {fr-en: 1}}]
  distinguish: distinguer
  exhibit: {fr: exposer, cost: {fr-en: 1}}
  explore: explorer
  expose: [exposer, {fr: révéler, cost: {fr-en: 2}}]
  feel:
    - sentir
    - {fr: se sentir, cost: {fr-en: -0.3}}
    - {fr: ressentir, cost: {fr-en: -0.3}}
    - {fr: éprouver, cost: {fr-en: -0.3}}
    - {fr: penser, mainly: en-fr}
    - {fr: avoir l'impression, cost: {fr-en: -0.3}}
  feel at home: {fr: se sentir à l'aise, cost: {en-fr: -1, fr-en: -0.3}}
  feel sorry: [{fr: plaindre, cost: {en-fr: -1}}, {fr: avoir pitié, cost: {en-fr: -1, fr-en: 1}}]
  find: [trouver, retrouver, {fr: découvrir, cost: {fr-en: 2}},
    {fr: "dénicher, dégoter", mainly: fr-en}]
  gaze: {fr: "contempler, regarder fixement", cost: {fr-en: 1}}
  glance: [{fr: jeter un coup d'œil, cost: {fr-en: -0.3}}, {fr: jeter un œil, cost: {fr-en: 1.7}}]
  glare: {fr: fusiller du regard, cost: {fr-en: -0.3}}
  glimpse: [entrevoir, {fr: apercevoir, cost: {fr-en: 2}}]
  grope: tâtonner, peloter
  hear:
    - entendre
    - {fr: apprendre, mainly: en-fr}
    - entendre dire
    - {fr: entendre dire, if_en: "(x :ARG2 (y :tense t))", mainly: en-fr, cost: -4}
  hear about: {fr: entendre parler, cost: {en-fr: -1}}
  hear from:
    - {fr: avoir des nouvelles, cost: {en-fr: -2.3, fr-en: -0.3}}
    - {fr: recevoir des nouvelles, cost: {en-fr: -2.3, fr-en: -0.3}}
    - {fr: avoir de nouvelles, mainly: fr-en, cost: -1}
  hide:
    - cacher
    - {fr: se cacher, cost: {fr-en: -0.3}}
    - dissimuler
    - {fr: se dissimuler, mainly: fr-en, cost: -0.3}
  hide from: {fr: se cacher de, cost: {en-fr: -1, fr-en: -0.3}}
  highlight: [{fr: mettre en évidence, cost: {fr-en: -0.3}}, surligner]
  inspect: inspecter
  listen: écouter
  locate: [localiser, situer, {fr: trouver, cost: {fr-en: 2}}]
  look: regarder
  look alike: {fr: se ressembler, cost: {en-fr: -1, fr-en: -0.3}}
  look around: [regarder autour, {fr: jeter un œil, cost: {fr-en: 1.7}}]
  look at: {fr: regarder, cost: {en-fr: -0.3, fr-en: 1}}
  look away:
    - {fr: détourner le regard, cost: {en-fr: -0.7, fr-en: -0.3}}
    - {fr: détourner les yeux, cost: {en-fr: -0.7, fr-en: -0.3}}
  look back:
    - {fr: regarder en arrière, cost: {fr-en: -0.3}}
    - {fr: se retourner, cost: {fr-en: 1.7}}
  look down: {fr: baisser les yeux, cost: {en-fr: -0.7, fr-en: -0.3}}
  look down on: {fr: mépriser, cost: {en-fr: -0.7, fr-en: 1}}
  look for:
    - {fr: chercher, cost: {en-fr: -1}}
    - {fr: rechercher, cost: {en-fr: -1}}
    - {fr: être à la recherche, cost: {en-fr: -1, fr-en: -0.3}}
  look forward:
    - {fr: avoir hâte, cost: {en-fr: -0.7}}
    - {fr: attendre avec impatience, cost: {en-fr: -0.7, fr-en: -0.3}}
    - {fr: se réjouir, mainly: en-fr, cost: -0.7}
  look into:
    - {fr: examiner, cost: {en-fr: -0.3, fr-en: 1}}
    - {fr: se pencher, cost: {en-fr: -0.3, fr-en: 0.7}}
    - {fr: regarder dans, mainly: fr-en, cost: -1}
  look out:
    - {fr: faire attention, cost: {en-fr: -0.7, fr-en: 2}}
    - {fr: prendre garde, cost: {en-fr: -0.7}}
  look over:
    - {fr: examiner, cost: {en-fr: -1.5, fr-en: 2}}
    - {fr: parcourir, cost: {en-fr: -1.5, fr-en: 2}}
  look through:
    - fr: parcourir
      cost: {en-fr: -0.3, fr-en: 2}
      unless_en: "(x :ARG2 (y / window.n|telescope.n|keyhole.n|microscope.n|hole.n|binoculars.n))"
  look up:
    - {fr: chercher, cost: {en-fr: -0.7, fr-en: 2}}
    - {fr: consulter, cost: {en-fr: -0.7, fr-en: 1}}
  look up eyes: {fr: lever les yeux, cost: {en-fr: -0.7, fr-en: -0.3}}
  look up to: {fr: admirer, cost: {en-fr: -0.7, fr-en: 1}}
  lurk, prowl: rôder
  mask: masquer
  monitor: {fr: surveiller, cost: {fr-en: 2}}
  observe: [observer, {fr: respecter, cost: {fr-en: 2}}]
  oversee: [{fr: superviser, cost: {fr-en: 1}}, {fr: surveiller, cost: {fr-en: 2}}]
  peek: [{fr: jeter un œil, cost: {fr-en: 1.7}}, épier]
  peep: [{fr: jeter un œil, cost: {fr-en: 1.7}}, {fr: épier, cost: {fr-en: 1}}]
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
  search for:
    - {fr: chercher, cost: {en-fr: -1, fr-en: 2}}
    - {fr: rechercher, cost: {en-fr: -1, fr-en: 2}}
  see: [voir, {fr: apercevoir, cost: {fr-en: 1}}, constater]
  see again: {fr: revoir, cost: {en-fr: -0.3}}
  see off: {fr: raccompagner, cost: {en-fr: -0.7}}
  see to: {fr: veiller à, cost: -0.3}
  seek: [{fr: chercher, cost: {fr-en: 2}}, chercher à]
  sense: [{fr: sentir, cost: {fr-en: 2}}, pressentir]
  shine: briller
  show: montrer, faire preuve
  show around: {fr: faire visiter, cost: {en-fr: -0.7}}
  show off:
    - {fr: frimer, cost: {en-fr: -0.7}}
    - {fr: se vanter, cost: {en-fr: -0.7, fr-en: 1.7}}
    - {fr: exhiber, mainly: fr-en}
  signal: {fr: "signaler, faire signe", cost: {fr-en: 2}}
  skim: {fr: survoler, cost: {fr-en: 1}}
  smell:
    - {fr: sentir, cost: {fr-en: 1}}
    - {fr: sentir, if_fr: "(x :ARG1 (y / ce.pron|fleur.n|rose.n))", mainly: fr-en, cost: -1}
  smell bad: [{fr: sentir mauvais, cost: {en-fr: -1}}, {fr: puer, cost: {en-fr: -1, fr-en: 1}}]
  smell good: {fr: sentir bon, cost: {en-fr: -1}}
  smell of: {fr: sentir, cost: {en-fr: -0.3, fr-en: 2}}
  snoop, pry: fouiner, fureter
  spot: [repérer, {fr: apercevoir, cost: {fr-en: 2}}]
  spy: espionner
  stalk: {fr: "traquer, harceler", cost: {fr-en: 2}}
  stare: fixer, dévisager, regarder fixement
  supervise: [superviser, {fr: surveiller, cost: {fr-en: 2}}]
  taste: goûter
  taste bad: {fr: avoir mauvais goût, cost: {en-fr: -1, fr-en: -0.3}}
  taste good: {fr: avoir bon goût, cost: {en-fr: -1, fr-en: -0.3}}
  taste like:
    - {fr: avoir un goût, cost: {en-fr: -1, fr-en: -0.3}}
    - {fr: avoir le goût, cost: {en-fr: -1, fr-en: -0.3}}
  taste seem: {fr: sembler, mainly: en-fr}
  touch: [toucher, {fr: toucher à, cost: {fr-en: -0.3}}]
  track: [traquer, pister, {fr: suivre, cost: {fr-en: 2}}]
  track down:
    - {fr: traquer, cost: {en-fr: -0.7, fr-en: 1}}
    - {fr: pister, cost: {en-fr: -0.7, fr-en: 1}}
    - {fr: suivre, cost: {en-fr: -0.7, fr-en: 2}}
  unmask: démasquer
  unveil: dévoiler
  view: [{fr: voir, cost: {fr-en: 1}}, visionner, {fr: considérer, cost: {fr-en: 1}}]
  visualize: visualiser
  watch:
    - {fr: regarder, cost: {fr-en: 1}}
    - surveiller
    - {fr: observer, cost: {fr-en: 1}}
    - fr: regarder
      if_fr: "(x :ARG2 (y / film.n|match.n|télé.n|télévision.n|vidéo.n|émission.n))"
      mainly: fr-en
      cost: -1
  watch out:
    - {fr: faire attention, cost: {en-fr: -0.7, fr-en: 2}}
    - {fr: prendre garde, cost: {en-fr: -0.7, fr-en: 1}}
  watch over: {fr: veiller sur, cost: {en-fr: -1, fr-en: -0.3}}
  witness: [être témoin, {fr: assister, cost: {fr-en: 1}}]
