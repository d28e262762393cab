# English and French adjectives: character.
format: 1

adjectives:
  active: actif
  adventurous: aventureux
  affectionate: affectueux
  alert, vigilant: vigilant, alerte
  ambitious: ambitieux
  assertive: assuré
  astute: {fr: "astucieux, perspicace", cost: {fr-en: 2}}
  attentive: attentif
  awkward: {fr: "gênant, maladroit", cost: {fr-en: 1}}
  benevolent: bienveillant
  biased, prejudiced: partial
  blunt: [{fr: direct, cost: {fr-en: 1}}, émoussé]
  bold, daring: audacieux, osé, hardi
  brave: courageux, brave
  careful:
    - prudent
    - {fr: soigneux, cost: {en-fr: 1}}
    - {fr: attentif, cost: 1}
    - {fr: faire attention.v, mainly: en-fr, cost: 1}
  caring: [attentionné, {fr: prévenant, cost: {fr-en: 1}}, pensif]
  cautious, prudent: {fr: prudent, cost: {fr-en: 1}}
  charismatic: charismatique
  charitable: charitable
  civilized: civilisé
  clever:
    - {fr: "intelligent, malin", cost: {fr-en: 2}}
    - {fr: "habile, astucieux", cost: {fr-en: 1}}
  compassionate: {fr: compatissant, cost: {fr-en: 1}}
  competent, proficient: compétent
  competitive: compétitif
  conscientious: consciencieux
  considerate: [prévenant, {fr: "attentionné, pensif", cost: {fr-en: 1}}]
  cooperative: coopératif
  cordial: cordial
  courageous: {fr: courageux, cost: {fr-en: 1}}
  courteous: courtois
  creative: créatif
  cultured: cultivé
  curious: curieux
  decent: [décent, {fr: correct, cost: {fr-en: 2}}]
  demanding: exigeant
  dependable: {fr: fiable, cost: {fr-en: 2}}
  dependent: dépendant
  diligent, hardworking: travailleur, assidu
  diplomatic: diplomatique, diplomate
  disciplined: discipliné
  discreet: discret
  disorganized: désorganisé
  docile: docile
  dynamic: dynamique
  easygoing: facile à vivre
  eccentric: excentrique
  educated: instruit, éduqué
  eloquent: éloquent
  energetic: énergique
  experienced: expérimenté
  faithful, loyal: fidèle, loyal
  fearless: intrépide
  forgetful: [{fr: distrait, cost: {fr-en: 2}}, {fr: étourdi, cost: {fr-en: 1}}]
  frank, candid: franc
  friendly: [amical, sympathique, {fr: aimable, cost: {fr-en: 2}}]
  gallant: galant
  generous: généreux
  gentle: {fr: "doux, gentil", cost: {fr-en: 2}}
  gifted: {fr: doué, cost: {fr-en: 1}}
  gracious, graceful: gracieux
  helpful: [{fr: utile, cost: {fr-en: 1}}, serviable]
  heroic: héroïque
  honest: honnête
  honorable: honorable
  hospitable, welcoming: accueillant, hospitalier
  humble: humble
  humorous: humoristique
  idealistic: idéaliste
  idle: oisif, inactif
  illiterate: analphabète, illettré
  imaginative: imaginatif
  impartial, unbiased: impartial
  impatient: impatient
  impulsive: impulsif
  incorrigible: incorrigible
  independent: indépendant
  inexperienced: inexpérimenté
  ingenious: ingénieux
  insecure: {fr: anxieux, cost: {fr-en: 1}}
  insensitive, callous: insensible
  introverted: introverti
  inventive: inventif
  irrational: irrationnel
  kind: [gentil, aimable, {fr: sympa, cost: {fr-en: 1}}]
  lenient, indulgent: indulgent
  lively: [animé, {fr: vif, cost: {fr-en: 2}}]
  loving: aimant
  materialistic: matérialiste
  mature: [{fr: mûr, cost: {fr-en: 1}}, mature]
  merciful: clément, miséricordieux
  meticulous: méticuleux, minutieux, approfondi
  mischievous: espiègle, malicieux
  modest: modeste
  naive: naïf
  narrow-minded: étroit d'esprit, borné
  neutral: neutre
  nice:
    - {fr: beau, cost: {fr-en: 2}}
    - {fr: aimable, cost: {en-fr: 2, fr-en: 1}}
    - {fr: sympa, cost: {en-fr: 2}}
    - {fr: bon, cost: {en-fr: 4, fr-en: 2}}
    - {fr: chouette, cost: {en-fr: 4}}
    - {fr: joli, cost: {en-fr: 4, fr-en: 1}}
    - {fr: agréable, cost: {en-fr: 4, fr-en: 3}}
    - {fr: gentil, cost: {en-fr: 4, fr-en: 2}}
    - fr: gentil
      if_en: "(x :ARG1 (y :class human))"
      if_fr: "(x :ARG1 (y :class human|pronoun))"
      cost: {en-fr: -9, fr-en: -1}
    - fr: agréable
      if_en: "(x :ARG1 (y / evening.n|it.pron|smell.n|surprise.n|that.pron|this.pron|trip.n))"
      mainly: en-fr
      cost: -10
  noble: noble
  nosy: [{fr: curieux, cost: {fr-en: 1}}, indiscret]
  obedient: obéissant
  objective: objectif
  observant: observateur
  open-minded: ouvert d'esprit
  opinionated: opiniâtre
  organized: organisé
  outgoing, extroverted: extraverti
  overconfident: trop confiant
  passive: passif
  patient: patient
  perceptive: perspicace
  persistent, tenacious: persévérant, tenace, persistant
  persuasive: persuasif
  petty: mesquin
  pious, devout: pieux
  playful: [joueur, {fr: espiègle, cost: {fr-en: 1}}]
  polite: poli
  possessive: possessif
  pragmatic: pragmatique
  presumptuous: présomptueux
  protective: protecteur
  prudish, puritanical: puritain
  qualified: qualifié
  rash, thoughtless: irréfléchi, inconsidéré
  rational: rationnel
  realistic: réaliste
  rebellious: rebelle
  refined: raffiné
  relentless: acharné
  reserved: réservé
  resilient: [{fr: résistant, cost: {fr-en: 1}}, résilient]
  resourceful: [débrouillard, {fr: ingénieux, cost: {fr-en: 1}}]
  respectable: respectable
  respectful: respectueux
  romantic: romantique
  sane: sain d'esprit
  scrupulous: scrupuleux
  secretive: [{fr: secret, cost: {fr-en: 1}}, cachottier]
  sensible: [sensé, {fr: raisonnable, cost: {fr-en: 1}}]
  shrewd: [astucieux, {fr: perspicace, cost: {fr-en: 1}}]
  shy, timid: timide
  sincere: sincère
  skilled: [habile, {fr: qualifié, cost: {fr-en: 1}}, adroit]
  skillful: [{fr: "habile, qualifié", cost: {fr-en: 2}}, {fr: adroit, cost: {fr-en: 1}}]
  smart, intelligent: intelligent, malin
  sneaky: {fr: sournois, cost: {fr-en: 2}}
  snide: {fr: sournois, cost: {fr-en: 2}}
  sociable: sociable
  sophisticated: [sophistiqué, {fr: élégant, cost: {fr-en: 2}}]
  spoiled: gâté
  spontaneous: spontané
  strict: [strict, {fr: sévère, cost: {fr-en: 1}}]
  studious: studieux
  subjective: subjectif
  submissive: soumis
  superstitious: superstitieux
  supportive: solidaire
  sympathetic: [compatissant, {fr: sympathique, cost: {fr-en: 1}}]
  tactful: {fr: "diplomate, diplomatique", cost: {fr-en: 1}}
  talented: doué, talentueux
  talkative: bavard
  tender: tendre
  thorough: {fr: "minutieux, méticuleux, approfondi", cost: {fr-en: 1}}
  thoughtful: {fr: "attentionné, prévenant, pensif", cost: {fr-en: 2}}
  thrifty, frugal: économe
  tolerant: tolérant
  tough: [{fr: "dur, difficile", cost: {fr-en: 2}}, coriace]
  trustworthy: [digne de confiance, {fr: fiable, cost: {fr-en: 1}}]
  truthful: [{fr: sincère, cost: {fr-en: 1}}, véridique]
  unambitious: sans ambition
  understanding: compréhensif
  unrealistic: irréaliste
  unreasonable: déraisonnable
  unscrupulous: sans scrupules
  unselfish, selfless: altruiste, désintéressé
  untalented: sans talent
  unworthy: indigne
  versatile: polyvalent
  virtuous: vertueux
  watchful: {fr: vigilant, cost: {fr-en: 2}}
  well-behaved: {fr: sage, cost: {fr-en: 1}}
  wise: sage, judicieux
  witty: spirituel
  worthy, dignified: digne
