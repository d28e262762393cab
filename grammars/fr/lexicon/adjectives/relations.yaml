# French adjectives: relations.
format: 1

adjectives:
  abondant: [after, {is: before attributive, cost: 0.3}]
  actuel:
  aléatoire:
  alternatif:
  ample:
  ancien (précédent): before attributive ordinal
  annuel:
  arbitraire:
  autre: ordinal
  basé: pp:sur
  collectif:
  comparable: plain pp:à
  complémentaire:
  complet:
  compris:
  connecté: plain pp:à
  contraire: plain pp:à
  croissant:
  de rechange: attributive
  dernier: ordinal
  quelconque:
  différent: [plain pp:de after, {is: before attributive, cost: 0.3}]
  direct:
  distinct: plain pp:de
  divers: [after, {is: before attributive, cost: 0.3}]
  divisé:
  dominant:
  double: [after, {is: before attributive, cost: 0.3}]
  droit (côté): {is: attributive, cost: 1}
  joint: {cost: 0.5}
  écrit:
  égal: plain pp:à
  entier: [after, {is: before attributive, cost: 0.3}]
  équivalent: plain pp:à
  étranger:
  exclusif:
  final:
  fondé: pp:sur
  fréquent:
  gauche: attributive
  général:
  global:
  humain:
  identique: plain pp:à
  illimité:
  inclus:
  inconnu:
  indirect:
  individuel:
  inégal:
  innombrable: [before, {is: after attributive, cost: 0.3}]
  intermédiaire:
  international:
  inverse:
  limité:
  littéral:
  local:
  maximal:
  maximum:
  même: ordinal
  minimal:
  minime:
  minimum:
  moyen:
  multiple: [after, {is: before attributive, cost: 0.3}]
  mutuel:
  national:
  nombreux: [before, {is: after attributive, cost: 0.3}]
  officiel:
  oral:
  pair:
  pareil: [after, {is: before attributive, cost: 0.3}]
  parlé:
  partagé:
  particulier:
  partiel:
  personnel:
  pluriel:
  précédent: [after, {is: before attributive, cost: 0.3}]
  présumé:
  prétendu: before
  primaire:
  principal: [after, {is: before attributive, cost: 0.3}]
  privé:
  prochain: ordinal
  professionnel:
  proportionnel: plain pp:à
  propre (à soi): ordinal attributive
  public:
  quotidien:
  réciproque:
  régulier:
  relié: plain pp:à
  respectif:
  secondaire:
  secondaire (à): pp:à
  secret:
  semblable: plain pp:à
  similaire: plain pp:à
  singulier:
  soi-disant: {is: before, like: marron}
  soudain: [after, {is: before attributive, cost: 0.3}]
  suivant:
  total: [after, {is: before attributive, cost: 0.3}]
  traditionnel:
  triple:
  unanime:
  uni:
  uniforme:
  variable:
  varié:
  verbal:
  volé:
