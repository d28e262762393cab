# English and French verbs: reactions.
format: 1

verbs:
  abhor: {fr: "détester, exécrer", cost: {fr-en: 2}}
  agitate: {fr: agiter, cost: {fr-en: 2}}
  alarm: alarmer
  amaze, astonish: [{fr: "étonner, stupéfier", cost: {fr-en: 1}}, épater]
  anger: [{fr: mettre en colère, cost: {fr-en: -0.3}}, fâcher]
  appall, dismay: consterner
  arouse: [susciter, {fr: éveiller, cost: {fr-en: 2}}, {fr: exciter, cost: {fr-en: 1}}]
  astound: {fr: "étonner, stupéfier, épater", cost: {fr-en: 2}}
  baffle, bewilder, disconcert: déconcerter, dérouter
  captivate: captiver
  charm: charmer
  chicken out: {fr: se dégonfler, cost: {en-fr: -0.7, fr-en: -0.3}}
  chill out: {fr: se détendre, cost: {en-fr: -0.7, fr-en: 1.7}}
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
  fret: {fr: se tracasser, cost: {fr-en: -0.3}}
  frustrate: frustrer
  fuss: {fr: faire des histoires, cost: {fr-en: -0.3}}
  gloat: jubiler
  horrify: horrifier
  idolize: idolâtrer
  inconvenience: [{fr: déranger, cost: {fr-en: 2}}, importuner]
  infuriate, enrage: [{fr: exaspérer, cost: {fr-en: 1}}, {fr: mettre en rage, cost: {fr-en: -0.3}}]
  intrigue: intriguer
  irritate: [irriter, {fr: agacer, cost: {fr-en: 1}}]
  lament, deplore: déplorer
  lighten up: {fr: se détendre, cost: {en-fr: -0.7, fr-en: 1.7}}
  loathe: [{fr: détester, cost: {fr-en: 2}}, {fr: exécrer, cost: {fr-en: 1}}]
  loosen up: {fr: se détendre, cost: {en-fr: -0.7, fr-en: 1.7}}
  lose consciousness: {fr: perdre connaissance, cost: {en-fr: -1}}
  lose heart:
    - {fr: se décourager, cost: {en-fr: -1, fr-en: -0.3}}
    - {fr: perdre courage, cost: {en-fr: -1}}
  lose hope: {fr: perdre espoir, cost: {en-fr: -1}}
  lose interest: {fr: se désintéresser, cost: {en-fr: -1, fr-en: -0.3}}
  lose patience:
    - {fr: perdre patience, cost: {en-fr: -1}}
    - {fr: s'impatienter, cost: {en-fr: -1, fr-en: -0.3}}
  lose sight: {fr: perdre de vue, cost: {en-fr: -1, fr-en: -0.3}}
  lose touch: {fr: perdre contact, cost: {en-fr: -1}}
  marvel: [{fr: s'émerveiller, cost: {fr-en: -0.3}}, {fr: s'extasier, mainly: fr-en, cost: -0.3}]
  outrage, scandalize: indigner, scandaliser
  overreact: [dramatiser, {fr: exagérer, cost: {fr-en: 2}}]
  overwhelm: submerger, accabler
  panic: [paniquer, {fr: s'affoler, cost: {fr-en: -0.3}}]
  perplex: {fr: "déconcerter, dérouter", cost: {fr-en: 2}}
  petrify: pétrifier
  piss off: [{fr: faire chier, cost: {en-fr: -0.7}}, {fr: énerver, cost: {en-fr: -0.7, fr-en: 1}}]
  pity: [{fr: plaindre, cost: {fr-en: 1}}, {fr: avoir pitié, cost: {fr-en: 2}}]
  puzzle: [{fr: intriguer, cost: {fr-en: 1}}, {fr: déconcerter, cost: {fr-en: 2}}]
  rage: faire rage, rager
  regain consciousness: {fr: reprendre connaissance, cost: {en-fr: -1}}
  rejoice: {fr: se réjouir, cost: {fr-en: -0.3}}
  resent: [{fr: s'indigner, cost: {fr-en: -0.3}}, {fr: en vouloir, cost: {fr-en: 1}}]
  sadden: attrister
  stress out: {fr: stresser, cost: {en-fr: -0.7}}
  stun: [stupéfier, {fr: assommer, cost: {fr-en: 1}}, étourdir]
  sulk, pout: bouder
  terrify: terrifier
  thrill: [enthousiasmer, {fr: ravir, cost: {fr-en: 1}}]
  traumatize: traumatiser
  trouble: [{fr: déranger, cost: {fr-en: 2}}, troubler, {fr: inquiéter, cost: {fr-en: 1}}]
  unsettle, perturb: [{fr: perturber, cost: {fr-en: 1}}, déstabiliser]
  upset: contrarier, bouleverser
  weary: lasser
