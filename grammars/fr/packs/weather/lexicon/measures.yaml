# French forecasts: what is measured, its units, and the wind.
format: 1

gauges:
  accumulation: f snowfall de
  accumulation de grésil: f snowfall de
  accumulation de neige: f snowfall de
  accumulation de neige et de grésil: f snowfall de
  accumulation de verglas: f rainfall de
  accumulation supplémentaire: f snowfall de
  accumulation totale: f snowfall de
  accumulation totale de neige: f snowfall de
  hauteur de pluie prévue: f rainfall de
  hauteur prévue: f rainfall de
  hauteur totale de pluie prévue: f rainfall de
  hauteur totale prévue: f rainfall de
  humidex: m comfort
  indice UV: m ultraviolet de
  maximum: m temperature
  minimum: m temperature
  niveau d'enneigement: m height
  niveau de congélation: m height
  refroidissement éolien: m comfort de
  refroidissement éolien extrême: m comfort de
  refroidissement éolien intense: m comfort de
  températures: f pl temperature de
  vents: m pl wind de
  visibilité: f distance de

units:
  cm: snowfall
  kilomètre: distance
  kilomètres: distance
  km: distance
  km/h: {is: wind, concept: kmh.wx.n}
  mètres: height distance
  mm: rainfall

signs:
  moins:
  plus:

comparators:
  de moins de: rainfall snowfall
  de plus de: rainfall snowfall comfort
  jusqu'à: wind rainfall snowfall
  près de: temperature comfort height distance rainfall snowfall
  réduite à moins de: f sg distance

states:
  calme: wind
  fort (vent): wind
  léger: wind
  variable: wind
  stable: temperature
  bas: ultraviolet
  modéré: ultraviolet
  élevé: ultraviolet
  extrême: ultraviolet
  presque nul: {is: distance, head: 2, also: [quasi nul]}
  mauvais: distance

gusts:
  rafales:

bearings:
  nord:
  nord-est:
  est: bare
  sud-est:
  sud:
  sud-ouest:
  ouest: bare
  nord-ouest:
