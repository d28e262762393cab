# French nouns: health.
format: 1

nouns:
  accident: m
  allergie: f
  ambulance: f
  antidote: m
  aspirine: f count mass
  autopsie: f
  bactérie: f
  bandage: m
  béquille: f
  blessure: f
  bleu: {is: m, cost: 1}
  brûlure: f
  cancer: m count mass
  chirurgie: f mass
  cigare: m
  cigarette: f
  cocaïne: f mass
  coma: m
  crise cardiaque: {is: f, head: 1 2}
  décès: m
  dépression: f count mass
  diagnostic: m
  dose: f
  douleur: f count mass
  drogue: f count mass
  ecchymose: f
  épidémie: f
  fatigue: f mass
  fièvre: f count mass
  force: f count mass
  grippe: f count mass
  guérison: f
  gueule de bois: f
  infection: f
  injection: f
  mal d'estomac: m
  mal de dents: m
  mal de tête: m
  mal de ventre: m
  maladie: f
  médecine: f mass
  médicament: m
  migraine: f
  nausée: f count mass
  ordonnance: f
  pansement: m
  patient: m human
  patiente: f human
  pilule: f
  plaie: f
  pneumonie: f mass
  poison: m count mass
  régime: m
  remède: m
  repos: m mass
  reprise: f
  rétablissement: m
  rhume: m
  santé: f mass
  sida: m mass
  sommeil: m mass
  suicide: m count mass
  symptôme: m
  tabac: m mass
  tension artérielle: {is: f mass, head: 1 2}
  thermomètre: m
  toux: f
  traitement: m
  tuberculose: f mass
  vaccin: m
  vertige: m count mass
  virus: m
  vitamine: f
