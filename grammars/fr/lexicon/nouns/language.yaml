# French nouns: language.
format: 1

nouns:
  accent: m
  allemand: m mass sg
  anglais: m mass sg
  appel: m
  article: m
  avertissement: m
  blague: f
  carte: f
  carte postale: {is: f, head: 1 2}
  chapitre: m
  chinois: m mass sg
  commentaire: m
  conseil: m
  conversation: f
  copie: f
  courrier: m mass count
  demande: {is: f, cost: 0.5, generating cost: -0.5}
  discours: m
  discussion: f
  document: m
  enveloppe: f
  espagnol: m mass sg
  excuse: f
  explication: f
  français: m mass sg
  grammaire: f count mass
  histoire: {is: f count mass, also: [Histoire]}
  information: f count mass
  invitation: f
  italien: m mass sg
  japonais: m mass sg
  journal: m
  langage: m
  lettre: f
  liste: f
  livre: m
  magazine: m
  mensonge: m
  message: m
  mot: m
  note: f
  nouvelle: {is: f, cost: 0.5, generating cost: -0.5}
  page: f
  panneau: m
  parole: f
  phrase: f
  plaisanterie: f
  poème: m
  promesse: f
  proposition: f
  question: f
  rapport: m
  réponse: f
  roman: m
  rumeur: f
  russe: m mass sg
  secret: m
  sens: m count mass
  signe: m
  silence: m mass count
  suggestion: f
  texte: m
  timbre: m
  titre: m
  traduction: f
  version: f
