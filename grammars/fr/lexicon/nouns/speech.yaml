# French nouns: speech.
format: 1

nouns:
  adieu: m
  alphabet: m
  annonce: f
  appel téléphonique: {is: m, head: 1 2}
  approbation: f mass
  autorisation: f count mass
  commérage: m
  communication: f count mass
  compliment: m
  compromis: m
  coup de fil: m
  coup de téléphone: m
  cri: m
  critique: f
  débat: m
  déclaration: f
  désaccord: m count mass
  description: f
  dicton: m
  éloge: m
  encouragement: m count mass
  exagération: f count mass
  exigence: f
  exposé: m
  expression: f
  farce: f
  haut-parleur: {is: m h, head: 2}
  insulte: f
  langue maternelle: {is: f, head: 1 2}
  locuteur: m human
  locuteur natif: {is: m human, head: 1 2}
  locution: f
  louange: f
  malédiction: f
  menace: f
  négociation: f
  numéro de téléphone: m
  objection: f
  orateur: m human
  oratrice: f human
  orthographe: f count mass
  paragraphe: m
  prétexte: m
  prononciation: f count mass
  proverbe: m
  querelle: f
  ragot: m
  recommandation: f
  refus: m
  remarque: f
  renseignement: m
  reproche: m
  requête: f
  signal: m
  surnom: m
  terme: m
  verbe: m
  virgule: f
