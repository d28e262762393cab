# English and French verbs: reactions.
format: 1

verbs:
  abhor: [{fr: détester, cost: {fr-en: 2}}, {fr: exécrer, cost: {fr-en: 2}}]
  agitate: {fr: agiter, cost: {fr-en: 2}}
  alarm: alarmer
  amaze, astonish: [{fr: étonner, cost: {fr-en: 1}}, {fr: stupéfier, cost: {fr-en: 1}}, épater]
  anger: mettre en colère, fâcher
  appall, dismay: consterner
  arouse: [susciter, {fr: éveiller, cost: {fr-en: 2}}, {fr: exciter, cost: {fr-en: 1}}]
  astound:
    - {fr: étonner, cost: {fr-en: 2}}
    - {fr: stupéfier, cost: {fr-en: 2}}
    - {fr: épater, cost: {fr-en: 2}}
  baffle, bewilder, disconcert: déconcerter, dérouter
  captivate: captiver
  charm: charmer
  chicken out: se dégonfler
  chill out: {fr: se détendre, cost: {fr-en: 2}}
  delight: [ravir, {fr: enchanter, cost: {fr-en: 1}}]
  depress: déprimer
  despair: désespérer
  detest: [{fr: détester, cost: {fr-en: 2}}, exécrer]
  disgust, sicken: dégoûter, écœurer
  dishearten, demoralize: [démoraliser, {fr: décourager, cost: {fr-en: 1}}]
  displease: déplaire
  distract: distraire
  distress, afflict: affliger
  dread: [redouter, {fr: appréhender, cost: {fr-en: 1}}]
  embarrass: [embarrasser, {fr: gêner, cost: {fr-en: 2}}]
  enchant: enchanter
  exasperate: exaspérer
  excite: [exciter, {fr: enthousiasmer, cost: {fr-en: 1}}]
  fascinate, mesmerize: fasciner
  fret: se tracasser
  frustrate: frustrer
  fuss: faire des histoires
  gloat: jubiler
  horrify: horrifier
  idolize: idolâtrer
  inconvenience: [{fr: déranger, cost: {fr-en: 2}}, importuner]
  infuriate, enrage: [{fr: exaspérer, cost: {fr-en: 1}}, mettre en rage]
  intrigue: intriguer
  irritate: [irriter, {fr: agacer, cost: {fr-en: 1}}]
  lament, deplore: déplorer
  lighten up: {fr: se détendre, cost: {fr-en: 2}}
  loathe: [{fr: détester, cost: {fr-en: 2}}, {fr: exécrer, cost: {fr-en: 1}}]
  loosen up: {fr: se détendre, cost: {fr-en: 2}}
  lose consciousness: perdre connaissance
  lose heart: se décourager, perdre courage
  lose hope: perdre espoir
  lose interest: se désintéresser
  lose patience: perdre patience, s'impatienter
  lose sight: perdre de vue
  lose touch: perdre contact
  marvel: s'émerveiller
  outrage, scandalize: indigner, scandaliser
  overreact: [dramatiser, {fr: exagérer, cost: {fr-en: 2}}]
  overwhelm: submerger, accabler
  panic: paniquer, s'affoler
  perplex: [{fr: déconcerter, cost: {fr-en: 2}}, {fr: dérouter, cost: {fr-en: 2}}]
  petrify: pétrifier
  piss off: [faire chier, {fr: énerver, cost: {fr-en: 1}}]
  pity: [{fr: plaindre, cost: {fr-en: 1}}, {fr: avoir pitié, cost: {fr-en: 2}}]
  puzzle: [{fr: intriguer, cost: {fr-en: 1}}, {fr: déconcerter, cost: {fr-en: 2}}]
  rage: faire rage, rager
  regain consciousness: reprendre connaissance
  rejoice: se réjouir
  resent: s'indigner
  sadden: attrister
  stress out: stresser
  stun: [stupéfier, {fr: assommer, cost: {fr-en: 1}}, étourdir]
  sulk, pout: bouder
  terrify: terrifier
  thrill: [enthousiasmer, {fr: ravir, cost: {fr-en: 1}}]
  traumatize: traumatiser
  trouble: [{fr: déranger, cost: {fr-en: 2}}, troubler, {fr: inquiéter, cost: {fr-en: 1}}]
  unsettle, perturb: [{fr: perturber, cost: {fr-en: 1}}, déstabiliser]
  upset: contrarier, bouleverser
  weary: lasser
