# English and French nouns: nature.
format: 1

nouns:
  air: air
  altitude: altitude
  apple tree: pommier
  ash: cendre
  atmosphere: atmosphère, ambiance
  beach: plage
  branch: branche
  brook: {fr: ruisseau, cost: {fr-en: 2}}
  bush: buisson
  cave: grotte
  cliff: falaise
  climate: climat
  cloud: nuage
  coast, rib: côte
  cold: froid
  darkness: [obscurité, {fr: ténèbres, mainly: fr-en}, {fr: pénombre, mainly: fr-en}]
  dawn: aube
  desert: désert
  drought: sécheresse
  earth: terre
  earthquake: tremblement de terre, séisme
  environment: environnement
  eruption: éruption
  fir: sapin
  fire: feu, incendie
  flame: flamme
  flood: [inondation, {fr: crue, mainly: fr-en}]
  flower: fleur
  fog: brouillard
  forest: forêt
  frost: gel, givre
  grass, herb: herbe
  gravity: gravité
  ground:
    - {fr: sol, cost: {fr-en: 1}}
    - {fr: terre, cost: {fr-en: 2}}
    - {fr: terrain, cost: {fr-en: 3}}
  heat: [chaleur, {fr: chauffage, cost: {fr-en: 1}}]
  hill: colline
  horizon: horizon
  hurricane: ouragan
  ice:
    - {fr: glace, cost: {fr-en: 1}}
    - fr: glace
      if_fr: "(p / sur.prep :ARG2 x)"
      mainly: fr-en
      cost: -1
    - fr: glace
      if_fr: "(v / fondre.v :ARG1 x)"
      mainly: fr-en
      cost: -1
  iceberg: iceberg
  island: île
  jungle: jungle
  lake: lac
  land: [{fr: terre, cost: {fr-en: 1}}, terrain]
  landscape: {fr: paysage, cost: {fr-en: 1}}
  leaf: feuille
  lightning: [foudre, {fr: éclair, cost: {fr-en: 1}}]
  lily: lys
  meadow: [pré, {fr: prairie, cost: {fr-en: 1}}]
  moon: lune
  mount: mont
  mountain: montagne
  mud: boue
  nature: nature
  ocean: océan
  orchard: verger
  oxygen: oxygène
  pebble: caillou
  petal: pétale
  planet: planète
  plant: [plante, {fr: usine, cost: {fr-en: 1}}]
  pole: pôle, poteau
  pond: étang, mare
  puddle: flaque
  radius: {fr: rayon, cost: {fr-en: 2}}
  rain: pluie
  rainbow: arc-en-ciel
  ray: rayon
  river: rivière, fleuve
  rock: [{fr: pierre, mainly: en-fr}, rocher, roche]
  root: racine
  rose: rose
  sand: sable
  scenery: paysage, décor
  sea: mer
  shadow, shade: ombre
  shore: [rivage, {fr: rive, cost: {fr-en: 1}}]
  sky: ciel
  slope: pente
  smoke: fumée
  snow: neige
  snowstorm, blizzard: tempête de neige, blizzard
  soil: [{fr: sol, cost: {fr-en: 2}}, {fr: terre, cost: {fr-en: 3}}]
  space: espace
  species: espèce
  star: étoile, vedette, star
  steam, vapor: vapeur
  stone: [pierre, {fr: caillou, cost: {fr-en: 1}}]
  storm: [tempête, {fr: orage, cost: {fr-en: 2}}]
  straw: paille
  stream: ruisseau
  sun: soleil
  sunrise: lever du soleil, lever de soleil
  sunset: coucher de soleil, coucher du soleil
  temperature: température
  thunder: tonnerre
  thunderstorm, rainstorm: orage
  tide: marée
  tree: arbre
  typhoon: typhon
  universe: univers
  valley: vallée
  volcano: volcan
  wave: vague, onde
  weather:
    - {fr: temps, cost: {fr-en: 1}}
    - {fr: météo, cost: {fr-en: 1}}
    - fr: temps
      if_fr: "(y / beau.adj|chaud.adj|froid.adj|mauvais.adj :ARG1 x)"
      mainly: fr-en
      cost: -1
  weather forecast: météo, prévisions météo
  weed: mauvaise herbe
  wind: vent
  world: monde

# Nouns that are singular in one language and plural in the other.

rules:
  - en: "(x / weather_forecast.n :number sg)"
    fr: "(x / prévisions_météo.n :number pl)"
    cost: {en-fr: 1}
