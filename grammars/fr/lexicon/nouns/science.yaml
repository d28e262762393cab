# French nouns: science.
format: 1

nouns:
  acide: {is: m count mass, cost: 1}
  aimant: {is: m, cost: 1}
  année-lumière: f unit
  astéroïde: m
  atome: m
  axe: m
  azote: m mass
  calcium: m mass
  carbone: m mass
  centrale: {is: f place, cost: 1}
  centrale électrique: {is: f place, head: 1 2}
  changement climatique: {is: m mass, head: 1 2}
  circonférence: f
  combustion: f mass
  comète: f
  cône: m
  constellation: f
  courant: {is: m count mass, cost: 1, generating cost: -1}
  cube: m
  cylindre: m
  densité: f count mass
  diamètre: m
  dimension: f
  dioxyde de carbone: m mass
  éclipse: f
  écosystème: m
  effet de serre: m
  électron: m
  équateur: m
  équation: f
  étoile filante: {is: f, head: 1 2}
  fluide: m count mass
  fossile: m
  fraction: f
  fréquence: f count mass
  friction: f count mass
  frottement: m count mass
  galaxie: f
  globe: m
  habitat: m
  hélium: m mass
  hémisphère: m
  hydrogène: m mass
  infini: {is: m mass, cost: 1}
  intelligence artificielle: {is: f count mass, head: 1 2}
  laser: m
  latitude: f
  longitude: f
  masse: f count mass
  mercure: m mass
  météore: m
  météorite: f
  minéral: m
  molécule: f
  multiplication: f count mass
  mutation: f
  nombre premier: {is: m, head: 1 2}
  observatoire: m place
  onde: f
  orbite: f count mass
  ozone: m mass
  particule: f
  périmètre: m
  pesticide: m
  pleine lune: {is: f, head: 1 2}
  pollution: f mass
  potassium: m mass
  produit chimique: {is: m, head: 1 2}
  pyramide: f
  racine carrée: {is: f, head: 1 2}
  radiation: f count mass
  radioactivité: f mass
  réacteur: m
  réchauffement climatique: {is: m mass, head: 1 2}
  rectangle: m
  recyclage: m mass
  satellite: m
  sodium: m mass
  soufre: m mass
  soustraction: f count mass
  spécimen: m
  sphère: f
  spirale: f
  système solaire: {is: m, head: 1 2}
  théorème: m
  trou noir: {is: m, head: 1 2}
  uranium: m mass
  vaisseau spatial: {is: m, head: 1 2}
