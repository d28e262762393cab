# English market reports: adjectives.
format: 1

qualities:
  strong:
  weak:
  light (trade): {cost: 0.05}
  moderate:
  modest:
  slight:
  sharp:
  significant: {also: [substantial, considerable]}
  large: {also: [big, sizable, sizeable]}
  small:
  major:
  minor:
  marginal: {also: [fractional]}
  steady: sense=steady
  stable: {is: sense=steady, also: [flat]}
  projected: {is: classing, also: [forecast, forecasted]}
  expected: {is: classing, also: [anticipated]}
  unchanged: sense=steady
  firm:
  soft:
  active:
  brisk:
  slow:
  sluggish: {also: [dull]}
  quiet:
  mixed:
  uneven:
  volatile:
  bullish:
  bearish:
  tight:
  ample: {also: [abundant, plentiful]}
  scarce:
  limited:
  adequate: {also: [sufficient]}
  excessive: {also: [excess]}
  good:
  better: graded=compared
  best: graded=best
  excellent:
  fair:
  poor:
  high:
  low:
  robust: {also: [solid]}
  favorable: {also: [favourable]}
  unfavorable: {also: [unfavourable, adverse]}
  dry:
  wet:
  hot: {also: [warm]}
  cool:
  cold:
  severe:
  timely:
  late:
  early:
  rapid: {also: [fast]}
  gradual:
  competitive:
  attractive:
  cheap:
  expensive:
  profitable:
  positive:
  negative:
  narrow:
  wide:
  aggressive:
  cautious:
  uncertain:
  noteworthy: {also: [notable]}
  normal:
  available:
  complete:
  widespread:
  continued: {also: [continuing, ongoing]}
  persistent:
  sustained:
  disappointing:
  unexpected:
  similar:
  record: {is: classing, also: [record-high]}
  near-record: classing
  average: classing
  season-average: {is: classing, also: [season average]}
  weighted average: {is: classing, also: [weighted-average]}
  total: {is: classing, also: [aggregate]}
  overall: classing
  combined: classing
  net: classing
  gross: classing
  global: {is: classing, also: [world, worldwide]}
  foreign: classing
  domestic: classing
  international: classing
  national: classing
  regional: classing
  provincial: classing
  local: classing
  federal: classing
  official: classing
  commercial: classing
  industrial: classing
  residual: classing
  agricultural: classing
  economic: classing
  technical: classing
  speculative: classing
  seasonal: classing
  daily: classing
  weekly: classing
  monthly: classing
  quarterly: classing
  annual: {is: classing, also: [yearly]}
  five-year: classing
  ten-year: classing
  historical: classing
  current: classing
  recent: classing
  previous: {is: graded=best, also: [prior, preceding]}
  earlier (estimate): classing
  coming: {is: classing, also: [upcoming]}
  following: classing
  preliminary: classing
  initial: classing
  final: classing
  actual: classing
  consecutive: {is: classing, also: [straight]}
  additional: {is: classing, also: [further, extra]}
  cumulative: {is: classing, also: [accumulated]}
  remaining: classing
  outstanding: classing
  nearby: classing
  deferred: classing
  exportable: classing
  prospective: {is: classing, also: [potential]}
  year-to-date: classing
  year-over-year: {is: classing, also: [year-to-year]}
  per capita: classing
  on-farm: classing
  wholesale: classing
  retail: classing
  cash: classing
  long-term: classing
  short-term: {is: classing, also: [near-term]}
  federally inspected: classing
  offsetting: classing
  fat-basis: {is: classing, also: [fat basis]}
  skim-solids basis: classing
  drought-reduced: classing
  drought-affected: {is: variety, also: [drought-stricken]}
  upward: classing
  downward: classing
  other: classing
  new: classing
  same: graded=best
  main: {is: graded=best, also: [principal, leading, top]}
  key: variety
  first: graded=best
  second: graded=best
  third: graded=best
  fourth: graded=best
  fifth: graded=best
  last: {is: graded=best, also: [latest, past]}
  next: graded=best
  second-largest: {is: graded=best, also: [second largest, second-highest, second highest]}
  third-largest: {is: graded=best, also: [third largest, third-highest, third highest]}
  above-average: {also: [above average]}
  below-average: {also: [below average]}
  above-normal: {also: [above normal]}
  below-normal: {also: [below normal]}
  higher-than-expected:
    is: graded=compared
    also: [higher than expected, larger-than-expected, larger than expected]
  lower-than-expected:
    is: graded=compared
    also: [lower than expected, smaller-than-expected, smaller than expected]
  stronger-than-expected: graded=compared
  weaker-than-expected: graded=compared
  better-than-expected: {is: graded=compared, also: [better than expected]}
  slower-than-expected: graded=compared
  heavy: applies=goods
  light: {is: applies=goods attributive, also: [lightweight]}
  organic: variety
  fresh: variety
  frozen: variety
  live: variety
  dressed: variety
  lean: variety
  yellow: variety
  red: variety
  green: variety
  irrigated: variety
  weaned: variety
  purebred: variety
  high-quality: {is: variety, also: [top-quality, high quality, top quality]}
  good-quality: {is: variety, also: [good quality]}
  lower-quality: {is: variety, also: [low-quality, plain]}
  high-protein: variety
  high-oil content: {is: variety, also: [high-oil-content, high-oil]}
  exporting: variety
  importing: variety
  producing: {is: variety, also: [growing]}
  competing: variety
  developing: variety
  western: variety
  eastern: variety
  northern: variety
  southern: variety
  U.S.: {is: classing, also: [US, American]}
  Canadian: classing
  Mexican: classing
  Brazilian: classing
  Argentine: {is: classing, also: [Argentinian]}
  Australian: classing
  Chinese: classing
  Japanese: classing
  Indian: classing
  Russian: classing
  Ukrainian: classing
  European: classing
  Asian: classing
  South American: classing
  North American: classing
  Malaysian: classing
  Indonesian: classing
  western Canadian: {is: classing, also: [Western Canadian]}
  eastern Canadian: {is: classing, also: [Eastern Canadian]}
  above: {is: takes:object direction, also: [higher than, greater than, larger than, ahead of]}
  below: {is: takes:object direction, also: [lower than, smaller than, short of, behind]}
  due to: {is: takes:object, cost: 0.2, also: [attributable to, attributed to]}
  close to: {is: takes:object, also: [near]}
  in line with: {is: takes:object, also: [consistent with]}
  similar to: {is: takes:object, also: [comparable to, on par with]}
  equal to: {is: takes:object, also: [equivalent to, even with, the same as]}
  subject to: takes:object
  based on: takes:object
  fed: {is: variety, also: [finished]}
  raw: variety
  lightweight (cattle): {is: variety, also: [light-weight]}
  heavyweight: variety
  medium: {also: [mid-weight]}
  comprehensive:
  various:
  individual: classing
  likely:
  possible:
  keen: {also: [eager]}
  selective:
  reluctant:
  thin:
  supportive:
  burdensome:
  ideal:
  beneficial:
  untested: {also: [not tested]}
  preconditioned: variety
  vaccinated: variety
  unweaned: variety
  crossbred: variety
  associated with: {is: takes:object, also: [related to, linked to]}
  dependent on: takes:object
