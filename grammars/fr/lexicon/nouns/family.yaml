# French nouns: family.
format: 1

nouns:
  couple: m
  cousin: m human
  cousine: f human
  épouse: f human
  époux: m human
  famille: f
  fils: m human
  frère: m human
  grand-mère: f human
  grand-père: m human
  jumeau: m human
  jumelle: f human
  maman: f human
  mari: m human
  mariage: m
  mère: f human
  neveu: m human
  nièce: f human
  oncle: m human
  papa: m human
  parent: m human
  père: m human
  petit-fils: m human
  petite-fille: f human
  relation: f
  sœur: f human
  tante: f human
