# English adjectives: judgment.
format: 1

adjectives:
  accurate:
  additional:
  amazing: opinion
  attractive: opinion
  available:
  awful: opinion
  bad: opinion
  beautiful: opinion
  boring: opinion
  charming: opinion
  cheap:
  clear: plain it_that
  comfortable: opinion
  common:
  complex:
  complicated:
  convenient:
  correct:
  cute: opinion
  dangerous: plain tough
  dear: attributive
  delicious: opinion
  difficult: plain tough
  disgusting: opinion
  easy: plain tough
  effective:
  efficient:
  elegant: opinion
  essential: plain it_inf
  exact:
  excellent: opinion
  exciting: opinion
  expensive:
  extra: attributive
  fair:
  false:
  familiar:
  fantastic: opinion
  fascinating: opinion
  favorite: {also: [favourite]}
  funny: opinion
  good: plain it_inf opinion
  great: opinion
  handsome: opinion
  horrible: opinion
  illegal:
  important: plain it_inf it_that
  impossible: plain tough it_that
  incredible: opinion
  interesting: plain tough opinion
  legal:
  likely: plain it_that
  logical:
  magnificent: opinion
  natural:
  necessary: plain it_inf it_that
  negative:
  normal: plain it_inf it_that
  obvious: plain it_that
  odd: opinion
  ordinary:
  painful:
  perfect: opinion
  pleasant: plain tough opinion
  positive:
  possible: plain it_inf it_that
  powerful:
  practical:
  precious:
  precise:
  pretty: opinion
  probable: plain it_that
  rare:
  real:
  reliable:
  ridiculous: opinion
  right:
  safe:
  simple:
  special:
  strange: plain it_that opinion
  sufficient:
  surprising: plain it_that opinion
  terrible: opinion
  true: plain it_that
  ugly: opinion
  unbelievable: opinion
  unexpected:
  unfair:
  unique:
  unlikely: plain it_that
  unpleasant: opinion
  unusual:
  urgent:
  useful: plain it_inf
  useless: plain it_inf
  usual:
  violent:
  weird: opinion
  wonderful: opinion
  wrong:
