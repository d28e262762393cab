# English forecasts: what is measured, its units, and the wind.
format: 1

gauges:
  amount: {is: rainfall snowfall, also: [amounts]}
  freezing level: height
  high: temperature
  ice pellet amount: snowfall
  humidex: comfort
  low: temperature
  rainfall amount: rainfall
  snow and ice pellet amount: snowfall
  snow level: height
  snowfall amount: snowfall
  temperature: {is: temperature, also: [temperatures]}
  total amount: rainfall snowfall
  UV index: ultraviolet
  visibilities: {is: distance, also: [visibility]}
  wind: {is: wind, also: [winds]}
  wind chill: comfort

units:
  cm: snowfall
  kilometre: distance
  kilometres: distance
  km: distance
  km/h: {is: wind, concept: kmh.wx.n}
  metres: height distance
  mm: rainfall

signs:
  minus:
  plus:

comparators:
  less than: rainfall snowfall distance
  near: temperature comfort height distance rainfall snowfall
  up to: wind rainfall snowfall

states:
  calm: wind
  light (wind): wind
  strong: wind
  variable: wind
  steady: temperature
  low: ultraviolet
  moderate: ultraviolet
  high: ultraviolet
  extreme: ultraviolet

gusts:
  gusting:

bearings:
  north: {forms: {north: point, northerly: sector, northern: part}}
  northeast: {forms: {northeast: point, northeasterly: sector, northeastern: part}}
  east: {forms: {east: point, easterly: sector, eastern: part}}
  southeast: {forms: {southeast: point, southeasterly: sector, southeastern: part}}
  south: {forms: {south: point, southerly: sector, southern: part}}
  southwest: {forms: {southwest: point, southwesterly: sector, southwestern: part}}
  west: {forms: {west: point, westerly: sector, western: part}}
  northwest: {forms: {northwest: point, northwesterly: sector, northwestern: part}}
