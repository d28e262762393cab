# The sections of the pack's lexicon files. Concepts are marked `wx`, so that none of them
# replaces a general word or its translation.
format: 1

classes:
  phenomena: {category: WxPhenomenon, suffix: wx.n, defaults: sg mass}
  odds: {category: WxOdds, suffix: wx.n}
  skies: {category: WxSkyNoun, suffix: wx.n, defaults: sky sort=nominal}
  modifiers: {category: WxModifier, suffix: wx.adj}
  mixtures: {category: WxMixture, suffix: wx.adj}
  states: {category: WxState, suffix: wx.adj}
  degrees: {category: WxDegree, suffix: wx.adv}
  frequencies: {category: WxFrequency, suffix: wx.adv}
  changes: {category: WxChange, suffix: wx.v, defaults: goal=nothing}
  links: {category: WxLink, suffix: wx.conj}
  gauges: {category: WxGauge, suffix: wx.n, defaults: lead=direct}
  units: {category: WxUnit, suffix: wx.n}
  signs: {category: WxSign, suffix: wx.adv}
  comparators: {category: WxComparator, suffix: wx.prep}
  bearings: {category: WxBearing, suffix: wx.n}
  gusts: {category: WxGust, suffix: wx.n}
  dayparts: {category: WxDaypart, suffix: wx.n}
  instants: {category: WxInstant, suffix: wx.n}
  times: {category: WxTimeAdverb, suffix: wx.adv}
  time prepositions: {category: WxTimePreposition, suffix: wx.prep}
  phases: {category: WxPhase, suffix: wx.adv}
  areas: {category: WxArea, suffix: wx.n, defaults: bare over}
  sections: {category: WxSection, suffix: wx.n}
  titles: {category: WxTitle, suffix: wx.n, defaults: after bare over}
  places: {category: WxPlaceAdverb, suffix: wx.adv}
  place prepositions: {category: WxPlacePreposition, suffix: wx.prep}
  weekdays: {category: WxWeekday, suffix: wx.n}
  headings: {category: WxHeading, suffix: wx.n}
  hazards: {category: WxHazard, suffix: wx.n}
  notices: {category: WxNotice, suffix: wx.n, defaults: notice=hazardous}
  statuses: {category: WxStatus, suffix: wx.adj}
  colours: {category: WxColour, suffix: wx.adj}
  sites: {category: WxSite, suffix: wx.n}
  altitudes: {category: WxAltitude, suffix: wx.prep}
  zones: {category: WxZone, suffix: wx.n}
  months: {category: WxMonth, suffix: wx.n}

tags:
  # What a word can be said of
  weather: {scale: weather}
  sky: {scale: sky, hint: class sky}
  wind: {scale: wind}
  temperature: {scale: temperature}
  comfort: {scale: comfort}                       # wind chill and humidex
  ultraviolet: {scale: ultraviolet}
  rainfall: {scale: rainfall}
  snowfall: {scale: snowfall}
  height: {scale: height}
  distance: {scale: distance}

  # Modifiers, from the outermost to the nearest to the noun
  extent: {layer: extent}
  intensity: {layer: intensity}
  variety: {layer: variety}
  before: {stands: before}
  after: {stands: after}

  # What a verb of change leads to: nothing, value, amount, phenomenon or region
  to: {goal: $}

  # The preposition that says "within this area"
  over: {marker: over}
  in: {marker: in}
  along: {marker: along}

  # The forms of a point of the compass
  point: {bearing: point}
  sector: {bearing: sector}
  part: {bearing: part}
  region: {bearing: region}

  whole: {notice: whole}                          # a notice that names no hazard
