# French adjectives: what people are like, and how they feel.
format: 1

adjectives:
  abruti:
  absorbé: plain pp:par
  acariâtre:
  accablé de chagrin:
  agréé:
  ankylosé:
  apprécié:
  autodidacte:
  autosuffisant:
  balaise:
  balèze:
  bien réveillé:
  bien élevé:
  borgne:
  bougon:
  buté:
  colérique:
  complètement fauché: {head: 2}
  complètement nu: {head: 2}
  condescendant:
  du même avis:
  dyslexique:
  dérangé:
  endimanché:
  entiché: plain pp:de
  esseulé:
  foldingue:
  hébété:
  ignare:
  impressionnable:
  inapte: plain inf:à pp:à
  indisposé:
  indélicat:
  ingénu:
  invétéré:
  ivre mort: {head: 1 2}
  mort d'inquiétude:
  méthodique:
  non natif:
  non-natif:
  nonchalant:
  originaire: pp:de
  oublieux:
  paré: plain pp:à
  pensionné:
  peu enthousiaste:
  pince-sans-rire: {like: marron}
  plein de ressources:
  pondéré:
  pris de panique:
  profondément endormi: {head: 2}
  quadragénaire:
  quinquagénaire:
  reposé:
  régénéré:
  scolarisé à domicile:
  scolarisé à la maison:
  sexagénaire:
  souriant:
  sous sédatif:
  suicidaire:
  surchargé de travail:
  terre-à-terre: {like: marron, head: 3}
  timoré:
  tiré d'affaire:
  titularisé:
  trentenaire:
  trop émotif:
  très endetté:
  tyrannique:
  télépathe:
  vanné:
  à moitié endormi: {head: 3}
  à moitié nu: {head: 3}
  ébranlé:
  épris: plain pp:de
