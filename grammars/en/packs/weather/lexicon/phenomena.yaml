# English forecasts: precipitation, obstructions to vision and the state of the sky.
format: 1

phenomena:
  blizzard:
  blizzard conditions: pl
  blowing dust:
  blowing snow:
  drifting snow:
  drizzle:
  flurries: {is: pl, also: [snow flurries, snow showers]}
  fog:
  fog banks: pl
  fog patches: pl
  frost:
  frostbite:
  hail:
  haze:
  ice crystals: pl
  ice fog:
  ice pellets: pl
  mist:
  rain:
  rain showers: pl
  showers: pl
  smoke:
  snow:
  snow grains: pl
  snow pellets: pl
  snow squalls: {is: pl, also: [snowsqualls]}
  thundershower: {is: count sg pl, forms: {thundershower: sg, thundershowers: pl}}
  thunderstorm: {is: count sg pl, forms: {thunderstorm: sg, thunderstorms: pl}}
  waterspouts: pl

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

mixtures:
  mixed:

odds:
  chance:
  risk: {also: [a risk, the risk]}

skies:
  a few clouds:
  a mix of sun and cloud:
  clearing: sort=change
  cloudy periods:
  increasing cloudiness: sort=change
  sunny breaks:
  sunny periods:
  variable cloudiness:

states:
  clear: sky
  cloudy: sky
  cold: sky
  foggy: sky
  hazy: sky
  hot: sky
  humid: sky
  overcast: sky
  sunny: sky
  windy: sky

degrees:
  extremely:
  mainly: {also: [mostly]}
  partly:
  very:
