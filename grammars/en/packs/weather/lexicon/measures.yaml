# English forecasts: what is measured, its units, and the wind.
format: 1

gauges:
  amount: {is: rainfall snowfall, also: [amounts]}
  freezing level: height
  high: temperature
  ice pellet amount: snowfall
  humidex: {is: comfort, also: [humidex values]}
  low: temperature
  rainfall amount: {is: rainfall, also: [rainfall amounts]}
  snow and ice pellet amount: snowfall
  snow level: height
  snowfall amount: {is: snowfall, also: [snowfall amounts]}
  temperature: {is: temperature, also: [temperatures]}
  total amount: rainfall snowfall
  UV index: ultraviolet
  visibilities: distance
  visibility: distance
  wind: {is: wind, also: [winds]}
  wind chill: {is: comfort, also: [wind chill values]}
  additional amount: snowfall
  extreme wind chill: comfort
  ice accumulation: {is: rainfall, also: [ice accretion]}
  total rainfall amount: rainfall
  total snowfall amount: snowfall
  cold wind chill: comfort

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
  more than: {is: rainfall snowfall comfort, also: [in excess of]}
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
  near zero: distance
  poor: distance

gusts:
  gusting:

bearings:
  north:
    forms: {north: point, northerly: sector, northern: part, Northern: region}
  northeast:
    forms: {northeast: point, northeasterly: sector, northeastern: part, Northeastern: region}
  east:
    forms: {east: point, easterly: sector, eastern: part, Eastern: region}
  southeast:
    forms: {southeast: point, southeasterly: sector, southeastern: part, Southeastern: region}
  south:
    forms: {south: point, southerly: sector, southern: part, Southern: region}
  southwest:
    forms: {southwest: point, southwesterly: sector, southwestern: part, Southwestern: region}
  west:
    forms: {west: point, westerly: sector, western: part, Western: region}
  northwest:
    forms: {northwest: point, northwesterly: sector, northwestern: part, Northwestern: region}
