# English adjectives: what things are like.
format: 1

adjectives:
  ablaze: predicative
  abysmal:
  accredited:
  adaptable:
  adhesive:
  affiliated: plain pp:with
  air-conditioned:
  allied:
  amniotic:
  appetizing:
  auditory:
  balmy:
  boiling hot:
  bruised:
  bulletproof:
  burning hot:
  caged:
  catchy:
  chimerical:
  conclusive:
  conspicuous:
  convoluted:
  coral: {is: attributive, cost: 1}
  counterproductive:
  crystal clear:
  cursive:
  cutting-edge:
  dead-end: attributive
  deplorable:
  dirt cheap:
  disagreeable:
  disconcerting:
  dotted:
  double-parked:
  dripping wet:
  drop-dead gorgeous:
  duty-free:
  elusive:
  enigmatic:
  enticing:
  equilateral:
  exasperating:
  exhaustive:
  eye-catching:
  fabricated:
  fallacious:
  far-fetched:
  far-reaching:
  fast-paced:
  fireproof:
  five-star:
  fluorescent:
  formidable:
  free of charge: predicative
  freezing cold:
  fresh out of the oven: predicative
  funny-looking:
  gluten-free:
  hard to come by: predicative
  hard-earned:
  heart-shaped:
  heartbreaking:
  heartwarming:
  hierarchical:
  high-paying:
  homey:
  hydraulic:
  ice cold: {also: [ice-cold]}
  ill-timed:
  impassable:
  inaugural:
  inconclusive:
  infallible:
  insoluble:
  instrumental:
  intimidating:
  lawful:
  left-hand: attributive
  lesser-known:
  life-threatening:
  lifelong:
  little-known:
  long-lasting:
  low-paying:
  macabre:
  meager:
  mind-blowing:
  mind-boggling:
  miniature:
  mismatched:
  musty:
  needless:
  nerve-racking: {also: [nerve-wracking]}
  non-alcoholic: {also: [nonalcoholic]}
  non-refundable: {also: [nonrefundable]}
  non-smoking: {also: [nonsmoking]}
  nowhere to be found: predicative
  occupational:
  odd-looking:
  off-limits: {also: [off limits]}
  one-time: attributive
  opposing:
  Oriental:
  overcrowded:
  overflowing:
  overpopulated:
  oversized:
  peace-loving:
  pickled:
  piping hot:
  pitch black: {also: [pitch-black]}
  pitch dark: {also: [pitch-dark]}
  poorly paid:
  preventable:
  rabid:
  reasonably priced:
  refurbished:
  renal:
  reversible:
  rhetorical:
  riddled: pp:with
  right-hand: attributive
  rundown: {also: [run-down]}
  salacious:
  same-sex:
  scalding:
  scraggly:
  seaworthy:
  senseless:
  short-lived:
  sickening:
  smoky:
  soaking wet:
  sooty:
  squeaky:
  state-of-the-art:
  sterling:
  strange-looking:
  sugar-free:
  suggestive:
  summery:
  tax-free:
  time-consuming:
  tinted:
  top secret: {also: [top-secret]}
  unconditional:
  undefeated:
  unheard of: predicative it_inf
  unlisted:
  unnatural:
  unopened:
  unsaid: predicative
  unsteady:
  unstoppable:
  unsuitable: plain pp:for
  unsung:
  untimely:
  user-friendly:
  weird-looking:
  well-designed:
  well-made:
  well-paying:
  well-written:
  wobbly:
