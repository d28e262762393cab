# English forecasts: precipitation, obstructions to vision and the state of the sky.
format: 1

phenomena:
  blizzard:
  blizzard conditions: pl
  blowing dust:
  blowing snow:
  damaging winds: pl
  downpours: pl
  drifting snow:
  drizzle:
  dust:
  flurries: {is: pl, also: [snow flurries, snow showers]}
  fog:
  fog banks: pl
  fog patches: pl
  freezing fog:
  freezing fog patches: pl
  freezing spray:
  frost:
  frostbite:
  ground frost:
  hail:
  hazardous frostbite conditions: pl
  haze:
  ice crystals: pl
  ice fog:
  ice fog patches: pl
  ice pellets: pl
  killing frost:
  lightning:
  mist:
  near blizzard conditions: {is: pl, also: [near blizzard]}
  precipitation:
  rain:
  rain showers: pl
  shower: count sg
  showers: pl
  smog:
  smoke:
  snow:
  snow grains: pl
  snow pellets: pl
  snow squall: count sg
  snow squalls: {is: pl, also: [snowsqualls]}
  squalls: pl
  thundershower: {is: count sg pl, forms: {thundershower: sg, thundershowers: pl}}
  thunderstorm: {is: count sg pl, forms: {thunderstorm: sg, thunderstorms: pl}}
  tornado: {is: count sg pl, forms: {tornado: sg, tornadoes: pl}}
  waterspouts: pl
  whiteout conditions: {is: pl, also: [whiteouts]}
  wildfire smoke:

modifiers:
  a few: extent pl
  intermittent: extent
  isolated: extent pl
  local: extent
  occasional: extent
  patchy: extent
  periods of: extent
  scattered: extent pl
  widespread: extent
  heavy: intensity
  light: intensity
  dense: variety
  freezing: variety
  severe: variety
  wet: variety
  frequent: extent
  possible: extent
  large: intensity
  lake effect: {is: extent, also: [lake-effect]}

mixtures:
  mixed:

odds:
  chance:
  risk: {also: [a risk, the risk]}

skies:
  a few clouds:
  a mix of sun and cloud:
  clear periods: {also: [clear breaks]}
  clearing: sort=change
  cloudy periods:
  gradual clearing: sort=change
  increasing cloudiness: {is: sort=change, also: [increasing clouds]}
  partial clearing: sort=change
  sunny breaks:
  sunny periods:
  variable cloudiness:

states:
  clear: sky
  cloudy: sky
  cold: sky
  colder: sky
  foggy: sky
  hazy: sky
  hot: sky
  humid: sky
  mild: sky
  milder: sky
  overcast: sky
  smoky: sky
  sunny: sky
  windy: sky

degrees:
  extremely:
  mainly: {also: [mostly]}
  partly:
  very:
