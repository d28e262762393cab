# English adjectives: people.
format: 1

adjectives:
  able: plain inf
  absent: plain pp:from
  acquainted: pp:with predicative
  adolescent: age attributive
  adopted:
  adult: age
  alcoholic:
  alive: predicative
  all right: predicative
  allergic: plain pp:to
  allowed: inf predicative
  alone: predicative
  alright: predicative
  anonymous:
  armed:
  asleep: predicative
  asthmatic:
  athletic:
  autistic:
  awake: predicative
  away: {is: predicative, cost: 1}
  back: {is: predicative, cost: 0.3}
  bald:
  bankrupt:
  bare:
  barefoot:
  bearded:
  beloved:
  bilingual:
  blind:
  breathless:
  broke: predicative
  busy: plain pp:with inf
  capable: plain pp:of
  chubby:
  claustrophobic:
  colorblind: {also: [color-blind]}
  contagious:
  curly:
  dead:
  deaf:
  deceased:
  diabetic:
  disabled:
  divorced:
  dizzy:
  done: plain predicative
  dressed:
  drowsy:
  drunk:
  drunken: attributive
  early:
  elder: age attributive
  elderly: age
  eldest: age attributive
  eminent:
  engaged:
  exhausted:
  famous: plain pp:for
  feeble:
  female: {cost: 0.3}
  feminine:
  feverish:
  fine: {cost: 0.3}
  finished:
  fit: {cost: 0.5}
  fluent:
  fortunate: plain inf it_that
  frail:
  free: plain inf pp:of
  gay:
  gone: predicative
  grown-up: {is: age, cost: 0.5}
  guilty: plain pp:of
  hairy:
  handicapped:
  healthy:
  hoarse:
  homeless:
  homosexual:
  hungry:
  ill:
  immortal:
  immune: plain pp:to
  in charge: plain pp:of predicative
  in danger: predicative
  in debt: predicative
  in pain: predicative
  in shape: predicative
  in tears: predicative
  in trouble: predicative
  incapable: plain pp:of
  infected:
  influential:
  injured:
  innocent: plain pp:of
  invincible:
  involved: plain pp:in
  jobless:
  known: plain pp:for
  lame:
  late: plain pp:for
  left-handed:
  living: attributive
  lonely:
  lost:
  lucky: plain inf that
  made: [pp:of, {is: pp:from, cost: 0.1}]
  male: {cost: 0.3}
  married: plain pp:to
  masculine:
  missing:
  mistaken:
  mortal:
  muscular:
  mute:
  nauseous:
  nearsighted:
  newborn: age
  nude:
  numb:
  obese:
  obligated: plain inf
  obliged: plain inf
  OK: predicative
  okay: predicative
  on a diet: predicative
  on duty: predicative
  on holiday: predicative
  on strike: predicative
  on vacation: predicative
  out of breath:
  out of work:
  overweight:
  paralyzed: {also: [paralysed]}
  penniless:
  plump:
  poor:
  popular:
  pregnant:
  present:
  prominent:
  prosperous:
  punctual:
  ready: plain inf pp:for
  reasonable: opinion
  red-haired:
  related: plain pp:to
  renowned:
  responsible: plain pp:for
  retired:
  rich:
  right-handed:
  robust:
  safe and sound: predicative
  seated:
  senior: {is: age, cost: 0.5}
  separated:
  serious: opinion
  sick:
  single:
  skinny:
  sleepy:
  slender:
  sober:
  sore:
  standing: {cost: 1}
  starved:
  starving:
  stiff:
  stuck:
  sturdy:
  successful:
  sweaty:
  swollen:
  tanned:
  teenage: age attributive
  thirsty:
  tipsy:
  tired: plain pp:of
  trapped:
  twin: {is: attributive, cost: 0.5}
  unable: plain inf
  unarmed:
  underage: age
  unemployed:
  unhealthy:
  unlucky:
  unmarried:
  unwell: predicative
  up: {is: predicative, cost: 2}
  vegan:
  vegetarian:
  vulnerable:
  wealthy:
  welcome: {cost: 0.3}
  well: {is: predicative, cost: 1}
  well-known: plain pp:for
  well-off:
  widowed:
  worn out:
  worth it: predicative
  wounded:
