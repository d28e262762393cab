# French adjectives: physical.
format: 1

adjectives:
  à l'envers:
  à louer:
  à plat:
  à vendre:
  abîmé:
  abrupt:
  âgé:
  âgé (de): pp:de
  agile:
  aigu:
  aiguisé:
  allumé:
  ancien:
  antique:
  assourdissant:
  bas: [after, {is: before attributive, cost: 0.3}]
  bondé: plain pp:de
  bouillant:
  bref: [before, {is: after attributive, cost: 0.3}]
  brillant: [after, {is: before attributive, cost: 0.3}]
  brisé:
  brûlant:
  bruyant:
  caché:
  carré:
  cassé:
  chaleureux: [after, {is: before attributive, cost: 0.3}]
  chargé: plain inf:de pp:de
  chaud: [after, {is: before attributive, cost: 0.3}]
  circulaire:
  clos:
  compact:
  cool: plain it_inf
  costaud:
  courbe:
  court: [after, {is: before attributive, cost: 0.3}]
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
  dur: [plain tough pp:avec after, {is: before attributive, cost: 0.3}]
  élastique:
  élevé:
  en désordre:
  en feu:
  en panne:
  en solde:
  en vente:
  encombrant:
  endommagé:
  énorme: [before, {is: after attributive, cost: 0.3}]
  ensanglanté:
  entrouvert:
  épais: [after, {is: before attributive, cost: 0.3}]
  équilibré:
  escarpé:
  étanche:
  éteint:
  étincelant:
  étroit: [after, {is: before attributive, cost: 0.3}]
  exigu:
  explosif:
  faible: [after, {is: before attributive, cost: 0.3}]
  fait à la main:
  fait maison: {like: marron}
  fêlé:
  fermé: plain pp:à
  ferme: {cost: 0.7}
  fermé à clé:
  fin: [after, {is: before attributive, cost: 0.3}]
  fissuré:
  fixe:
  flambant neuf: {like: marron}
  flexible:
  flou:
  fort: [plain pp:en after, {is: before attributive, cost: 0.3}]
  fragile:
  frisquet:
  froid:
  géant:
  gigantesque: [after, {is: before attributive, cost: 0.3}]
  glacial:
  grand: [before, {is: after attributive, cost: 0.3}]
  gras:
  gros: before
  haut: [h before, {is: after attributive, cost: 0.3}]
  horizontal:
  hors service: h
  immense: [before, {is: after attributive, cost: 0.3}]
  immobile:
  imperméable:
  inflammable:
  instable:
  intact:
  invisible:
  jetable:
  jeune: [before, {is: after attributive, cost: 0.3}]
  large: [after, {is: before attributive, cost: 0.3}]
  léger: [after, {is: before attributive, cost: 0.3}]
  lent: plain inf:à
  long: [before, {is: after attributive, cost: 0.3}]
  lourd: [after, {is: before attributive, cost: 0.3}]
  luisant:
  lumineux:
  massif:
  mélangé:
  meublé:
  microscopique:
  mince: [after, {is: before attributive, cost: 0.3}]
  minuscule: [after, {is: before attributive, cost: 0.3}]
  mitigé:
  mixte:
  mobile:
  moderne:
  neuf: {cost: 1}
  nouveau: [plain before, {is: after attributive, cost: 0.3}]
  nu:
  opaque:
  ouvert: plain pp:à
  ovale:
  parallèle: plain pp:à
  pétillant:
  petit: before
  peu profond:
  plat:
  plein: [plain pp:de after, {is: before attributive, cost: 0.3}]
  plié:
  pointu:
  portable:
  portatif:
  proche: [plain pp:de after, {is: before attributive, cost: 0.3}]
  profond: [after, {is: before attributive, cost: 0.3}]
  pur: [after, {is: before attributive, cost: 0.3}]
  radioactif:
  rapide: [inf:à plain it_inf after, {is: before attributive, cost: 0.3}]
  rassasié:
  récent: [after, {is: before attributive, cost: 0.3}]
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
  vaste: [after, {is: before attributive, cost: 0.3}]
  verglacé:
  verrouillé:
  vertical:
  vide:
  vierge:
  vieux: before
  vif: [after, {is: before attributive, cost: 0.3}]
  vigoureux:
  visible:
  volumineux:
