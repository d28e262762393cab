# English market reports: units, grades and the words that bound an amount.
format: 1

units:
  tonne: {also: [ton, metric ton, metric tonne]}
  short ton:
  bushel:
  pound:
  kilogram: {also: [kilo]}
  cwt: {like: sheep, also: [hundredweight]}
  bale:
  head: {like: sheep}
  dozen: {like: sheep}
  litre: {also: [liter]}
  gallon:
  hectolitre: {also: [hectoliter]}
  barrel:
  ounce:
  acre:
  hectare:
  bag:
  point:
  percentage point:
  cent: {is: measures:money, also: [¢]}
  inch:
  millimetre: {also: [millimeter]}
  lb: {is: abbreviated, like: sheep, also: [lbs, lb., lbs.]}
  kg: {is: abbreviated, like: sheep}
  t: {is: abbreviated, like: sheep, also: [mt, MT]}
  kt: {is: abbreviated, like: sheep, also: [Kt]}
  Mt: {is: abbreviated, like: sheep, also: [MMT, mmt]}
  ha: {is: abbreviated, like: sheep}
  Mha: {is: abbreviated, like: sheep}
  bu: {is: abbreviated, like: sheep}
  ac: {is: abbreviated, like: sheep}
  ckg: {is: abbreviated, like: sheep}
  day (unit): measures:time
  week (unit): measures:time
  month (unit): measures:time
  year (unit): measures:time

bounds:
  about: {also: [around, approximately, roughly, some]}
  nearly: {also: [almost, close to, near]}
  more than: {also: [over]}
  less than: {also: [under, fewer than]}
  at least:
  just over: {also: [just above, slightly more than, slightly over, a little over]}
  just under: {also: [just below, slightly less than, slightly under]}
  up to: {also: [as much as]}
  only: {also: [just]}
  mostly (amount): {also: [mainly]}
  another: {also: [an additional, a further]}

shares:
  half: {also: [one-half]}
  a third: {also: [one-third]}
  two-thirds:
  a quarter: {also: [one-quarter, one-fourth]}
  three-quarters: {also: [three-fourths]}
  most (part): {also: [much, the bulk]}
  all (of it):
  nearly all: {also: [almost all]}
  some (part): {also: [part]}

mints:
  US (dollars): {also: [U.S., USD]}
  Cdn: {also: [C, CAD, CDN, CAN, CA, Can]}

grades:
  A (grade):
  AA:
  AAA:
  Prime:
  Choice:
  Select:
  B4:
  D1:
  D2:
  D3:
  D4:
  A1:
  A2:
  CWRS:
  CWAD:
  CPSR: {also: [CPS]}
  CWRW:
  CW:
  HRW:
  HRS:
  SRW:
  Index 100:
  Grade A:

moments:
  last year:
  this year:
  next year:
  this month:
  this week:
  this season:
  this quarter:
  this spring:
  this summer:
  this fall:
  this winter:
  this morning:
  today:
  yesterday:
  a year ago: {also: [year ago, year-ago, one year ago]}
  a month ago: {also: [month-ago]}
  a week ago: {also: [week-ago]}
  a year earlier: {also: [year-earlier, the year before]}
  a month earlier: {also: [the month before]}
  a week earlier: {also: [the week before]}
  the same time last year:
    also: [this time last year, the same period last year, the same period a year ago]
  the same week last year: {also: [the same week a year ago]}
  midweek: {also: [mid-week]}

compass:
  southern (part): {also: [Southern]}
  northern (part): {also: [Northern]}
  eastern (part): {also: [Eastern]}
  western (part): {also: [Western]}
  central (part): {also: [Central]}
  southwestern:
  southeastern:
  northwestern:
  northeastern:
