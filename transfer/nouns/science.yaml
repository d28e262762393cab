# English and French nouns: science.
format: 1

nouns:
  acid: acide
  artificial intelligence: intelligence artificielle
  asteroid: astéroïde
  atom: atome
  axis: axe
  black hole: trou noir
  calcium: calcium
  carbon: carbone
  carbon dioxide: dioxyde de carbone
  chemical: produit chimique
  circumference: circonférence
  climate change: changement climatique
  combustion: combustion
  comet: comète
  cone: cône
  constellation: constellation
  cube: cube
  current: courant
  cylinder: cylindre
  density: densité
  diameter: diamètre
  dimension: dimension
  eclipse: éclipse
  ecosystem: écosystème
  electron: électron
  emission: {fr: émission, cost: {fr-en: 2}}
  equation: équation
  equator: équateur
  fluid: [fluide, {fr: liquide, cost: {fr-en: 2}}]
  fossil: fossile
  fraction: fraction
  frequency: fréquence
  friction: friction, frottement
  full moon: pleine lune
  galaxy: galaxie
  global warming: réchauffement climatique
  globe: globe
  greenhouse effect: effet de serre
  habitat: habitat
  helium: hélium
  hemisphere: hémisphère
  hydrogen: hydrogène
  infinity: infini
  laser: laser
  latitude: latitude
  light year: année-lumière
  longitude: longitude
  magnet: aimant
  mass, sledgehammer: masse
  mercury: mercure
  meteor: météore
  meteorite: météorite
  mineral: minéral
  molecule: molécule
  multiplication: multiplication
  mutation: mutation
  nitrogen: azote
  nucleus: {fr: noyau, cost: {fr-en: 1}}
  observatory: observatoire
  orbit: orbite
  ozone: ozone
  particle: particule
  perimeter: périmètre
  pesticide: pesticide
  pollution: pollution
  potassium: potassium
  power plant, power station: centrale, centrale électrique
  prime number: nombre premier
  pyramid: pyramide
  radiation: radiation
  radioactivity: radioactivité
  ratio: {fr: rapport, cost: {fr-en: 1}}
  reactor: réacteur
  rectangle: rectangle
  recycling: recyclage
  satellite: satellite
  shooting star: étoile filante
  sodium: sodium
  solar system: système solaire
  spaceship, spacecraft: vaisseau spatial
  specimen: spécimen
  sphere: sphère
  spiral: spirale
  square root: racine carrée
  subtraction: soustraction
  sulfur: soufre
  theorem: théorème
  uranium: uranium
