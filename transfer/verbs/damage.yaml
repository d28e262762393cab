# English and French verbs: damage.
format: 1

verbs:
  abuse: [abuser, {fr: maltraiter, cost: {fr-en: 2}}, {fr: insulter, cost: {fr-en: 1}}]
  annihilate: [{fr: anéantir, cost: {fr-en: 2}}, annihiler]
  assault, mug: agresser
  behead: décapiter
  blast: faire sauter
  bomb, bombard: bombarder
  bruise: meurtrir
  capsize: chavirer
  choke: [étouffer, {fr: s'étouffer, cost: {fr-en: -0.3}}, {fr: étrangler, cost: {fr-en: 1}}]
  contaminate: contaminer
  corrupt: corrompre
  cripple: [estropier, {fr: paralyser, cost: {fr-en: 1}}]
  crumble: [{fr: s'effriter, cost: {fr-en: -0.3}}, émietter]
  crumple: froisser, chiffonner
  decay: {fr: pourrir, cost: {fr-en: 2}}
  degrade: dégrader
  demolish: démolir
  dent: cabosser
  derail: dérailler
  deteriorate: {fr: "se détériorer, se dégrader", cost: {fr-en: -0.3}}
  devastate: [dévaster, {fr: anéantir, cost: {fr-en: 1}}]
  disfigure: défigurer
  dismantle: [démanteler, {fr: démonter, cost: {fr-en: 2}}]
  disrupt: perturber
  distort, deform: déformer
  eliminate: éliminer
  endanger, jeopardize:
    - {fr: mettre en danger, cost: {fr-en: -0.3}}
    - {fr: compromettre, cost: {fr-en: 1}}
  eradicate: éradiquer
  erode: éroder
  execute: exécuter
  exterminate: exterminer
  extinguish: {fr: éteindre, cost: {fr-en: 2}}
  gnaw: ronger
  harm: [{fr: faire du mal, cost: {fr-en: 1.7}}, nuire]
  hinder, hamper: [entraver, {fr: gêner, cost: {fr-en: 1}}]
  ignite: [enflammer, {fr: s'enflammer, cost: {fr-en: -0.3}}]
  impede: {fr: "entraver, gêner", cost: {fr-en: 2}}
  inflict: infliger
  leak: [{fr: fuir, cost: {fr-en: 2}}, {fr: divulguer, cost: {fr-en: 1}}]
  loot, plunder: piller
  malfunction: dysfonctionner
  massacre: [{fr: massacrer, cost: {fr-en: 1}}, {fr: abattre, cost: {fr-en: 2}}]
  mistreat, maltreat: maltraiter
  murder, assassinate: [assassiner, {fr: tuer, cost: {fr-en: 1}}]
  mutilate: mutiler
  obstruct: obstruer
  overflow: déborder
  overheat: surchauffer
  overload: surcharger
  overturn: [{fr: renverser, cost: {fr-en: 2}}, {fr: se renverser, cost: {fr-en: -0.3}}]
  perish: périr
  poison: empoisonner
  pollute: polluer
  puncture: [{fr: crever, cost: {fr-en: 1}}, perforer]
  ransack: saccager
  rape: violer
  ravage: ravager
  rot: pourrir
  rust: rouiller
  sabotage: saboter
  scald: ébouillanter
  scorch: [roussir, {fr: brûler, cost: {fr-en: 1}}]
  shred: déchiqueter
  slaughter: [massacrer, {fr: abattre, cost: {fr-en: 2}}]
  slay: {fr: tuer, cost: {fr-en: 2}}
  smother: {fr: étouffer, cost: {fr-en: 2}}
  soil, dirty: salir
  stab: poignarder
  stain: tacher
  stifle: {fr: étouffer, cost: {fr-en: 2}}
  strangle: étrangler
  suffocate: [suffoquer, {fr: étouffer, cost: {fr-en: 1}}]
  suppress: [réprimer, {fr: supprimer, cost: {fr-en: 2}}]
  tamper: trafiquer
  thwart, foil: contrecarrer, déjouer
  torment: tourmenter
  torture: torturer
  trample: piétiner
  undermine: saper, miner
  vandalize: vandaliser
  weaken: [affaiblir, {fr: s'affaiblir, cost: {fr-en: -0.3}}, faiblir]
  wound: {fr: blesser, cost: {fr-en: 2}}
  wreck: [{fr: démolir, cost: {fr-en: 2}}, {fr: détruire, cost: {fr-en: 1}}]
  wrinkle: [{fr: froisser, cost: {fr-en: 2}}, {fr: chiffonner, cost: {fr-en: 1}}]
