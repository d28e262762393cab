# French nouns: speech.
format: 1

nouns:
  adieu: m
  adjectif: m
  adverbe: m
  affirmation: f
  allégation: f
  alphabet: m
  anecdote: f
  annonce: f
  appel téléphonique: {is: m, head: 1 2}
  approbation: f mass
  argot: m mass
  attrait: m
  au revoir: {is: m, like: prix, cost: 1}
  autorisation: f count mass
  aveu: m
  bavardage: m
  bénédiction: f
  blâme: m mass
  bluff: m
  calomnie: f count mass
  canular: m
  chichi: m count mass
  chuchotement: m
  citation: f
  commandement: m count mass
  commérage: m
  communication: f count mass
  compliment: m
  compromis: m
  condoléance: f
  confession: f
  connerie: f
  consentement: m mass
  consonne: f
  controverse: f count mass
  coup de fil: m
  coup de téléphone: m
  cri: m
  critique: f
  débat: m
  déclaration: f
  démenti: m count mass
  déni: m count mass
  désaccord: m count mass
  description: f
  dialecte: m
  dialogue: m count mass
  dicton: m
  différend: m
  éloge: m
  encouragement: m count mass
  euphémisme: m
  exagération: f count mass
  exigence: f
  exposé: m
  expression: f
  expression idiomatique: {is: f, head: 1 2}
  farce: f
  félicitation: f
  flatterie: f mass
  foutaise: f
  gros mot: {is: m, head: 1 2}
  haut-parleur: {is: m h, head: 2}
  hommage: m count mass
  injure: f
  insulte: f
  intonation: f
  jargon: m mass
  jeu de mots: m
  juron: m
  langue des signes: f mass
  langue étrangère: {is: f, head: 1 2}
  langue maternelle: {is: f, head: 1 2}
  locuteur: m human
  locuteur natif: {is: m human, head: 1 2}
  locution: f
  louange: f
  majuscule: f
  malédiction: f
  menace: f
  mention: f count mass
  messagerie vocale: {is: f count mass, head: 1 2}
  métaphore: f
  moquerie: f count mass
  murmure: m
  négociation: f
  nom de famille: m
  nom de jeune fille: m
  numéro de téléphone: m
  objection: f
  orateur: m human
  oratrice: f human
  orthographe: f count mass
  paragraphe: m
  parenthèse: f
  pétition: f
  pluriel: m
  point d'interrogation: m
  polémique: f count mass
  ponctuation: f mass
  préposition: f
  prétexte: m
  pronom: m
  prononciation: f count mass
  proverbe: m
  querelle: f
  questionnaire: m
  ragot: m
  réclamation: f
  recommandation: f
  refus: m
  rejet: m count mass
  remarque: f
  remerciement: m
  renseignement: m
  reproche: m
  requête: f
  revendication: f
  salutation: f
  serment: m
  sermon: m
  signal: m
  slogan: m
  SMS: {is: m, like: prix}
  substantif: m
  surnom: m
  syllabe: f
  synonyme: m
  tapage: m count mass
  terme: m
  texto: m
  ton: {is: m, cost: 3, generating cost: -3}
  verbe: m
  virgule: f
  vocabulaire: m count mass
  vœu: m
  voyelle: f
