# Forecasts: what is measured, its units, and the wind.
format: 1

nouns:
  # The French grammar accepts only the noun that suits the unit.
  amount.wx: hauteur prévue.wx, accumulation.wx
  total amount.wx: hauteur totale prévue.wx, accumulation totale.wx
  additional amount.wx: accumulation supplémentaire.wx
  extreme wind chill.wx: refroidissement éolien extrême.wx
  ice accumulation.wx: accumulation de verglas.wx
  total rainfall amount.wx: hauteur totale de pluie prévue.wx
  total snowfall amount.wx: accumulation totale de neige.wx
  POP.wx: PdP.wx
  cold wind chill.wx: refroidissement éolien intense.wx

  freezing level.wx: niveau de congélation.wx
  gusting.wx: rafales.wx
  high.wx: maximum.wx
  humidex.wx: humidex.wx
  ice pellet amount.wx: accumulation de grésil.wx
  low.wx: minimum.wx
  rainfall amount.wx: hauteur de pluie prévue.wx
  snow and ice pellet amount.wx: accumulation de neige et de grésil.wx
  snow level.wx: niveau d'enneigement.wx
  snowfall amount.wx: accumulation de neige.wx
  temperature.wx: températures.wx
  UV index.wx: indice UV.wx
  visibilities.wx: {fr: visibilité.wx, if_fr: "(w / avec.wx.conj :op2 x)", cost: {fr-en: -1.5}}
  visibility.wx: visibilité.wx
  wind.wx: vents.wx
  wind chill.wx: refroidissement éolien.wx

  cm.wx: cm.wx
  kilometre.wx: kilomètre.wx
  kilometres.wx: kilomètres.wx
  km.wx: km.wx
  kmh.wx: kmh.wx
  metres.wx: mètres.wx
  mm.wx: mm.wx

  north.wx: nord.wx
  northeast.wx: nord-est.wx
  east.wx: est.wx
  southeast.wx: sud-est.wx
  south.wx: sud.wx
  southwest.wx: sud-ouest.wx
  west.wx: ouest.wx
  northwest.wx: nord-ouest.wx

adjectives:
  calm.wx: calme.wx
  extreme.wx: extrême.wx
  high.wx: élevé.wx
  light (wind).wx: léger.wx
  low.wx: bas.wx
  moderate.wx: modéré.wx
  near zero.wx: presque nul.wx
  poor.wx: mauvais.wx
  steady.wx: stable.wx
  strong.wx: fort (vent).wx
  variable.wx: variable.wx

adverbs:
  minus.wx: moins.wx
  plus.wx: plus.wx

prepositions:
  at.wx: à.wx
  from.wx: de.wx
  less than.wx: réduite à moins de.wx, de moins de.wx
  more than.wx: de plus de.wx
  near.wx: près de.wx
  up to.wx: jusqu'à.wx

conjunctions:
  to.wx: à.wx
