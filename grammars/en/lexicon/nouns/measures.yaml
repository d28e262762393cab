# English nouns: measures.
format: 1

nouns:
  acre: unit
  average:
  batch:
  bit: {cost: 2, generating cost: -2}
  bunch:
  centimeter: {is: unit, also: [centimetre]}
  cluster:
  count: {cost: 2, generating cost: -2}
  countdown:
  dash: {cost: 1}
  degree: unit
  depth: count mass
  digit:
  double: {cost: 2}
  dozen:
  equivalent: {cost: 1}
  extent:
  figure:
  gallon: unit
  gap:
  grain: count mass
  gram: unit
  half:
  handful:
  heap:
  hectare: unit
  inch: unit
  interval:
  kilo: unit
  kilogram: unit
  kilometer: {is: unit, also: [kilometre]}
  layer:
  level:
  limit:
  liter: {is: unit, also: [litre]}
  lot: {cost: 3, generating cost: -3}
  majority:
  margin:
  maximum:
  meter: {is: unit, also: [metre]}
  mile: unit
  milligram: unit
  milliliter: {is: unit, also: [millilitre]}
  millimeter: {is: unit, also: [millimetre]}
  minimum:
  multitude:
  number:
  odds: pl
  ounce: unit
  pack:
  part:
  percentage:
  pile:
  pint: unit
  pound: unit
  quantity:
  quarter:
  quota:
  range: {cost: 1, generating cost: -1}
  rapidity: mass
  reach: {cost: 2}
  rest (remainder):
  scope: mass
  segment:
  set: {cost: 1, generating cost: -1}
  square kilometer: {is: unit, also: [square kilometre]}
  square meter: {is: unit, also: [square metre]}
  stack:
  thickness: count mass
  third: {cost: 2}
  ton: unit
  total:
  totality:
  unit:
  volt: unit
  volume:
  watt: unit
  width:
