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
  all right: plain it_inf predicative
  allergic: plain pp:to
  alone: predicative
  alright: predicative
  anonymous:
  armed: plain pp:with
  asleep: predicative
  asthmatic:
  athletic:
  autistic:
  awake: predicative
  bald:
  bare:
  barefoot:
  bearded:
  beloved:
  bilingual:
  blind:
  breathless:
  busy: plain pp:with ing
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
  dressed: plain pp:in
  drowsy:
  drunk:
  drunken: attributive
  early:
  elder: age attributive
  elderly: age
  eldest: age attributive
  eminent:
  engaged: plain pp:to
  exhausted:
  famous: plain pp:for
  feeble:
  female: {cost: 0.3}
  feminine:
  feverish:
  fine: {is: plain it_inf, cost: 0.3}
  fit: {cost: 0.5}
  fluent:
  fortunate: plain inf it_that
  foster: attributive
  frail:
  free: plain inf pp:of
  gay:
  grown-up: {is: age, cost: 0.5}
  guilty: plain pp:of
  hairy:
  handicapped:
  healthy: plain it_inf
  hoarse:
  homosexual:
  hungry:
  ill:
  immortal:
  immune: plain pp:to
  incapable: plain pp:of
  infected:
  influential:
  injured:
  innocent: plain pp:of
  invincible:
  knowledgeable: plain pp:about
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
  middle-aged: age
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
  OK: plain it_inf predicative
  okay: {is: plain it_inf predicative, also: [ok]}
  okay (with): {is: pp:with predicative, also: [ok, OK]}
  overweight:
  paralyzed: {also: [paralysed]}
  plump:
  poor:
  popular:
  pregnant:
  present:
  prominent:
  prosperous:
  punctual:
  ready: plain inf pp:for
  reasonable: plain it_inf opinion
  red-haired:
  related: plain pp:to
  renowned:
  responsible: plain pp:for
  rich: plain pp:in
  right-handed:
  robust:
  seated:
  senior: {is: age, cost: 0.5}
  separated: plain pp:from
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
  sturdy:
  successful:
  sweaty:
  swollen:
  tanned:
  teenage: age attributive
  thirsty:
  tipsy:
  tired: plain pp:of
  twin: {is: attributive, cost: 0.5}
  unable: plain inf
  unarmed:
  underage: age
  unhealthy:
  unlucky:
  unmarried:
  unwell: predicative
  up: {is: predicative, cost: 2}
  vegan:
  vegetarian:
  vulnerable: plain pp:to
  wealthy:
  welcome: {cost: 0.3}
  well: {is: predicative, cost: 1}
  well done: predicative
  well dressed: {also: [well-dressed]}
  well informed: {also: [well-informed]}
  well-known: plain pp:for
  widowed:
  worn out:
  worth it: predicative
  wounded:
