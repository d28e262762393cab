# English and French nouns: places.
format: 1

nouns:
  aisle: [{fr: allée, cost: {fr-en: 1}}, {fr: rayon, cost: {fr-en: 3}}]
  alley: [ruelle, {fr: allée, cost: {fr-en: 2}}]
  apartment building: {fr: immeuble, cost: {fr-en: 1}}
  avenue: avenue
  barbershop, hair salon: salon de coiffure
  birthplace: lieu de naissance
  bistro: bistrot
  block: pâté de maisons, bloc
  booth: [{fr: cabine, cost: {fr-en: 4}}, {fr: stand, cost: {fr-en: 2}}]
  boulevard: boulevard
  boundary: [{fr: limite, cost: {fr-en: 1}}, {fr: frontière, cost: {fr-en: 1}}]
  boutique: {fr: boutique, cost: {fr-en: 2}}
  brewery: brasserie
  bungalow: bungalow
  bunker: bunker
  butcher shop: boucherie
  cabin: cabane, cabine
  cafeteria: [cafétéria, {fr: cantine, cost: {fr-en: 1}}]
  canal: canal
  canteen: cantine
  construction: construction
  convenience store: supérette
  cottage: chalet, chaumière
  counter: [comptoir, {fr: guichet, cost: {fr-en: 2}}]
  county: comté
  courtyard: {fr: cour, cost: {fr-en: 1}}
  curve, bend: virage, courbe
  dam: barrage
  dead end, deadlock: impasse
  department store: grand magasin
  dike: digue
  diner: {fr: restaurant, cost: {fr-en: 1}}
  district: [{fr: quartier, cost: {fr-en: 1}}, district, arrondissement]
  ditch: fossé
  downtown: centre-ville
  driveway: allée
  dry cleaner: pressing
  dump: décharge
  dwelling: habitation
  emergency exit: [sortie de secours, {fr: issue de secours, mainly: fr-en}]
  escalator: escalator, escalier roulant
  fire station: caserne de pompiers
  flea market: marché aux puces
  footbridge: passerelle
  fountain: fontaine
  front: [avant, devant, {fr: front, cost: {fr-en: 1}}]
  ghetto: ghetto
  greenhouse: serre
  grocery store: épicerie
  gutter: gouttière, caniveau
  hall: [{fr: couloir, mainly: en-fr}, {fr: hall, cost: {fr-en: 1}}, {fr: salle, cost: {fr-en: 1}}]
  hamlet: hameau
  hardware store: quincaillerie
  hiding place: cachette
  hometown: ville natale
  housing, accommodation: logement
  hut: [{fr: cabane, cost: {fr-en: 2}}, {fr: cabine, cost: {fr-en: 2}}]
  hydrant: bouche d'incendie
  igloo: igloo
  inside, interior: intérieur
  intersection, crossroads: carrefour, croisement, intersection
  kiosk, newsstand: kiosque
  landmark: point de repère, repère
  lane: {fr: voie, cost: {fr-en: 1}}
  laundromat: laverie
  lobby: hall
  location:
    - emplacement
    - {fr: position, mainly: en-fr}
    - {fr: endroit, cost: {fr-en: 2}}
    - {fr: localisation, mainly: fr-en}
  lodge: pavillon, loge
  mall:
    - centre commercial
    - {fr: galerie commerciale, mainly: fr-en}
    - {fr: galerie marchande, mainly: fr-en}
  mansion: manoir, demeure
  maze: labyrinthe
  metropolis: métropole
  mill: moulin
  mine: mine
  northeast: nord-est
  northwest: nord-ouest
  outside, exterior: extérieur
  outskirts: [périphérie, {fr: banlieue, cost: {fr-en: 1}}]
  palace: palais
  passage: passage
  pastry shop, pastry: pâtisserie
  pizzeria: pizzeria
  plaza: {fr: place, cost: {fr-en: 3}}
  prefecture: préfecture
  premises: local
  pub: [{fr: bar, cost: {fr-en: 1}}, pub bar]
  queue: [{fr: file, cost: {fr-en: 1}}, {fr: queue, cost: {fr-en: 2}}]
  ranch: ranch
  rear: {fr: arrière, cost: {fr-en: 1}}
  refuge: refuge
  reservoir: {fr: réservoir, cost: {fr-en: 1}}
  residence: résidence
  retirement home, nursing home: maison de retraite
  roadway: chaussée
  row: rangée, rang
  ruin: ruine
  section: section
  sector: secteur
  sewer: égout
  shack: [{fr: cabane, cost: {fr-en: 1}}, baraque]
  shelter: abri
  shoe store: magasin de chaussures
  shop window: vitrine
  shopping center: {fr: centre commercial, cost: {fr-en: 1}}
  sidewalk, pavement: trottoir
  skyscraper: gratte-ciel
  slum: bidonville, taudis
  southeast: sud-est
  southwest: sud-ouest
  spot: [{fr: endroit, cost: {fr-en: 1}}, {fr: tache, cost: {fr-en: 1}}]
  square: [{fr: place, cost: {fr-en: 2}}, carré]
  stall: [stand, {fr: cabine, cost: {fr-en: 1}}]
  stand: [{fr: stand, cost: {fr-en: 1}}, {fr: cabine, cost: {fr-en: 3}}]
  streetlight, lamppost: réverbère, lampadaire
  suburb: banlieue
  surface: surface
  surroundings: environs, alentours
  tavern: taverne
  tunnel: tunnel
  underside: dessous
  vicinity, proximity: [proximité, {fr: voisinage, cost: {fr-en: 1}}]
  villa: villa
  well: puits
  windmill: moulin à vent
  zone: {fr: zone, cost: {fr-en: 2}}

# Nouns that are singular in one language and plural in the other.

rules:
  - en: "(x / outskirts.n :number pl)"
    fr: "(x / périphérie.n :number sg)"
  - en: "(x / outskirts.n :number pl)"
    fr: "(x / banlieue.n :number sg)"
    cost: {en-fr: 1, fr-en: 1}
