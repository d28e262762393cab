# English and French nouns: weather.
format: 1

nouns:
  avalanche: avalanche
  black ice: verglas
  breeze: brise
  cyclone: cyclone
  daybreak: [{fr: aube, cost: {fr-en: 1}}, aurore]
  dew: rosée
  downpour: [{fr: averse, cost: {fr-en: 1}}, déluge]
  drizzle: bruine
  ember: braise
  flake: flocon
  forest fire, wildfire: feu de forêt
  fresh air: air frais
  fume: émanation
  gale: coup de vent
  gust: rafale
  hail: grêle
  heat wave: canicule, vague de chaleur
  humidity, moisture: humidité
  landslide: glissement de terrain
  mist, haze: brume
  monsoon: mousson
  nightfall: tombée de la nuit
  precipitation: {fr: précipitation, cost: {fr-en: 1}}
  raindrop: goutte de pluie
  rainfall: {fr: précipitation, cost: {fr-en: 2}}
  rainy season: saison des pluies
  sleet: neige fondue
  smog: smog
  snowfall: chute de neige
  snowflake: [flocon de neige, {fr: flocon, cost: {fr-en: 1}}]
  soot: suie
  thaw: dégel
  tidal wave: raz-de-marée
  tornado: tornade
  tremor: secousse, tremblement
  tsunami: tsunami
  twilight, dusk: crépuscule
  whirlwind: tourbillon

# Nouns that are singular in one language and plural in the other.

rules:
  - en: "(x / precipitation.n :number sg)"
    fr: "(x / précipitation.n :number pl)"
    cost: {fr-en: 1}
  - en: "(x / precipitation.n :number sg :det mass)"
    fr: "(x / précipitation.n :number pl :det indef)"
    cost: {fr-en: 1}
  - en: "(x / rainfall.n :number sg)"
    fr: "(x / précipitation.n :number pl)"
  - en: "(x / rainfall.n :number sg :det mass)"
    fr: "(x / précipitation.n :number pl :det indef)"
