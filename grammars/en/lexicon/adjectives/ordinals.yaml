# English adjectives: ordinals.
format: 1

adjectives:
  eighteenth: ordinal
  eighth: ordinal
  eleventh: ordinal
  fifteenth: ordinal
  fifth: ordinal
  fiftieth: ordinal
  first: ordinal
  fortieth: ordinal
  fourteenth: ordinal
  fourth: ordinal
  hundredth: ordinal
  nineteenth: ordinal
  ninth: ordinal
  second: ordinal
  seventeenth: ordinal
  seventh: ordinal
  sixteenth: ordinal
  sixth: ordinal
  tenth: ordinal
  third: ordinal
  thirteenth: ordinal
  thirtieth: ordinal
  thousandth: ordinal
  twelfth: ordinal
  twentieth: ordinal
  twenty-first: ordinal
