# French nouns: notions of law, medicine and the mind.
format: 1

nouns:
  aboutissement: m
  accomplissement: m
  adversité: f mass
  affectation: f
  alignement: m
  allégeance: f count mass
  anthropologie: f mass
  apnée: f mass
  artifice: m
  augure: m
  aérobic: m mass
  baratin: m mass
  bienfait: m
  bigamie: f mass
  blocus: m
  brouhaha: m
  charabia: m mass
  chimio: f count mass
  cirrhose: f count mass
  cohue: f
  confinement: m count mass
  congrégation: f
  crise de la quarantaine: f
  dessein: m
  diffamation: f mass
  distorsion: f
  domination: f mass
  débauche: f mass
  décalage: m
  déchirure: f
  découvert: {is: m, cost: 1.5}
  dédain: m mass
  délinquance: f mass
  dérision: f mass
  désapprobation: f mass
  embrouille: f
  emmerde: f
  empressement: m mass
  engourdissement: m count mass
  enjambée: f
  espérance: f count mass
  extorsion: f count mass
  extraction: f
  extrémisme: m mass
  faction: f
  familiarité: f mass
  fatalité: f
  flash-back: m
  fouille: f
  fraude fiscale: {is: f count mass, head: 1 2}
  galop: m
  haut débit: {is: m mass, head: 1 2}
  heure du souper: f
  homicide involontaire: {is: m count mass, head: 1 2}
  hérédité: f mass
  idiotie: f
  imposture: f
  incarcération: f
  inconduite: f mass
  inexpérience: f mass
  inhibition: f
  initiation: f
  insistance: f mass
  insolence: f mass
  insouciance: f mass
  interaction: f
  kilométrage: m count mass
  magnétisme: m mass
  malhonnêteté: f mass
  malnutrition: f mass
  merdier: m
  parenté: f mass
  parti pris: {is: m, head: 1 2}
  perquisition: f
  piratage: m count mass
  planning: m
  prouesse: f
  psychothérapie: f count mass
  quorum: m
  rediffusion: f
  reggae: m mass
  relativité: f mass
  relevé: {is: m, cost: 1}
  repentir: {is: m mass, cost: 1}
  rigolade: f count mass
  sacrement: m
  schizophrénie: f mass
  sororité: f
  sourire narquois: {is: m, head: 1 2}
  stature: f
  sténographie: f mass
  sursaut: m
  séance de spiritisme: f
  séduction: f mass
  ségrégation: f mass
  techno: f mass
  temps de guerre: m mass
  terminologie: f
  transe: f
  transpiration: f mass
  typhoïde: f mass
  usure: f mass
  virée: f
  zona: m count mass
  éclaircissement: m
  éliminatoire: {is: f, cost: 1}
  éloquence: f mass
  éthique de travail: f
