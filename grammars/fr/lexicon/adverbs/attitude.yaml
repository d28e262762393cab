# French adverbs: attitude.
format: 1

adverbs:
  au sérieux: mid manner
  à contrecœur: manner mid
  aimablement: manner mid
  amèrement: manner degree
  anxieusement:
  ardemment:
  assidûment: {also: [assidument]}
  attentivement:
  audacieusement:
  avec colère:
  avec empressement: manner mid
  avec enthousiasme:
  avec impatience: manner mid
  avec méfiance:
  avec précaution: manner mid
  bêtement:
  bravement:
  calmement:
  chaleureusement: manner mid
  chaudement: manner mid
  consciemment:
  consciencieusement:
  courageusement:
  cruellement:
  de tout cœur:
  délibérément: manner mid
  durement:
  fidèlement:
  fièrement:
  froidement:
  furieusement:
  gaiement:
  généreusement:
  gentiment: manner mid
  grossièrement:
  humblement: manner mid
  impatiemment: manner mid
  impoliment:
  inconsciemment:
  injustement:
  intelligemment:
  intentionnellement: manner mid
  joliment:
  joyeusement: manner mid
  judicieusement:
  méchamment:
  négligemment:
  nerveusement:
  passionnément:
  patiemment:
  poliment:
  prudemment:
  respectueusement:
  sagement:
  sincèrement: degree mid sentence
  soigneusement:
  stupidement:
  tendrement:
  timidement:
  tristement: manner sentence
  volontairement:
  volontiers: manner mid
