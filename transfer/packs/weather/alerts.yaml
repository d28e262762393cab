# Bulletins: alerts, and the sites that they are issued for.
format: 1

nouns:
  air quality (hazard).wx: qualité de l'air (danger).wx
  arctic outflow (hazard).wx: poussée d'air arctique (danger).wx
  blizzard (hazard).wx: blizzard (danger).wx
  blowing snow (hazard).wx: poudrerie (danger).wx
  coastal flooding (hazard).wx: submersion côtière (danger).wx
  cold (hazard).wx: froid (danger).wx
  dust storm (hazard).wx: tempête de poussière (danger).wx
  extreme cold (hazard).wx: froid extrême (danger).wx
  extreme heat (hazard).wx: chaleur extrême (danger).wx
  flash freeze (hazard).wx: refroidissement soudain (danger).wx
  fog (hazard).wx: brouillard (danger).wx
  freezing drizzle (hazard).wx: bruine verglaçante (danger).wx
  freezing rain (hazard).wx: pluie verglaçante (danger).wx
  freezing spray (hazard).wx: embruns verglaçants (danger).wx
  frost (hazard).wx: gel (danger).wx
  gale (hazard).wx: coups de vent (danger).wx
  heat (hazard).wx: chaleur (danger).wx
  high heat and humidity (hazard).wx: chaleur et d'humidité accablantes (danger).wx
  high water level (hazard).wx: niveau élevé de l'eau (danger).wx
  humidex (hazard).wx: humidex (danger).wx
  hurricane (hazard).wx: ouragan (danger).wx
  hurricane force wind (hazard).wx: vents de force ouragan (danger).wx
  Les Suêtes wind (hazard).wx: vent Les Suêtes (danger).wx
  rainfall (hazard).wx: pluie (danger).wx
  severe thunderstorm (hazard).wx: orages violents (danger).wx
  smog (hazard).wx: smog (danger).wx
  snow squall (hazard).wx: bourrasques de neige (danger).wx
  snowfall (hazard).wx: neige (danger).wx
  squall (hazard).wx: grains (danger).wx
  storm (hazard).wx: tempête (danger).wx
  storm surge (hazard).wx: onde de tempête (danger).wx
  strong wind (hazard).wx: vents forts (danger).wx
  thunderstorm (hazard).wx: orages (danger).wx
  tornado (hazard).wx: tornade (danger).wx
  tropical storm (hazard).wx: tempête tropicale (danger).wx
  tsunami (hazard).wx: tsunami (danger).wx
  waterspout (hazard).wx: trombes marines (danger).wx
  wind (hazard).wx: vent (danger).wx
  wind chill (hazard).wx: refroidissement éolien (danger).wx
  winter storm (hazard).wx: tempête hivernale (danger).wx
  Wreckhouse wind (hazard).wx: vent Wreckhouse (danger).wx

  advisory.wx: avis.wx
  alert.wx: {fr: alerte.wx, if_fr: "(x :polarity -)", cost: {fr-en: -1.5}}
  statement.wx: bulletin.wx
  watch.wx: veille.wx
  # What leaves no time to prepare is an "alerte".
  warning.wx:
    - avertissement.wx
    - fr: alerte.wx
      if_en: "(x :ARG2 (y / severe_thunderstorm_hazard.wx.n|tornado_hazard.wx.n))"
      unless_en: "(x :ARG1-of (c / yellow.wx.adj|orange.wx.adj|red.wx.adj))"
      cost: {en-fr: -1.5, fr-en: 0}
    - {fr: alerte.wx, if_en: "(c :polarity - :op2 x)", cost: {en-fr: -2.5, fr-en: 0}}
  special air quality statement.wx: bulletin spécial sur la qualité de l'air.wx
  special weather statement.wx: bulletin météorologique spécial.wx
  tropical cyclone information statement.wx: bulletin d'information sur les cyclones tropicaux.wx
  weather advisory.wx: avis météorologique.wx
  weather warning.wx: avertissement météorologique.wx
  winter weather travel advisory.wx: avis de conditions routières hivernales.wx

  airport.wx: aéroport.wx
  highway.wx: route.wx
  international airport.wx: aéroport international.wx
  national park.wx: parc national.wx
  olympic park.wx: parc olympique.wx
  park.wx: parc.wx
  provincial park.wx: parc provincial.wx

adjectives:
  cancelled.wx: annulé.wx
  continued.wx: maintenu.wx
  ended.wx: terminé.wx
  in effect.wx: en vigueur.wx
  issued.wx: émis.wx

  yellow.wx: jaune.wx
  orange.wx: orange.wx
  red.wx: rouge.wx

prepositions:
  for.wx: pour.wx
