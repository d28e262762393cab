# French adjectives: character.
format: 1

adjectives:
  accueillant:
  acharné:
  actif:
  adroit:
  affectueux:
  agréable: [plain tough it_inf inf:de after, {is: before attributive, cost: 0.3}]
  aimable: [plain pp:avec after, {is: before attributive, cost: 0.3}]
  aimant:
  alerte:
  altruiste:
  ambitieux:
  amical: plain pp:avec
  analphabète:
  animé:
  approfondi:
  assidu:
  assuré:
  astucieux:
  attentif: plain pp:à inf:de
  attentionné:
  audacieux:
  aventureux:
  avisé:
  bavard:
  bienveillant:
  borné:
  brave: [after, {is: before attributive, cost: 0.3}]
  cachottier:
  charismatique:
  charitable:
  chouette: [plain it_inf inf:de tough after, {is: before attributive, cost: 0.3}]
  civilisé:
  clément:
  compatissant:
  compétent:
  compétitif:
  compréhensif:
  consciencieux:
  coopératif:
  cordial:
  coriace: plain tough
  courageux: [after, {is: before attributive, cost: 0.3}]
  courtois:
  créatif:
  cultivé:
  curieux: [it_que_subj plain inf:de pp:de after, {is: before attributive, cost: 0.3}]
  débrouillard:
  décent:
  dépendant: plain pp:de
  déraisonnable: plain it_inf
  désintéressé:
  désorganisé:
  digne: plain pp:de
  digne de confiance:
  diplomate:
  diplomatique:
  discipliné:
  discret:
  docile:
  doué: plain pp:en pp:pour inf:pour
  dynamique:
  économe:
  éduqué:
  éloquent:
  émoussé:
  énergique:
  espiègle:
  étroit d'esprit:
  excentrique:
  exigeant:
  expérimenté:
  extraverti:
  facile à vivre:
  fidèle: [plain pp:à after, {is: before attributive, cost: 0.3}]
  franc: [plain pp:avec after, {is: before attributive, cost: 0.3}]
  galant:
  gâté:
  généreux: [plain pp:avec after, {is: before attributive, cost: 0.3}]
  gentil: [plain pp:avec it_inf inf:de tough after, {is: before attributive, cost: 0.3}]
  gracieux:
  habile: plain pp:en
  hardi: h
  héroïque:
  honnête: [plain pp:avec after, {is: before attributive, cost: 0.3}]
  honorable:
  hospitalier:
  humble: [after, {is: before attributive, cost: 0.3}]
  humoristique:
  idéaliste:
  illettré:
  imaginatif:
  impartial:
  impatient: plain inf:de
  impulsif:
  inactif:
  inconsidéré:
  incorrigible:
  indépendant: plain pp:de
  indigne: plain pp:de
  indiscret:
  indulgent: plain pp:avec
  inexpérimenté:
  ingénieux:
  insensible:
  instruit:
  intelligent: plain it_inf
  intrépide:
  introverti:
  inventif:
  irrationnel:
  irréaliste:
  irréfléchi:
  joueur:
  judicieux: plain it_inf
  loyal: plain pp:envers
  malicieux:
  malin:
  matérialiste:
  mature:
  mesquin:
  méticuleux:
  minutieux:
  miséricordieux:
  modeste: [after, {is: before attributive, cost: 0.3}]
  naïf:
  neutre:
  noble: [after, {is: before attributive, cost: 0.3}]
  obéissant:
  objectif:
  observateur:
  oisif:
  opiniâtre:
  organisé:
  osé:
  ouvert d'esprit:
  partial:
  passif:
  patient: plain pp:avec
  pensif:
  persévérant:
  persistant:
  perspicace:
  persuasif:
  pieux:
  poli: plain pp:avec it_inf
  polyvalent:
  possessif:
  pragmatique:
  présomptueux:
  prévenant:
  protecteur:
  prudent: plain pp:avec
  puritain:
  qualifié: plain pp:pour inf:pour
  raffiné:
  rationnel:
  réaliste:
  rebelle:
  réservé:
  résilient:
  respectable:
  respectueux: plain pp:de
  romantique:
  sage: [plain it_inf after, {is: before attributive, cost: 0.3}]
  sain d'esprit:
  sans ambition:
  sans scrupules:
  sans talent:
  scrupuleux:
  sensé:
  serviable: plain it_inf
  sincère: [plain pp:avec after, {is: before attributive, cost: 0.3}]
  sociable:
  soigneux: plain inf:de
  solidaire:
  sophistiqué:
  soumis: plain pp:à
  spirituel:
  spontané:
  strict: plain pp:avec
  studieux:
  subjectif:
  superstitieux:
  sympa: pp:avec plain it_inf inf:de tough
  sympathique:
  talentueux:
  tenace:
  tendre: [after, {is: before attributive, cost: 0.3}]
  timide:
  tolérant:
  travailleur:
  trop confiant:
  véridique:
  vertueux:
  vigilant:
