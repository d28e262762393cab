# English nouns: events, habits and states of affairs.
format: 1

nouns:
  abomination:
  acid rain: mass
  activation:
  acupuncture: mass
  adage:
  advancement: mass
  advertising agency:
  aftershock:
  airmail: mass
  archetype:
  ardor: mass
  aurora borealis: sg
  aversion:
  backgammon: mass
  baseness:
  basic human right:
  bender:
  blocked nose:
  boat ride:
  boat trip:
  body search:
  boiling point:
  boom:
  breath of fresh air: {head: 1}
  breather:
  candlelight: mass
  cash donation:
  casualness: mass
  change in scenery: {head: 1}
  claustrophobia: mass
  clear conscience:
  cleverness:
  cloning: mass
  cockfighting: mass
  completion: mass
  conjecture:
  construction crew:
  corporal punishment: mass
  corpus:
  CPR: mass
  critical thinking: mass
  croaking: {is: mass, cost: 0.5}
  crock:
  daily grind:
  day shift:
  deforestation: mass
  degree Celsius: {is: unit, head: 1}
  degree Fahrenheit: {is: unit, head: 1}
  diction: mass
  disco: mass
  disuse: mass
  dodgeball: {is: mass, also: [dodge ball]}
  dual citizenship: mass
  dual nationality: mass
  educated guess:
  effrontery: mass
  electronics: mass
  empathy: mass
  emphasis: count mass
  experimentation: count mass
  eyesight problem:
  flair: mass
  fling:
  flower arrangement: count mass
  flu shot:
  fluidity: mass
  food budget:
  foot massage:
  foreign trade: mass
  full body search:
  fundraiser:
  furlough:
  good old days: pl
  good old times: pl
  guilty conscience:
  gusto: mass
  half-life:
  hard times: pl
  havoc: mass
  hitch:
  home team:
  hydropower: mass
  hype: mass
  hypoxia: mass
  indictment:
  infatuation:
  insurance plan:
  kabuki: {is: mass, also: [Kabuki]}
  late fee:
  latest fashion:
  losing streak:
  luster:
  mantra:
  market price:
  medical history: mass
  midterm:
  money-back guarantee: {also: [money back guarantee]}
  monotony: mass
  New Year's Eve party:
  no-brainer:
  normality: mass
  northern hemisphere: {is: place, also: [Northern Hemisphere]}
  northern lights: pl
  nothingness: mass
  occupational hazard:
  occurrence:
  one-time offer:
  open relationship:
  opening address:
  opening speech:
  Pandora's box:
  peck: {cost: 1}
  philandering: mass
  pilot error:
  plagiarism: mass
  precedence: mass
  pseudoscience:
  puberty: mass
  rally:
  record high:
  record low:
  recrimination:
  recurrence:
  refrain: {cost: 1}
  rehabilitation: mass
  retail: mass
  rhetoric: mass
  Richter scale: sg
  ripe old age:
  run of bad luck: {head: 1}
  runny nose:
  salsa: mass
  school festival:
  sec: time
  shortcoming:
  simulation:
  sit-up:
  southern hemisphere: {is: place, also: [Southern Hemisphere]}
  staple food:
  streak of bad luck: {head: 1}
  stuffed-up nose:
  stuffy nose:
  subsistence: mass
  subtlety:
  swerve: {cost: 1}
  taunt:
  taxman: human
  tenure: mass
  tetanus shot:
  trifle:
  true love: mass
  ups and downs: pl
  variable:
  vision problem:
  vogue:
  water power: mass
  way of speaking: {head: 1}
  way of talking: {head: 1}
  way of thinking: {head: 1}
  wishful thinking: mass
  work holiday visa:
  working holiday visa:
