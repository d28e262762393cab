# English and French nouns: tools.
format: 1

nouns:
  angle: angle
  barrier: barrière
  blog: blog
  board, plank: planche
  brick: brique
  bubble: bulle
  cable: câble
  cardboard: carton
  chainsaw: tronçonneuse
  column: colonne
  contact lens: [lentille de contact, {fr: lentille, cost: {fr-en: 1}}]
  copper: cuivre
  crack: fissure
  drill: perceuse
  flashlight: lampe de poche, lampe torche
  fuse: fusible
  glue: colle
  hook: crochet, hameçon
  knot: nœud
  laptop: ordinateur portable
  lead: plomb
  lens: [lentille, {fr: objectif, cost: {fr-en: 3}}]
  lighter: briquet
  liquid: liquide
  loop: boucle
  material: [matériau, {fr: matière, cost: {fr-en: 1}}, {fr: matériel, cost: {fr-en: 1}}]
  mixture, mix: mélange
  pattern: [{fr: motif, cost: {fr-en: 1}}, {fr: modèle, cost: {fr-en: 1}}]
  pin: épingle
  pipe: tuyau, pipe
  powder: poudre
  saw: scie
  scale: [{fr: échelle, cost: {fr-en: 1}}, balance]
  screw: vis
  screwdriver: tournevis
  shovel: pelle
  stapler: agrafeuse
  string: [ficelle, {fr: corde, cost: {fr-en: 1}}]
  thread: fil
  toolbox: boîte à outils
  triangle: triangle
  tube: tube
  wire: [{fr: fil, cost: {fr-en: 1}}, {fr: câble, cost: {fr-en: 1}}]
