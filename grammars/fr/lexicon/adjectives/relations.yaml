# French adjectives: relations.
format: 1

adjectives:
  actuel:
  agricole:
  allemand:
  américain:
  ancien (précédent): before attributive ordinal
  anglais:
  annuel:
  autre: ordinal
  britannique:
  canadien:
  chinois:
  cinquième: ordinal
  complet:
  dernier: ordinal
  deuxième: ordinal
  différent: plain pp:de
  direct:
  dixième: ordinal
  droit (côté): {is: attributive, cost: 1}
  économique:
  égal: plain pp:à
  électrique:
  entier:
  espagnol:
  étranger:
  européen:
  final:
  financier:
  français:
  fréquent:
  gauche: attributive
  général:
  huitième: h ordinal
  humain:
  inconnu:
  international:
  italien:
  japonais:
  local:
  médical:
  même: ordinal
  militaire:
  moyen:
  national:
  neuvième: ordinal
  nombreux:
  officiel:
  particulier:
  personnel:
  politique:
  précédent:
  premier: ordinal
  principal:
  privé:
  prochain: ordinal
  professionnel:
  propre (à soi): ordinal attributive
  public:
  quatrième: ordinal
  quotidien:
  régulier:
  religieux:
  russe:
  scientifique:
  second: ordinal
  secret:
  semblable: plain pp:à
  septième: ordinal
  seul (unique): ordinal attributive
  similaire:
  sixième: ordinal
  social:
  soudain:
  suivant:
  technique:
  total:
  traditionnel:
  troisième: ordinal
