# English adjectives: texture.
format: 1

adjectives:
  acidic:
  bitter:
  boiled:
  bumpy:
  burnt: {cost: 0.3}
  canned:
  clean:
  cooked:
  creamy:
  crisp:
  crispy:
  crunchy:
  damp:
  dirty:
  drenched:
  dried:
  dry:
  dusty:
  fatty:
  filthy:
  fluffy:
  fluid: {cost: 0.5}
  fragrant:
  fresh:
  fried:
  frozen:
  greasy:
  grilled:
  humid:
  iced:
  juicy:
  liquid: {cost: 0.5}
  lukewarm:
  melted:
  metallic: origin
  moist:
  moldy: {also: [mouldy]}
  muddy:
  nourishing:
  nutritious:
  oily:
  organic:
  overcooked:
  plastic: {is: origin, cost: 0.5}
  raw:
  ripe:
  roast:
  roasted: {cost: 0.5}
  rotten:
  rough:
  rusty:
  salty:
  silky:
  slippery:
  smelly:
  smoked:
  smooth:
  soaked:
  soft:
  solid:
  sour:
  spicy:
  spotless:
  stained: plain pp:with
  stale:
  sticky:
  stinky:
  sweet:
  wet:
  wooden: origin
  woolen: {is: origin, also: [woollen]}
