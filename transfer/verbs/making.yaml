# English and French verbs: making.
format: 1

verbs:
  abstain, refrain: s'abstenir
  accomplish: accomplir
  achieve:
    - {fr: atteindre, cost: {fr-en: 1}}
    - {fr: accomplir, cost: {fr-en: 1}}
    - {fr: réaliser, cost: {fr-en: 2}}
  adorn: orner
  anticipate: anticiper
  attain: {fr: atteindre, cost: {fr-en: 2}}
  await: {fr: attendre, cost: {fr-en: 2}}
  base: [baser, {fr: fonder, cost: {fr-en: 1}}]
  build: construire, bâtir
  color: colorier, colorer
  compile: compiler
  complete: [{fr: terminer, cost: {fr-en: 2}}, {fr: achever, cost: {fr-en: 1}}, compléter]
  compose: composer
  conceive: {fr: concevoir, cost: {fr-en: 1}}
  conserve: [{fr: conserver, cost: {fr-en: 2}}, {fr: économiser, cost: {fr-en: 2}}]
  construct: {fr: construire, cost: {fr-en: 1}}
  coordinate: coordonner
  copy: copier
  create: créer
  decorate: décorer
  delay: [retarder, tarder, {fr: différer, cost: {fr-en: 1}}]
  design: [concevoir, {fr: dessiner, cost: {fr-en: 1}}]
  devise: [élaborer, {fr: concevoir, cost: {fr-en: 2}}]
  draft, draw up: {fr: rédiger, cost: {fr-en: 1}}
  duplicate: dupliquer
  dye: teindre
  edit: [éditer, {fr: modifier, cost: {fr-en: 2}}]
  elaborate: [{fr: élaborer, cost: {fr-en: 1}}, {fr: préciser, cost: {fr-en: 1}}]
  embroider: broder
  enable: [{fr: permettre, cost: {fr-en: 2}}, {fr: activer, cost: {fr-en: 1}}]
  engrave: graver
  ensure:
    - {fr: assurer, cost: {fr-en: 1}}
    - {fr: s'assurer, cost: {fr-en: 1}}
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
  forge: [forger, {fr: falsifier, cost: {fr-en: 1}}, {fr: contrefaire, cost: {fr-en: 1}}]
  form: [former, se former, {fr: constituer, cost: {fr-en: 1}}]
  formulate: formuler
  found: fonder
  fulfill:
    - {fr: remplir, cost: {fr-en: 2}}
    - {fr: accomplir, cost: {fr-en: 2}}
    - {fr: réaliser, cost: {fr-en: 2}}
  furnish: meubler
  generate: générer, engendrer
  guarantee: garantir
  illustrate: illustrer
  imitate, mimic: imiter
  implement: [mettre en œuvre, {fr: appliquer, cost: {fr-en: 1}}]
  improvise: improviser
  initiate: initier, amorcer
  innovate: innover
  knit: tricoter
  launch: {fr: lancer, cost: {fr-en: 2}}
  maintain: maintenir, entretenir
  manufacture: {fr: fabriquer, cost: {fr-en: 1}}
  master: maîtriser
  model: modeler
  mold: mouler
  neglect: négliger
  omit: omettre
  opt: opter
  overcome: [surmonter, {fr: vaincre, cost: {fr-en: 2}}]
  overdo: {fr: exagérer, cost: {fr-en: 1}}
  overlook: [{fr: négliger, cost: {fr-en: 2}}, donner sur, surplomber]
  pave: paver
  perfect: perfectionner
  perform:
    - {fr: effectuer, cost: {fr-en: 1}}
    - {fr: exécuter, cost: {fr-en: 2}}
    - {fr: jouer, cost: {fr-en: 2}}
    - {fr: accomplir, cost: {fr-en: 2}}
  persevere: persévérer
  persist: persister
  photocopy: photocopier
  preserve: [préserver, {fr: conserver, cost: {fr-en: 2}}]
  proceed: [procéder, {fr: continuer, cost: {fr-en: 2}}]
  process: {fr: traiter, cost: {fr-en: 2}}
  procrastinate: procrastiner
  produce: produire
  rebuild, reconstruct: reconstruire
  recreate: recréer
  recycle: recycler
  redo: {fr: refaire, cost: {fr-en: 1}}
  refine: raffiner, affiner
  renovate: rénover
  repaint: repeindre
  repair: {fr: réparer, cost: {fr-en: 1}}
  reproduce: [reproduire, {fr: se reproduire, cost: {fr-en: 1}}]
  reschedule: [{fr: reporter, cost: {fr-en: 2}}, décaler]
  resort: recourir, avoir recours
  restore: restaurer, rétablir
  retain: [{fr: retenir, cost: {fr-en: 2}}, {fr: conserver, cost: {fr-en: 2}}]
  reuse: réutiliser
  review:
    - {fr: examiner, cost: {fr-en: 2}}
    - {fr: passer en revue, cost: {fr-en: 1}}
    - {fr: réviser, cost: {fr-en: 2}}
    - {fr: revoir, cost: {fr-en: 2}}
  revise: {fr: réviser, cost: {fr-en: 1}}
  rewrite: réécrire, récrire
  schedule: [programmer, {fr: prévoir, cost: {fr-en: 2}}]
  sculpt: sculpter
  shape: [façonner, {fr: former, cost: {fr-en: 1}}]
  simulate: simuler
  sketch: esquisser
  skip: [{fr: sauter, cost: {fr-en: 1}}, {fr: sécher, cost: {fr-en: 2}}]
  specialize: se spécialiser
  strive: s'efforcer
  struggle: [lutter, {fr: avoir du mal, cost: {fr-en: 2}}, se débattre]
  substitute: [substituer, {fr: remplacer, cost: {fr-en: 1}}]
  surpass, outdo: surpasser
  sustain: [{fr: soutenir, cost: {fr-en: 2}}, {fr: subir, cost: {fr-en: 2}}]
  tackle: [s'attaquer, {fr: aborder, cost: {fr-en: 1}}]
  tinker: bricoler
  trace: tracer, retracer
  undertake: entreprendre
  utilize: {fr: utiliser, cost: {fr-en: 1}}
  venture: s'aventurer
  volunteer: se proposer
  weave: tisser
