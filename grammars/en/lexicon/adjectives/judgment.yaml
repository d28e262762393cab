# English adjectives: judgment.
format: 1

adjectives:
  absurd: plain it_inf opinion
  acceptable: opinion
  accurate:
  additional:
  adequate: opinion
  admirable: opinion
  adorable: opinion
  alarming: opinion
  amazing: plain it_that opinion
  amusing: opinion
  annoying: opinion
  appropriate: plain pp:for it_inf opinion
  astonishing: opinion
  astounding: opinion
  atrocious: opinion
  attractive: opinion
  awesome: opinion
  awful: opinion
  bad: plain pp:at pp:for it_inf opinion
  bearable: opinion
  beautiful: opinion
  bizarre: opinion
  bland: opinion
  boring: plain it_inf opinion
  catastrophic: opinion
  charming: opinion
  cheap: plain it_inf
  chic: opinion
  classy: opinion
  clear: plain it_that
  comfortable: opinion
  comforting: opinion
  comic: opinion
  comical: opinion
  common:
  correct:
  cozy: {is: opinion, also: [cosy]}
  creepy: opinion
  cute: opinion
  dazzling: opinion
  dear: attributive
  delicious: opinion
  delightful: opinion
  depressing: opinion
  despicable: opinion
  disappointing: opinion
  disastrous: opinion
  discouraging: opinion
  disgraceful: opinion
  disgusting: opinion
  disturbing: opinion
  dramatic: opinion
  dreadful: opinion
  dull: opinion
  effective:
  efficient:
  elegant: opinion
  embarrassing: plain it_inf opinion
  encouraging: opinion
  enjoyable: opinion
  entertaining: opinion
  exact:
  excellent: opinion
  exceptional: opinion
  exciting: opinion
  exhausting: opinion
  expensive:
  exquisite: opinion
  extra: attributive
  extraordinary: opinion
  fabulous: opinion
  fair: plain it_inf it_that
  false:
  familiar: plain pp:with
  fancy: {is: opinion, cost: 0.5}
  fantastic: opinion
  fascinating: opinion
  fashionable: opinion
  favorite: {also: [favourite]}
  flawless: opinion
  frightening: opinion
  frustrating: opinion
  fun: {is: plain it_inf tough opinion, cost: 0.3}
  funny: plain it_that opinion
  glorious: opinion
  good: plain it_inf pp:at pp:for pp:with tough it_that opinion
  good-looking: opinion
  gorgeous: opinion
  grand: opinion
  great: plain it_inf it_that opinion
  gross: opinion
  grotesque: opinion
  handsome: opinion
  hideous: opinion
  hilarious: opinion
  horrible: opinion
  humiliating: opinion
  ideal: opinion
  illegal: plain it_inf
  impeccable: opinion
  imperfect: opinion
  impressive: opinion
  inadequate: opinion
  inappropriate: opinion
  incredible: plain it_that opinion
  inexcusable: opinion
  inspiring: opinion
  insufficient: opinion
  insulting: opinion
  interesting: plain tough opinion
  intolerable: opinion
  intriguing: opinion
  ironic: plain it_that opinion
  irresistible: opinion
  irritating: opinion
  legal: plain it_inf
  logical:
  lousy: opinion
  lovely: opinion
  luxurious: opinion
  magic: opinion
  magical: opinion
  magnificent: opinion
  majestic: opinion
  marvelous: {is: opinion, also: [marvellous]}
  mediocre: opinion
  memorable: opinion
  miraculous: opinion
  monotonous: opinion
  moving: opinion
  mysterious: opinion
  natural: plain it_inf it_that
  neat: opinion
  negative:
  normal: plain it_inf it_that
  obscene: opinion
  obsolete: opinion
  obvious: plain it_that
  odd: plain it_that opinion
  offensive: opinion
  old-fashioned: opinion
  ordinary:
  out of date: opinion
  outdated: opinion
  outrageous: opinion
  outstanding: opinion
  painful: plain it_inf
  pathetic: opinion
  peaceful: opinion
  peculiar: opinion
  perfect: opinion
  phenomenal: opinion
  picturesque: opinion
  pitiful: opinion
  pleasant: plain tough opinion
  positive:
  powerful:
  precious:
  precise:
  preposterous: opinion
  pretty: opinion
  promising: opinion
  proper: opinion
  rare: plain it_that it_inf
  real:
  reassuring: opinion
  refreshing: opinion
  regrettable: plain it_that opinion
  relaxing: opinion
  reliable:
  remarkable: opinion
  repulsive: opinion
  revolting: opinion
  rewarding: opinion
  ridiculous: plain it_inf opinion
  right: plain it_inf inf
  safe: plain it_inf tough
  satisfactory: opinion
  satisfying: opinion
  scandalous: opinion
  scary: opinion
  sensational: opinion
  sexy: opinion
  shameful: opinion
  shocking: opinion
  sinister: opinion
  special:
  spectacular: opinion
  splendid: opinion
  spooky: opinion
  stimulating: opinion
  strange: plain it_that it_inf opinion
  stressful: opinion
  stunning: opinion
  stylish: opinion
  sublime: opinion
  sufficient:
  suitable: plain pp:for opinion
  super: {is: opinion, cost: 1}
  superb: opinion
  surprising: plain it_that opinion
  tasteless: opinion
  tasty: opinion
  tedious: opinion
  tempting: opinion
  terrible: opinion
  terrific: opinion
  terrifying: opinion
  threatening: opinion
  thrilling: opinion
  tidy: opinion
  tiring: opinion
  tolerable: opinion
  too bad: plain it_that predicative opinion
  touching: {is: opinion, cost: 0.5}
  tragic: opinion
  trendy: opinion
  troubling: opinion
  true: plain it_that
  ugly: opinion
  unacceptable: plain it_that it_inf opinion
  unbearable: opinion
  unbelievable: opinion
  unexpected:
  unfair: plain it_inf it_that
  unforgettable: opinion
  unforgivable: opinion
  unfortunate: plain it_that opinion
  uninteresting: opinion
  unique:
  unpleasant: opinion
  unusual: plain it_inf it_that
  upsetting: opinion
  urgent:
  usual:
  vile: opinion
  violent:
  weird: opinion
  wonderful: plain it_inf it_that opinion
  worrying: opinion
  wrong: plain it_inf inf
