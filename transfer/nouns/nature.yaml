# English and French nouns: nature.
format: 1

nouns:
  air: air
  beach: plage
  branch: branche
  cave: grotte
  climate: climat
  cloud: nuage
  coast: côte
  cold: froid
  darkness: obscurité
  desert: désert
  earth, land: terre
  earthquake: tremblement de terre
  environment: environnement
  fire: feu, incendie
  flood: inondation
  flower: fleur
  fog: brouillard
  forest: forêt
  grass: herbe
  ground: {fr: sol, cost: {fr-en: 1}}
  heat: chaleur
  hill: colline
  ice: glace
  island: île
  lake: lac
  leaf: feuille
  moon: lune
  mountain: montagne
  mud: boue
  nature: nature
  ocean: océan
  planet: planète
  plant: plante
  pond: étang
  rain: pluie
  river: rivière, fleuve
  rock: rocher
  root: racine
  rose: rose
  sand: sable
  sea: mer
  shadow, shade: ombre
  sky: ciel
  smoke: fumée
  snow: neige
  space: espace
  star: étoile
  stone: pierre
  storm: tempête
  sun: soleil
  temperature: température
  thunderstorm: orage
  tree: arbre
  valley: vallée
  wave: vague
  weather:
    - {fr: temps, cost: {fr-en: 1}}
    - fr: temps
      if_fr: "(y / beau.adj|chaud.adj|froid.adj|mauvais.adj :ARG1 x)"
      only: fr-en
      cost: -1
  wind: vent
  world: monde
