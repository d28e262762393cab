# English and French nouns: measures.
format: 1

nouns:
  average: moyenne
  centimeter: centimètre
  degree: degré
  dozen: douzaine
  figure, digit: chiffre
  gram: gramme
  half: moitié
  inch: pouce mesure
  kilo: kilo
  kilogram: kilogramme
  kilometer: kilomètre
  level: niveau
  limit: limite
  liter: litre
  majority: majorité
  meter: mètre
  mile: mile
  number: nombre, numéro
  part: partie
  pound: livre poids
  quantity: quantité
  quarter: quart
  rest remainder: reste
  total: total
