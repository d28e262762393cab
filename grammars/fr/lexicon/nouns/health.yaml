# French nouns: health.
format: 1

nouns:
  accident: m
  accouchement: m count mass
  allergie: f
  ambulance: f
  ambulancier: m human
  ambulancière: f human
  amputation: f
  analgésique: m
  analyse de sang: f
  anesthésie: f count mass
  antibiotique: m
  antidote: m
  antidouleur: m
  appareil auditif: {is: m, head: 1 2}
  aspirine: f count mass
  assurance maladie: f mass
  autopsie: f
  avortement: m count mass
  bactérie: f
  bandage: m
  béquille: f
  blessure: f
  bleu: {is: m, cost: 1}
  brancard: m
  brûlure: f
  cachet: m
  caféine: f mass
  calmant: {is: m, cost: 1}
  calorie: f
  cancer: m count mass
  cannabis: m mass sg
  capsule: f
  cardiologue: m f human
  chimiothérapie: f mass
  chirurgie: f mass
  cigare: m
  cigarette: f
  civière: f
  clinique: f place
  cocaïne: f mass
  coma: m
  comprimé: m
  crise cardiaque: {is: f, head: 1 2}
  décès: m
  dépression: f count mass
  diagnostic: m
  digestion: f mass
  donateur: m human
  donatrice: f human
  donneur: m human
  donneuse: f human
  dosage: m
  dose: f
  douleur: f count mass
  drogue: f count mass
  ecchymose: f
  épidémie: f
  espérance de vie: f mass
  fatigue: f mass
  fausse couche: {is: f, head: 1 2}
  fauteuil roulant: {is: m, head: 1 2}
  fièvre: f count mass
  force: f count mass
  gélule: f
  greffe: f
  grippe: f count mass
  grossesse: f count mass
  guérison: f
  gueule de bois: f
  héroïne (drogue): {is: f mass, cost: 1}
  hygiène: f mass
  infarctus: m
  infection: f
  infirmerie: f place
  injection: f
  insuline: f mass
  lésion: f
  lotion: f count mass
  mal d'estomac: m
  mal de dents: m
  mal de tête: m
  mal de ventre: m
  maladie: f
  marijuana: f mass
  médecine: f mass
  médicament: m
  migraine: f
  morgue: f place
  morphine: f mass
  nausée: f count mass
  nicotine: f mass
  nutrition: f mass
  opium: m mass
  opticien: m human
  opticienne: f human
  ordonnance: f
  pansement: m
  pastille: f
  patient: m human
  patiente: f human
  pédiatre: m f human
  pilule: f
  placebo: m
  plaie: f
  plâtre: m count mass
  pneumonie: f mass count
  point de suture: m
  poison: m count mass
  pommade: f count mass
  premiers secours: m pl
  premiers soins: m pl
  préservatif: m
  prise de sang: f
  protéine: f count mass
  psy: m f human
  psychiatre: m f human
  quarantaine: f mass
  radiographie: f
  régime: m
  remède: m
  repos: m mass sg
  reprise: f
  rétablissement: m
  rhume: m
  sage-femme: f human
  salle d'attente: f place
  santé: f mass
  secouriste: m f human
  sédatif: m
  seringue: f
  sérum: m
  sida: {is: m mass, also: [SIDA]}
  sommeil: m mass
  somnifère: m
  stimulateur cardiaque: {is: m, head: 1 2}
  suicide: m count mass
  symptôme: m
  tabac: m mass
  tabagisme: m mass
  tablette: f
  tension artérielle: {is: f mass, head: 1 2}
  thérapeute: m f human
  thérapie: f count mass
  thermomètre: m
  toux: f
  traitement: m
  tuberculose: f mass
  urgences: f pl place
  vaccin: m
  vaccination: f count mass
  vertige: m count mass
  virus: m
  vitamine: f count mass
