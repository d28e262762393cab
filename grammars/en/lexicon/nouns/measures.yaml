# English nouns: measures.
format: 1

nouns:
  average:
  centimeter: {is: unit, also: [centimetre]}
  degree: unit
  digit:
  dozen:
  figure:
  gram: unit
  half:
  inch: unit
  kilo: unit
  kilogram: unit
  kilometer: {is: unit, also: [kilometre]}
  level:
  limit:
  liter: {is: unit, also: [litre]}
  majority:
  meter: {is: unit, also: [metre]}
  mile: unit
  number:
  part:
  pound: unit
  quantity:
  quarter:
  rest (remainder):
  total:
