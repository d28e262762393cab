# English adjectives: physical.
format: 1

adjectives:
  acute:
  agile:
  ajar:
  ancient: age
  antique: age
  balanced:
  bent:
  big: size
  blank:
  bloody:
  blurred:
  blurry:
  boiling: {cost: 0.5}
  brand new: {is: age, also: [brand-new]}
  brief:
  bright:
  brilliant:
  broad: size
  broken:
  bulky:
  burning:
  chilly:
  circular:
  close: plain pp:to
  closed: plain pp:to
  cold:
  compact:
  cool: plain it_inf
  covered: [plain pp:with, {is: pp:in, cost: 0.1}]
  cracked:
  cramped:
  crooked:
  crowded: plain pp:with
  curved:
  damaged:
  deafening:
  deep: size
  deflated:
  dense:
  deserted:
  dim:
  disposable:
  elastic:
  empty:
  enormous: size
  explosive:
  faint:
  fast: plain it_inf
  fat: size
  filled: plain pp:with
  firm:
  fixed: {cost: 0.3}
  flammable:
  flat:
  flexible:
  for rent: predicative
  for sale: predicative
  fragile:
  freezing:
  full: plain pp:of
  furnished:
  giant: {is: size, cost: 0.5}
  gigantic: size
  glossy:
  handmade:
  hard: plain tough pp:on
  heavy:
  hidden:
  high: size
  hollow:
  homemade:
  horizontal:
  hot:
  huge: size
  icy:
  immense: size
  inside out: predicative
  intact:
  invisible:
  large: size
  light:
  little: attributive size
  loaded: plain pp:with
  locked:
  long: size
  loose:
  loud:
  low: size
  luminous:
  massive: size
  medium: size
  messy:
  microscopic:
  mighty:
  mild:
  mixed:
  mobile:
  modern: age
  motionless:
  naked:
  narrow: size
  new: plain age
  nimble:
  noisy:
  "off": {is: predicative, cost: 2}
  old: age
  "on": {is: predicative, cost: 2}
  on fire: predicative
  on sale: predicative
  opaque:
  open: plain pp:to
  out of order: predicative
  oval:
  packed: plain pp:with
  parallel: plain pp:to
  pointed:
  portable:
  pure:
  quick: inf plain it_inf
  radioactive:
  rapid:
  recent: age
  rectangular:
  rigid:
  roomy: size
  round:
  scorching: {cost: 0.5}
  secondhand: {cost: 0.5}
  shallow: size
  sharp:
  shiny:
  short: size
  shut: {cost: 0.5}
  silent:
  slight:
  slim: size
  slow: plain inf
  small: size
  sold out: predicative
  spacious: size
  sparkling:
  speedy:
  spherical:
  square:
  stable:
  steady:
  steep:
  still: {cost: 1}
  straight:
  strong:
  swift:
  symmetrical:
  tall: size
  thick: size
  thin: size
  tight:
  tiny: size
  torn:
  transparent:
  tremendous:
  triangular:
  twisted:
  uneven:
  unlocked:
  unstable:
  untidy:
  upside down: predicative
  used:
  vacant:
  vast: size
  vertical:
  vigorous:
  visible:
  warm:
  waterproof:
  weak:
  wide: size
  worn: {cost: 0.5}
  young: age
