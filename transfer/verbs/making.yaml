# English and French verbs: making.
format: 1

verbs:
  abstain, refrain:
    - {fr: s'abstenir, cost: {fr-en: -0.3}}
    - {fr: se retenir, mainly: fr-en, cost: -0.3, if_fr: "(x :ARG2 y)"}
  accomplish: accomplir
  achieve: [{fr: "atteindre, accomplir", cost: {fr-en: 1}}, {fr: réaliser, cost: {fr-en: 2}}]
  adorn: orner
  anticipate: anticiper
  attain: {fr: atteindre, cost: {fr-en: 2}}
  await: {fr: attendre, cost: {fr-en: 2}}
  badger: {fr: harceler, cost: {fr-en: 2}}
  base: [baser, {fr: fonder, cost: {fr-en: 1}}]
  build: construire, bâtir
  color: colorier, colorer
  compile: compiler
  complete: [{fr: terminer, cost: {fr-en: 2}}, {fr: achever, cost: {fr-en: 1}}, compléter]
  compose: composer
  conceive: {fr: concevoir, cost: {fr-en: 1}}
  concoct: concocter
  condition: conditionner
  conserve: {fr: "conserver, économiser", cost: {fr-en: 2}}
  construct: {fr: construire, cost: {fr-en: 1}}
  coordinate: coordonner
  copy: copier
  create: créer
  cringe: grimacer
  decorate: décorer
  defuse: désamorcer
  delay: [retarder, tarder, {fr: différer, cost: {fr-en: 1}}]
  design: [concevoir, {fr: dessiner, cost: {fr-en: 1}}]
  destine: destiner
  devise: [élaborer, {fr: concevoir, cost: {fr-en: 2}}]
  disorient: désorienter
  draft, draw up: {fr: rédiger, cost: {fr-en: 1}}
  duplicate: dupliquer
  dye: teindre
  edit: [éditer, {fr: modifier, cost: {fr-en: 2}}]
  elaborate: {fr: "élaborer, préciser", cost: {fr-en: 1}}
  embroider: broder
  enable: [{fr: permettre, cost: {fr-en: 2}}, {fr: activer, cost: {fr-en: 1}}]
  endow: doter
  engrave: graver
  ensue: {fr: s'ensuivre, cost: {fr-en: -0.3}}
  ensure:
    - {fr: assurer, cost: {fr-en: 1}}
    - {fr: s'assurer, cost: {fr-en: 0.7}}
    - {fr: garantir, cost: {fr-en: 1}}
  equip: équiper
  erect: ériger, dresser
  establish: établir
  exceed: [{fr: dépasser, cost: {fr-en: 2}}, excéder]
  excel: exceller
  experiment: expérimenter
  exploit: exploiter
  facilitate: faciliter
  fake, feign: [feindre, {fr: simuler, cost: {fr-en: 1}}]
  finalize: finaliser
  fix: [réparer, régler, {fr: arranger, cost: {fr-en: 1}}, {fr: fixer, cost: {fr-en: 2}}]
  forge: [forger, {fr: "falsifier, contrefaire", cost: {fr-en: 1}}]
  form:
    - former
    - {fr: se former, cost: {fr-en: -0.3}}
    - {fr: constituer, cost: {fr-en: 1}}
    - {fr: se constituer, cost: {fr-en: -0.3}}
  formulate: formuler
  found: fonder
  fulfill: {fr: "remplir, accomplir, réaliser", cost: {fr-en: 2}}
  furnish: meubler
  generate: générer, engendrer
  give again: {fr: redonner, cost: {en-fr: -0.3}}
  ground: {fr: punir, cost: {fr-en: 1}}
  guarantee: garantir
  illustrate: illustrer
  imitate, mimic: imiter
  implement: [{fr: mettre en œuvre, cost: {fr-en: -0.3}}, {fr: appliquer, cost: {fr-en: 1}}]
  impoverish: appauvrir
  improvise: improviser
  incur: encourir
  initiate: initier, amorcer
  innovate: innover
  knit: tricoter
  launch: {fr: lancer, cost: {fr-en: 2}}
  maintain: maintenir, entretenir
  manufacture: {fr: fabriquer, cost: {fr-en: 1}}
  master: maîtriser
  mess with: [{fr: chercher, cost: {en-fr: -1, fr-en: 2}}, {fr: embêter, mainly: en-fr, cost: -1}]
  model: modeler
  mold: mouler
  neglect: [négliger, {fr: délaisser, mainly: fr-en}]
  omit: omettre
  opt: opter
  overcome: [surmonter, {fr: vaincre, cost: {fr-en: 2}}]
  overdo: {fr: exagérer, cost: {fr-en: 1}}
  overlook: [{fr: négliger, cost: {fr-en: 2}}, {fr: donner sur, cost: {fr-en: -0.3}}, surplomber]
  pave: paver
  perfect: perfectionner
  perform:
    - {fr: effectuer, cost: {fr-en: 1}}
    - {fr: exécuter, cost: {fr-en: 2}}
    - {fr: jouer, cost: {fr-en: 2}}
    - {fr: accomplir, cost: {fr-en: 2}}
    - {fr: se produire sur scène, mainly: fr-en, cost: -1}
  persevere: persévérer
  persist: [persister, {fr: s'obstiner, cost: {fr-en: 0.7}}, {fr: s'acharner, cost: {fr-en: -0.3}}]
  photocopy: photocopier
  pinpoint: {fr: localiser, cost: {fr-en: 1}}
  preserve: [préserver, {fr: conserver, cost: {fr-en: 2}}]
  proceed: [procéder, {fr: continuer, cost: {fr-en: 2}}]
  process: {fr: traiter, cost: {fr-en: 2}}
  procrastinate: procrastiner
  produce: produire
  purge: purger
  reassess: réévaluer
  rebuild, reconstruct: reconstruire
  recreate: recréer
  recycle: recycler
  redo: {fr: refaire, cost: {fr-en: 1}}
  reestablish: {fr: rétablir, mainly: en-fr}
  refine: raffiner, affiner
  relearn: réapprendre
  relive: revivre
  renovate: rénover
  repaint: repeindre
  repair: {fr: réparer, cost: {fr-en: 1}}
  reproduce: [reproduire, {fr: se reproduire, cost: {fr-en: 0.7}}]
  reschedule: [{fr: reporter, cost: {fr-en: 2}}, décaler]
  resort: recourir, avoir recours
  restore: restaurer, rétablir
  retain: {fr: "retenir, conserver", cost: {fr-en: 2}}
  reuse: réutiliser
  review:
    - {fr: examiner, cost: {fr-en: 2}}
    - {fr: passer en revue, cost: {fr-en: 0.7}}
    - {fr: "réviser, revoir", cost: {fr-en: 2}}
  revise: {fr: réviser, cost: {fr-en: 1}}
  rewrite: réécrire, récrire
  schedule: [programmer, {fr: prévoir, cost: {fr-en: 2}}]
  sculpt: sculpter
  shape: [façonner, {fr: former, cost: {fr-en: 1}}]
  simulate: simuler
  sketch: esquisser
  skip: [{fr: sauter, cost: {fr-en: 1}}, {fr: sécher, cost: {fr-en: 2}}]
  specialize: {fr: se spécialiser, cost: {fr-en: -0.3}}
  sport: arborer
  stone: lapider
  strive: {fr: s'efforcer, cost: {fr-en: -0.3}}
  struggle:
    - lutter
    - {fr: avoir du mal, cost: {fr-en: 1.7}}
    - {fr: se débattre, cost: {fr-en: -0.3}}
    - {fr: se démener, mainly: fr-en, cost: -0.3}
  substitute: [substituer, {fr: remplacer, cost: {fr-en: 1}}]
  succeed someone: succéder
  surpass, outdo: surpasser
  sustain: {fr: "soutenir, subir", cost: {fr-en: 2}}
  tackle: [{fr: s'attaquer, cost: {fr-en: -0.3}}, {fr: aborder, cost: {fr-en: 1}}]
  tinker: bricoler
  trace: tracer, retracer
  undertake: entreprendre
  utilize: {fr: utiliser, cost: {fr-en: 1}}
  venture: [{fr: s'aventurer, cost: {fr-en: -0.3}}, {fr: hasarder, mainly: fr-en}]
  volunteer: {fr: se proposer, cost: {fr-en: -0.3}}
  weave: tisser
  yellow: jaunir
