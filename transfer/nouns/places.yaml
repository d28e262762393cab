# English and French nouns: places.
format: 1

nouns:
  alley: [ruelle, {fr: allée, cost: {fr-en: 1}}]
  cabin, hut: cabane, cabine
  cafeteria: cafétéria, cantine
  construction: construction
  cottage: chalet, chaumière
  counter: comptoir, guichet
  curve, bend: virage, courbe
  dead end: impasse
  department store: grand magasin
  ditch: fossé
  downtown: centre-ville
  driveway: allée
  front: [avant, devant, {fr: front, cost: {fr-en: 1}}]
  greenhouse: serre
  grocery store: épicerie
  hall: [{fr: salle, cost: {fr-en: 1}}, {fr: hall, cost: {fr-en: 1}}]
  hiding place: cachette
  hometown: ville natale
  housing, accommodation: logement
  inside, interior: intérieur
  intersection, crossroads: carrefour, croisement, intersection
  lane: {fr: voie, cost: {fr-en: 1}}
  lobby: hall
  location: [emplacement, {fr: endroit, cost: {fr-en: 2}}]
  mall, shopping center: centre commercial
  mansion: manoir, demeure
  maze: labyrinthe
  mill: moulin
  mine: mine
  outside, exterior: extérieur
  palace: palais
  passage: passage
  pub: [{fr: bar, cost: {fr-en: 1}}, pub bar]
  queue: [{fr: file, cost: {fr-en: 1}}, {fr: queue, cost: {fr-en: 2}}]
  ranch: ranch
  rear: {fr: arrière, cost: {fr-en: 1}}
  residence: résidence
  row: [rangée, {fr: rang, cost: {fr-en: 1}}]
  ruin: ruine
  section: section
  sector: secteur
  shelter: abri
  shop window: vitrine
  sidewalk, pavement: trottoir
  spot: [{fr: endroit, cost: {fr-en: 1}}, {fr: tache, cost: {fr-en: 1}}]
  square: [{fr: place, cost: {fr-en: 2}}, carré]
  suburb: banlieue
  surface: surface
  tunnel: tunnel
  well: puits
