# English and French adjectives: ordinals.
format: 1

adjectives:
  eighteenth: dix-huitième
  eighth: huitième
  eleventh: onzième
  fifteenth: quinzième
  fifth: cinquième
  fiftieth: cinquantième
  first: premier
  fortieth: quarantième
  fourteenth: quatorzième
  fourth: quatrième
  hundredth: centième
  nineteenth: dix-neuvième
  ninth: neuvième
  second: deuxième, second
  seventeenth: dix-septième
  seventh: septième
  sixteenth: seizième
  sixth: sixième
  tenth: dixième
  third: troisième
  thirteenth: treizième
  thirtieth: trentième
  thousandth: millième
  twelfth: douzième
  twentieth: vingtième
  twenty-first: vingt-et-unième
