# French adjectives: qualities.
format: 1

adjectives:
  addictif:
  alité:
  ambidextre:
  applicable: plain pp:à
  apprivoisé:
  ardent:
  audio:
  autochtone:
  bâclé:
  barbare:
  béni:
  bidon:
  cadet:
  canin:
  cellulaire:
  chaotique:
  colossal:
  compulsif:
  copieux:
  corporel:
  corpulent:
  coutumier:
  crevé:
  dans les vapes:
  déductible:
  défavorisé:
  défensif:
  défoncé:
  dépourvu: pp:de
  descriptif:
  désobligeant:
  destiné: plain pp:à inf:à
  destructeur:
  dévastateur:
  diagonal:
  distingué:
  doté: plain pp:de
  écrasant:
  effarant:
  éligible: plain pp:à
  en attente:
  encombré:
  entouré: plain pp:de
  équipé: plain pp:de
  errant:
  évitable:
  exempt: plain pp:de
  exorbitant:
  expressif:
  extravagant:
  fervent: [after, {is: before attributive, cost: 0.3}]
  fichu: before
  flagrant:
  floral:
  foutu: before
  gercé:
  hermétique:
  hors de prix: h
  hybride:
  illicite:
  impayé:
  inaperçu:
  incalculable:
  inchangé:
  incontrôlable:
  indemne:
  indescriptible:
  indésirable:
  indigène:
  infâme:
  infectieux:
  infondé:
  infructueux:
  inhumain:
  innommable:
  inoccupé:
  inouï: plain it_inf
  inséparable:
  insoutenable:
  insurmontable:
  intemporel:
  inutilisé:
  joignable:
  juvénile:
  livide:
  lucide:
  mal préparé:
  maudit: before
  météorologique:
  moindre: ordinal attributive
  monstrueux:
  morne:
  mourant:
  mouvementé:
  nautique:
  nécessiteux:
  négligé:
  négociable:
  non résolu:
  notoire:
  obsessionnel:
  passible: plain pp:de
  péjoratif:
  permis: plain it_inf
  pourvu: plain pp:de
  présentable:
  pressant:
  prestigieux:
  préventif:
  pris:
  privilégié:
  réceptif:
  redevable: plain pp:à
  redondant:
  remplaçable:
  répréhensible:
  représentatif: plain pp:de
  requis:
  résistant: plain pp:à
  respecté:
  sans réponse:
  sans sommeil:
  scellé:
  schizophrène:
  sélectif:
  solennel:
  somptueux: [after, {is: before attributive, cost: 0.3}]
  spatial:
  sujet: {is: pp:à, cost: 1}
  superflu: plain it_inf
  surmené:
  surqualifié:
  tel: ordinal
  touristique:
  traumatisant:
  trépidant:
  triomphant:
  utilisable:
  victorieux:
  viril:
