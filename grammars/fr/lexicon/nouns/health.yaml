# French nouns: health.
format: 1

nouns:
  accident: m
  ambulance: f
  blessure: f
  cancer: m count mass
  cigarette: f
  douleur: f count mass
  fièvre: f count mass
  force: f count mass
  grippe: f count mass
  mal de tête: m
  maladie: f
  médicament: m
  patient: m human
  patiente: f human
  pilule: f
  régime: m
  repos: m mass
  rhume: m
  santé: f mass
  sommeil: m mass
  traitement: m
