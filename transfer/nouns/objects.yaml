# English and French nouns: objects of the house, the workshop and the countryside.
format: 1

nouns:
  abacus: boulier
  airfield: aérodrome
  amplifier: amplificateur
  anaconda: anaconda
  anime: anime
  antibody: anticorps
  artifact: artefact
  awning: auvent
  ballpoint: {fr: stylo à bille, mainly: en-fr}
  bellows: soufflet
  bench: {fr: banquette, mainly: fr-en}
  border: {fr: bordure, mainly: fr-en}
  bridle: bride
  bust: buste
  buttermilk: babeurre
  cabaret: cabaret
  carcass: carcasse
  cart: {fr: carriole, mainly: fr-en}
  catapult: catapulte
  cellophane: cellophane
  chlorine: chlore
  clove: {fr: clou de girofle, cost: {fr-en: -0.8}}
  clove of garlic: {fr: gousse d'ail, cost: {en-fr: -0.8}}
  cold cuts: charcuterie
  compound: composé
  conch: conque
  conditioner: après-shampoing
  condom: {fr: capote, mainly: fr-en}
  contraption: {fr: engin, mainly: en-fr}
  cubicle: box
  dachshund: teckel
  decoy: leurre
  dentures: dentier
  desktop: {fr: ordinateur de bureau, cost: {fr-en: -0.8}}
  directory: répertoire
  dispatch: dépêche
  display: étalage
  duffel bag: sac marin
  embryo: embryon
  fender: {fr: aile, mainly: en-fr}
  find: trouvaille
  floss: {fr: fil dentaire, mainly: en-fr}
  freight: fret
  fringe: frange
  gallows: potence
  gangway: {fr: passerelle, mainly: en-fr}
  gash: entaille
  geyser: geyser
  gruel: gruau
  hall: {fr: vestibule, mainly: fr-en}
  hardwood: bois dur
  hideaway: {fr: cachette, mainly: en-fr}
  icicle: stalactite
  jigsaw: {fr: puzzle, mainly: en-fr}
  jumper: {fr: pull, mainly: en-fr}
  lactose: lactose
  lapel: {fr: revers, mainly: en-fr}
  levee: {fr: digue, mainly: en-fr}
  licorice: réglisse
  locust: criquet
  luxury hotel: palace
  microchip: puce électronique
  milestone: borne
  mink: vison
  mitt: {fr: gant, mainly: en-fr}
  molar: molaire
  mongrel: {fr: bâtard, mainly: en-fr}
  movies: cinoche
  mule: {fr: mulet, mainly: fr-en}
  mutt: clébard
  negligee: déshabillé
  nook: recoin
  notch: encoche
  opener: {fr: ouvre-boîte, mainly: en-fr}
  pebble: {fr: galet, mainly: fr-en}
  pedestal: piédestal
  pelican: pélican
  pepperoni: pepperoni
  planetarium: planétarium
  printing house: imprimerie
  quilt: {fr: édredon, mainly: fr-en}
  radium: radium
  recorder: enregistreur
  relic: relique
  roof: {fr: toiture, mainly: fr-en}
  room: {fr: piaule, mainly: fr-en}
  rosewood: palissandre
  saloon: saloon
  sandbag: {fr: sac de sable, cost: {fr-en: -0.8}}
  sashimi: sashimi
  scallop: coquille Saint-Jacques
  script: {fr: script, mainly: fr-en}
  seabird: {fr: oiseau de mer, cost: {fr-en: -0.8}}
  seedling: plant
  sharpener: {fr: taille-crayon, mainly: en-fr}
  shaver: {fr: rasoir, mainly: en-fr}
  shoreline: littoral
  showroom: salle d'exposition
  shutter: {fr: persienne, mainly: fr-en}
  sideburns: rouflaquettes
  speakerphone: {fr: haut-parleur, mainly: en-fr}
  spike: {fr: pointe, mainly: en-fr}
  spur: éperon
  stag: {fr: cerf, mainly: en-fr}
  stainless steel: acier inoxydable
  stake: {fr: piquet, mainly: fr-en}
  stationery: papeterie
  steroid: stéroïde
  sundae: coupe glacée
  swell: houle
  tack: {fr: punaise, mainly: en-fr}
  talisman: talisman
  teddy: {fr: nounours, mainly: en-fr}
  tempura: tempura
  terrier: {fr: terrier, mainly: en-fr}
  textile: textile
  toilet: {fr: chiottes, mainly: fr-en}
  tonic: tonique
  toupee: postiche
  transistor: transistor
  treetop: cime
  tuft: touffe
  twister: {fr: tornade, mainly: en-fr}
  vomit: vomi
  wake: sillage
  washer: {fr: lave-linge, mainly: en-fr}
  wedge: cale
  wild animal: fauve
