# English and French adjectives: less common attributes.
format: 1

adjectives:
  abdominal: abdominal
  abhorrent: {fr: odieux, mainly: en-fr}
  acoustic: acoustique
  adamant: catégorique
  adverse: {fr: défavorable, mainly: en-fr}
  agreeable: {fr: agréable, mainly: en-fr}
  analog: analogique
  anorexic: anorexique
  antsy: {fr: nerveux, mainly: en-fr}
  apathetic: apathique
  archeological: archéologique
  armored: blindé
  avid: {fr: avide, mainly: en-fr}
  barbarous: {fr: barbare, mainly: en-fr}
  baseless: {fr: infondé, mainly: en-fr}
  blameless: irréprochable
  boyish: {fr: juvénile, mainly: en-fr}
  brazen: {fr: effronté, mainly: en-fr}
  brittle: cassant
  cardiovascular: cardiovasculaire
  childlike: {fr: enfantin, mainly: en-fr}
  clandestine: clandestin
  clueless: {fr: ignorant, mainly: en-fr}
  collaborative: collaboratif
  complacent: complaisant
  comprehensive: {fr: complet, mainly: en-fr}
  contemptible: {fr: méprisable, mainly: en-fr}
  cuddly: câlin
  curt: {fr: sec, mainly: en-fr}
  defeatist: défaitiste
  delirious: {fr: délirant, mainly: en-fr}
  delusional: délirant
  descended: issu
  disdainful: dédaigneux
  dismal: {fr: lugubre, mainly: en-fr}
  disreputable: peu recommandable
  earnest: {fr: sérieux, mainly: en-fr}
  eerie: {fr: sinistre, mainly: en-fr}
  effeminate: efféminé
  epic: épique
  expendable: {fr: remplaçable, mainly: en-fr}
  feverish: {fr: fébrile, mainly: fr-en}
  filthy: {fr: immonde, mainly: fr-en}
  finicky: {fr: difficile, mainly: en-fr}
  fishy: {fr: louche, mainly: en-fr}
  flabby: flasque
  flattering: flatteur
  forceful: {fr: énergique, mainly: en-fr}
  forensic: médico-légal
  foul: infect
  frizzy: crépu
  fruitless: {fr: infructueux, mainly: en-fr}
  full of holes: troué
  functional: fonctionnel
  futuristic: futuriste
  ghastly: {fr: épouvantable, mainly: en-fr}
  ghostly: fantomatique
  glum: {fr: morose, mainly: en-fr}
  grisly: {fr: macabre, mainly: en-fr}
  hairy: {fr: velu, mainly: fr-en}
  hazel: noisette
  headstrong: {fr: têtu, mainly: en-fr}
  horrendous: {fr: horrible, mainly: en-fr}
  hygienic: hygiénique
  hyperactive: hyperactif
  hypnotic: hypnotique
  icky: {fr: dégoûtant, mainly: en-fr}
  imaginable: imaginable
  impractical: peu pratique
  inadmissible: inadmissible
  incomparable: incomparable
  indecent: indécent
  inflatable: gonflable
  innate: inné
  innocuous: anodin
  inquisitive: {fr: curieux, mainly: en-fr}
  intuitive: intuitif
  invulnerable: invulnérable
  jittery: {fr: nerveux, mainly: en-fr}
  juvenile: {fr: juvénile, mainly: en-fr}
  kosher: casher
  legit: réglo
  lengthy: {fr: long, mainly: en-fr}
  lifelike: {fr: réaliste, mainly: en-fr}
  lightweight: {fr: léger, mainly: en-fr}
  likeable: {fr: attachant, mainly: en-fr}
  lovable: attachant
  mainstream: grand public
  makeshift: de fortune
  malicious: malveillant
  manipulative: manipulateur
  matching: assorti
  momentous: capital
  motherly: {fr: maternel, mainly: en-fr}
  mushy: pâteux
  nefarious: {fr: malfaisant, mainly: en-fr}
  oblivious: {fr: inconscient, mainly: en-fr}
  outlandish: {fr: extravagant, mainly: en-fr}
  overdue: échu
  overprotective: surprotecteur
  pale: {fr: blême, mainly: fr-en}
  paltry: dérisoire
  paranormal: paranormal
  permissible: {fr: permis, mainly: en-fr}
  poignant: poignant
  pointy: {fr: pointu, mainly: en-fr}
  posh: {fr: chic, mainly: en-fr}
  prepaid: prépayé
  prevalent: {fr: répandu, mainly: en-fr}
  promotional: promotionnel
  puffy: {fr: gonflé, mainly: en-fr}
  punishable: punissable
  puny: chétif
  pushy: insistant
  putrid: putride
  quarterly: trimestriel
  quirky: {fr: excentrique, mainly: en-fr}
  radiant: radieux
  relentless: {fr: implacable, mainly: fr-en}
  repugnant: {fr: répugnant, mainly: en-fr}
  reputable: {fr: réputé, mainly: en-fr}
  resentful: rancunier
  rightful: {fr: légitime, mainly: en-fr}
  rigorous: rigoureux
  rowdy: turbulent
  savvy: {fr: avisé, mainly: en-fr}
  scratchy: rêche
  serial: en série
  shabby: miteux
  shaggy: {fr: hirsute, mainly: en-fr}
  shirtless: torse nu
  shrill: strident
  sinful: {fr: coupable, mainly: en-fr}
  sizable: {fr: considérable, mainly: en-fr}
  skilful: {fr: habile, mainly: en-fr}
  smart: {fr: futé, mainly: fr-en}
  soggy: détrempé
  soundproof: insonorisé
  spinal: vertébral
  stagnant: stagnant
  stark: {fr: saisissant, mainly: en-fr}
  steadfast: inébranlable
  stunned: {fr: ahuri, mainly: fr-en}
  substantial: {fr: conséquent, mainly: fr-en}
  susceptible: {fr: sensible, mainly: en-fr}
  swampy: marécageux
  taciturn: taciturne
  televised: télévisé
  tenuous: ténu
  testy: {fr: irritable, mainly: en-fr}
  ticklish: chatouilleux
  tiny: {fr: infime, mainly: fr-en}
  tireless: infatigable
  tiresome: {fr: fatigant, mainly: en-fr}
  unattractive: peu attrayant
  unbreakable: incassable
  uncanny: {fr: troublant, mainly: en-fr}
  unchanging: immuable
  unconstitutional: inconstitutionnel
  unconventional: peu conventionnel
  undercover: infiltré
  unfortunate: {fr: fâcheux, mainly: fr-en}
  unkind: {fr: méchant, mainly: en-fr}
  unlawful: {fr: illégal, mainly: en-fr}
  unlikely: {fr: invraisemblable, mainly: fr-en}
  unorthodox: peu orthodoxe
  unpopular: impopulaire
  unprofessional: peu professionnel
  unrecognizable: méconnaissable
  unruly: indiscipliné
  unsatisfactory: insatisfaisant
  unsympathetic: {fr: insensible, mainly: en-fr}
  unusual: {fr: insolite, mainly: fr-en}
  valiant: vaillant
  vocational: {fr: professionnel, mainly: en-fr}
  voracious: vorace
  watertight: {fr: étanche, mainly: en-fr}
  worrisome: {fr: inquiétant, mainly: en-fr}
