# What the check of quantities knows of English. See docs/quantities.md.
format: 1

# Words that a figure may become, by value. Neighbouring words add up: twenty-one.
words:
  0: zero midnight
  1: one first a an once
  2: two second twice
  3: three third
  4: four fourth
  5: five fifth
  6: six sixth
  7: seven seventh
  8: eight eighth
  9: nine ninth
  10: ten tenth
  11: eleven eleventh
  12: twelve twelfth noon midnight dozen
  13: thirteen thirteenth
  14: fourteen fourteenth
  15: fifteen fifteenth quarter
  16: sixteen sixteenth
  17: seventeen seventeenth
  18: eighteen eighteenth
  19: nineteen nineteenth
  20: twenty twentieth twenties
  30: thirty thirtieth thirties half
  40: forty forties
  50: fifty fifties
  60: sixty sixties
  70: seventy seventies
  80: eighty eighties
  90: ninety nineties
  100: hundred

# The rest are regular expressions, with blanks between the alternatives and `_` for a blank.
scales:
  3: thousand
  6: million
  9: billion

marks:
  $: \$ dollars? bucks?
  €: € euros?
  £: £ pounds?
  "%": "% percent per_cent"

units:
  cm: cm centimet(?:er|re)s?
  mm: mm millimet(?:er|re)s?
  km: km kilomet(?:er|re)s?
  kg: kg kilo(?:gram)?s?
  lb: lbs?
  t: t tonnes? tons?
  ha: ha hectares?
  ac: acres?
  bu: bu bushels?
  cwt: cwt hundredweight

range: to and - –
afternoon: p\.m\. pm afternoon evening night tonight
morning: a\.m\. am
