# French adjectives: physical.
format: 1

adjectives:
  à l'envers:
  à louer:
  à vendre:
  abîmé:
  abrupt:
  âgé:
  agile:
  aigu:
  aiguisé:
  allumé:
  ancien:
  antique:
  assourdissant:
  bas:
  bondé:
  bouillant:
  bref:
  brillant:
  brisé:
  brûlant:
  bruyant:
  caché:
  carré:
  cassé:
  chaleureux:
  chargé: plain inf:de pp:de
  chaud:
  circulaire:
  clos:
  compact:
  cool:
  costaud:
  courbe:
  court:
  couvert: plain pp:de
  creux:
  d'occasion:
  déchiré:
  dense:
  désert:
  désordonné:
  desserré:
  déverrouillé:
  droit:
  dur: plain tough pp:avec
  élastique:
  élevé:
  en désordre:
  en feu:
  en panne:
  en solde:
  en vente:
  encombrant:
  endommagé:
  énorme:
  ensanglanté:
  entrouvert:
  épais:
  équilibré:
  escarpé:
  étanche:
  éteint:
  étincelant:
  étroit:
  exigu:
  explosif:
  faible:
  fait à la main:
  fait maison: {like: marron}
  fêlé:
  fermé:
  ferme:
  fermé à clé:
  fin:
  fissuré:
  fixe:
  flambant neuf: {like: marron}
  flexible:
  flou:
  fort:
  fragile:
  frisquet:
  froid:
  géant:
  gigantesque:
  glacial:
  grand: before
  gras:
  gros: before
  haut: h
  horizontal:
  hors service:
  immense:
  immobile:
  imperméable:
  inflammable:
  instable:
  intact:
  invisible:
  jetable:
  jeune: before
  large:
  léger:
  lent:
  long: before
  lourd:
  luisant:
  lumineux:
  massif:
  mélangé:
  meublé:
  microscopique:
  mince:
  minuscule:
  mitigé:
  mixte:
  mobile:
  moderne:
  neuf: {cost: 1}
  nouveau: before
  nu:
  opaque:
  ouvert: plain pp:à
  ovale:
  parallèle: plain pp:à
  pétillant:
  petit: before
  peu profond:
  plat:
  plein: plain pp:de
  plié:
  pointu:
  portable:
  portatif:
  proche: plain pp:de
  profond:
  pur:
  radioactif:
  rapide:
  rassasié:
  récent:
  recouvert: plain pp:de
  rectangulaire:
  rempli: plain pp:de
  rigide:
  rond:
  sanglant:
  serré:
  silencieux:
  souple:
  spacieux:
  sphérique:
  stable:
  symétrique:
  tordu:
  tranchant:
  transparent:
  triangulaire:
  usagé:
  usé:
  vacant:
  vaste:
  verglacé:
  verrouillé:
  vertical:
  vide:
  vierge:
  vieux: before
  vif:
  vigoureux:
  visible:
  volumineux:
