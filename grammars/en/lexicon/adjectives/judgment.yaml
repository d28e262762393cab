# English adjectives: judgment.
format: 1

adjectives:
  absurd: plain it_inf opinion
  acceptable: plain it_inf opinion
  additional:
  adequate: opinion
  admirable: opinion
  appropriate: plain pp:for it_inf opinion
  atrocious: opinion
  awesome: opinion
  awful: it_that plain it_inf opinion
  bad: plain pp:at it_inf opinion
  bearable: opinion
  bizarre: opinion
  catastrophic: opinion
  cheap: plain it_inf
  clogged:
  comic: opinion
  comical: opinion
  common: plain it_inf
  dear: attributive
  despicable: opinion
  disastrous: opinion
  disgraceful: opinion
  dramatic: opinion
  dreadful: opinion
  effective:
  efficient:
  enjoyable: opinion
  excellent: opinion
  exceptional: opinion
  expensive: plain it_inf
  extra: attributive
  extraordinary: opinion
  fabulous: opinion
  fair: plain it_inf it_that
  familiar: plain pp:with
  fantastic: opinion
  favorite: {also: [favourite]}
  flawless: opinion
  fun: {is: plain it_inf tough opinion, cost: 0.3}
  funny: it_inf plain it_that opinion
  good: plain it_inf pp:at tough it_that opinion
  great: plain it_inf it_that opinion
  gross: opinion
  grotesque: opinion
  hilarious: opinion
  horrible: plain it_inf opinion
  ideal: plain it_inf opinion
  illegal: plain it_inf
  impeccable: opinion
  imperfect: opinion
  impressive: opinion
  inadequate: opinion
  inappropriate: plain it_inf opinion
  incredible: plain it_that opinion
  inexcusable: opinion
  insufficient: opinion
  intolerable: opinion
  ironic: plain it_that opinion
  irresistible: opinion
  legal: plain it_inf
  lousy: opinion
  magic: opinion
  magical: opinion
  marvelous: {is: opinion, also: [marvellous]}
  mediocre: opinion
  memorable: opinion
  miraculous: opinion
  mysterious: opinion
  natural: plain it_inf it_that
  negative:
  normal: plain it_inf it_that
  obscene: opinion
  obsolete: opinion
  odd: plain it_that opinion
  offensive: opinion
  ordinary:
  out of date: opinion
  outdated: opinion
  outrageous: opinion
  painful: plain it_inf
  pathetic: opinion
  peaceful: opinion
  peculiar: opinion
  perfect: opinion
  phenomenal: opinion
  pitiful: opinion
  pleasant: plain tough opinion
  positive:
  powerful:
  precious:
  preposterous: opinion
  proper: opinion
  rare: plain it_that it_inf
  regrettable: plain it_that opinion
  reliable:
  remarkable: plain it_that opinion
  repulsive: opinion
  ridiculous: plain it_inf opinion
  safe: plain it_inf tough
  safe (for): pp:for predicative
  satisfactory: opinion
  scandalous: opinion
  sensational: opinion
  shameful: it_that plain it_inf opinion
  sinister: opinion
  special:
  spectacular: opinion
  strange: plain it_that it_inf opinion
  stuffy:
  sufficient:
  suitable: plain pp:for opinion
  super: {is: opinion, cost: 1}
  terrible: it_that it_inf plain pp:at opinion
  terrific: opinion
  tolerable: opinion
  too bad: plain it_that it_inf predicative opinion
  tragic: opinion
  unacceptable: plain it_that it_inf opinion
  unbearable: opinion
  unbelievable: opinion
  unexpected:
  unfair: pp:to plain it_inf it_that
  unforgettable: opinion
  unforgivable: opinion
  unfortunate: plain it_that opinion
  unique:
  unpleasant: opinion
  unusual: plain it_inf it_that
  urgent: it_that plain it_inf
  usual:
  vile: opinion
  violent:
  weird: it_that plain it_inf opinion
  wonderful: plain it_inf it_that opinion
