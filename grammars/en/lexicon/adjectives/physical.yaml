# English adjectives: physical.
format: 1

adjectives:
  ancient: age
  big: size
  bitter:
  bright:
  brilliant:
  broad: size
  broken:
  clean:
  close: plain pp:to
  closed:
  cloudy:
  cold:
  cool:
  damp:
  deep: size
  dirty:
  distant:
  dry:
  empty:
  enormous: size
  fast:
  fat: size
  firm:
  flat:
  fragile:
  fresh:
  full: plain pp:of
  hard: plain tough
  heavy:
  high: size
  hot:
  huge: size
  humid:
  invisible:
  large: size
  light:
  little: attributive size
  long: size
  loud:
  low: size
  modern: age
  naked:
  narrow: size
  new: age
  noisy:
  old: age
  open:
  pure:
  quick:
  rainy:
  rapid:
  raw:
  recent: age
  ripe:
  round:
  salty:
  sharp:
  short: size
  silent:
  slim: size
  slow:
  small: size
  smooth:
  soft:
  solid:
  spicy:
  square:
  straight:
  strong:
  sunny:
  sweet:
  tall: size
  thick: size
  thin: size
  tight:
  tiny: size
  visible:
  warm:
  weak:
  wet:
  wide: size
  wild:
  young: age
