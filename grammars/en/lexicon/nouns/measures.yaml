# English nouns: measures.
format: 1

nouns:
  average:
  bit:
  bunch:
  centimeter: {is: unit, also: [centimetre]}
  degree: unit
  depth: count mass
  digit:
  dozen:
  equivalent: {cost: 1}
  extent:
  figure:
  gap:
  grain: count mass
  gram: unit
  half:
  handful:
  heap:
  inch: unit
  kilo: unit
  kilogram: unit
  kilometer: {is: unit, also: [kilometre]}
  layer:
  level:
  limit:
  liter: {is: unit, also: [litre]}
  majority:
  margin:
  maximum:
  meter: {is: unit, also: [metre]}
  mile: unit
  minimum:
  number:
  pack:
  part:
  percentage:
  pile:
  pound: unit
  quantity:
  quarter:
  reach: {cost: 1}
  rest (remainder):
  set: {cost: 1}
  third: {cost: 2}
  ton: unit
  total:
  unit:
  volume:
  whole: {cost: 2}
  width:
