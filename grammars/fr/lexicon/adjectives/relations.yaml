# French adjectives: relations.
format: 1

adjectives:
  abondant:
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
  de rechange:
  dernier: ordinal
  différent: plain pp:de
  direct:
  distinct: plain pp:de
  divers:
  divisé:
  dominant:
  double:
  droit (côté): {is: attributive, cost: 1}
  écrit:
  égal: plain pp:à
  entier:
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
  innombrable:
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
  multiple:
  mutuel:
  national:
  nombreux:
  officiel:
  oral:
  pair:
  pareil:
  parlé:
  partagé:
  particulier:
  partiel:
  personnel:
  pluriel:
  précédent:
  présumé:
  prétendu: before
  primaire:
  principal:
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
  secret:
  semblable: plain pp:à
  similaire: plain pp:à
  singulier:
  soi-disant: {is: before, like: marron}
  soudain:
  suivant:
  total:
  traditionnel:
  triple:
  unanime:
  uni:
  uniforme:
  variable:
  varié:
  verbal:
  volé:
