# English nouns: senses.
format: 1

nouns:
  aroma:
  bang:
  bark: {cost: 1}
  barking: {is: mass, cost: 1}
  beam:
  beep:
  black: {is: count mass, cost: 2, generating cost: -2}
  blue: {is: count mass, cost: 2, generating cost: -2}
  brightness: mass
  brown: {is: count mass, cost: 2}
  buzz:
  clarity: mass
  click:
  commotion: count mass
  coolness: mass
  dark: {is: mass, cost: 1}
  daylight: mass
  din:
  dot:
  echo:
  emptiness: count mass
  flash:
  fragrance:
  freshness: mass
  glimmer:
  glow:
  gray: {is: count mass, also: [grey], cost: 2}
  green: {is: count mass, cost: 2}
  howl:
  hue:
  lighting: {is: mass, cost: 1}
  moonlight: mass
  odor: {also: [odour]}
  pink: {is: count mass, cost: 2}
  purple: {is: count mass, cost: 2}
  red: {is: count mass, cost: 2}
  ringing: {is: mass, cost: 1}
  ringtone:
  roar:
  scent:
  silhouette:
  siren:
  spark:
  stench:
  stink: {cost: 1}
  stripe:
  sunlight: mass
  sunshine: mass
  texture:
  thud:
  tint:
  uproar:
  vacuum:
  vibration:
  void: count mass
  warmth: mass
  whistle:
  white: {is: count mass, cost: 2}
  yellow: {is: count mass, cost: 2}
