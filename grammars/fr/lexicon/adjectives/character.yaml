# French adjectives: character.
format: 1

adjectives:
  accueillant:
  actif:
  adroit:
  affectueux:
  aimable: plain pp:avec
  aimant:
  alerte:
  altruiste:
  ambitieux:
  amical: plain pp:avec
  analphabète:
  animé:
  approfondi:
  assidu:
  astucieux:
  attentif: plain pp:à inf:de
  attentionné:
  audacieux:
  aventureux:
  bavard:
  bienveillant:
  borné:
  brave:
  cachottier:
  charismatique:
  charitable:
  chouette: plain it_inf inf:de tough
  civilisé:
  clément:
  compatissant:
  compétent:
  compétitif:
  compréhensif:
  consciencieux:
  coopératif:
  coriace: plain tough
  courageux:
  courtois:
  créatif:
  cultivé:
  curieux: plain inf:de pp:de
  débrouillard:
  décent:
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
  doué: plain pp:en
  dynamique:
  économe:
  éduqué:
  éloquent:
  émoussé:
  énergique:
  espiègle:
  étourdi:
  étroit d'esprit:
  excentrique:
  exigeant:
  expérimenté:
  extraverti:
  facile à vivre:
  fidèle: plain pp:à
  franc:
  gâté:
  gênant:
  généreux:
  gentil: plain pp:avec it_inf inf:de tough
  gracieux:
  habile:
  hardi: h
  héroïque:
  honnête: plain pp:avec
  honorable:
  hospitalier:
  humble:
  humoristique:
  idéaliste:
  illettré:
  imaginatif:
  impartial:
  impatient: plain inf:de
  impulsif:
  inactif:
  indépendant: plain pp:de
  indigne: plain pp:de
  indiscret:
  indulgent:
  inexpérimenté:
  ingénieux:
  insensible:
  instruit:
  intelligent:
  intrépide:
  introverti:
  inventif:
  irrationnel:
  irréaliste:
  joueur:
  judicieux: plain it_inf
  loyal: plain pp:envers
  malicieux:
  malin:
  mature:
  méticuleux:
  minutieux:
  miséricordieux:
  modeste:
  naïf:
  neutre:
  noble:
  obéissant:
  objectif:
  observateur:
  oisif:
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
  prévenant:
  protecteur:
  prudent: plain pp:avec
  qualifié: plain pp:pour inf:pour
  raffiné:
  rationnel:
  réaliste:
  rebelle:
  réservé:
  respectable:
  respectueux: plain pp:de
  romantique:
  sage: plain it_inf
  sain d'esprit:
  sans ambition:
  sensé:
  serviable: plain it_inf
  sincère:
  sociable:
  soigneux: plain inf:de
  solidaire:
  sophistiqué:
  spirituel:
  spontané:
  strict: plain pp:avec
  studieux:
  subjectif:
  superstitieux:
  sympa: plain it_inf inf:de tough
  sympathique:
  tenace:
  tendre:
  timide:
  tolérant:
  travailleur:
  véridique:
  vertueux:
  vigilant:
