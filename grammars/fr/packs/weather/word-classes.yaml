# The sections of the pack's lexicon files. Concepts are marked `wx`, so that none of them
# replaces a general word or its translation.
format: 1

classes:
  phenomena:
    {category: WxPhenomenon, suffix: wx.n, requires: gender, defaults: sg mass shower=other}
  odds: {category: WxOdds, suffix: wx.n}
  skies: {category: WxSkyNoun, suffix: wx.n, defaults: sort=nominal}
  modifiers: {category: WxModifier, suffix: wx.adj, inflection: adjective, defaults: after}
  fixed modifiers: {category: WxModifier, suffix: wx.adj, defaults: after}
  mixtures: {category: WxMixture, suffix: wx.adj, inflection: adjective}
  states: {category: WxState, suffix: wx.adj, inflection: adjective}
  degrees: {category: WxDegree, suffix: wx.adv}
  frequencies: {category: WxFrequency, suffix: wx.adv}
  changes: {category: WxChange, suffix: wx.v, defaults: goal=nothing}
  links: {category: WxLink, suffix: wx.conj}
  gauges: {category: WxGauge, suffix: wx.n, requires: gender, defaults: sg lead=direct}
  units: {category: WxUnit, suffix: wx.n}
  signs: {category: WxSign, suffix: wx.adv}
  comparators: {category: WxComparator, suffix: wx.prep}
  bearings: {category: WxBearing, suffix: wx.n, defaults: the}
  gusts: {category: WxGust, suffix: wx.n}
  dayparts: {category: WxDaypart, suffix: wx.n}
  instants: {category: WxInstant, suffix: wx.n}
  times: {category: WxTimeAdverb, suffix: wx.adv}
  time prepositions: {category: WxTimePreposition, suffix: wx.prep}
  phases: {category: WxPhase, suffix: wx.adv}
  areas: {category: WxArea, suffix: wx.n, requires: gender, defaults: sg the sur}
  sections: {category: WxSection, suffix: wx.n}
  titles: {category: WxTitle, suffix: wx.n, requires: gender, defaults: sg sur lead=direct}
  places: {category: WxPlaceAdverb, suffix: wx.adv}
  place prepositions: {category: WxPlacePreposition, suffix: wx.prep}
  weekdays: {category: WxWeekday, suffix: wx.n}
  headings: {category: WxHeading, suffix: wx.n}
  hazards: {category: WxHazard, suffix: wx.n}
  notices: {category: WxNotice, suffix: wx.n, requires: gender, defaults: notice=hazardous}
  statuses: {category: WxStatus, suffix: wx.adj, inflection: adjective}
  fixed statuses: {category: WxStatus, suffix: wx.adj}
  colours: {category: WxColour, suffix: wx.adj}
  sites: {category: WxSite, suffix: wx.n}
  altitudes: {category: WxAltitude, suffix: wx.prep}
  zones: {category: WxZone, suffix: wx.n}
  months: {category: WxMonth, suffix: wx.n}

tags:
  # What a word can be said of
  weather: {scale: weather}
  sky: {scale: sky}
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
  sur: {marker: sur}
  dans: {marker: dans}
  en: {marker: en}

  de: {lead: marked}                              # takes "de" before its value or its name

  whole: {notice: whole}                          # a notice that names no hazard
