# English nouns: weather.
format: 1

nouns:
  avalanche:
  black ice: mass
  breeze:
  cyclone:
  daybreak: mass time
  dew: mass
  downpour:
  drizzle: mass
  dusk: mass time
  ember:
  flake:
  forest fire:
  fresh air: mass
  fume:
  gale:
  gust:
  hail: mass
  haze: count mass
  heat wave: {also: [heatwave]}
  humidity: mass
  landslide:
  mist: count mass
  moisture: mass
  monsoon:
  nightfall: mass time
  precipitation: mass
  raindrop:
  rainfall: mass
  rainstorm:
  rainy season: time
  sleet: mass
  smog: mass
  snowfall: count mass
  snowflake:
  soot: mass
  thaw:
  tidal wave:
  tornado:
  tremor:
  tsunami:
  twilight: mass time
  vapor: {is: count mass, also: [vapour]}
  whirlwind:
  wildfire:
