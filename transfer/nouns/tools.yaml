# English and French nouns: tools.
format: 1

nouns:
  adhesive tape: [{fr: scotch, cost: {fr-en: 1}}, {fr: ruban adhésif, cost: {fr-en: 2}}]
  alloy: alliage
  aluminum: aluminium
  angle: angle
  asphalt: asphalte
  barrier: barrière
  blade: [lame, {fr: brin, mainly: fr-en}, {fr: pale, mainly: fr-en}]
  blog: blog
  board:
    - planche
    - {fr: tableau, cost: {fr-en: 2}}
    - {fr: conseil, cost: {fr-en: 5}}
    - {fr: bord, cost: {fr-en: 3}}
  brass: laiton
  brick: brique
  bronze: bronze
  bubble: bulle
  bundle: [{fr: paquet, cost: {fr-en: 4}}, liasse]
  cable: câble
  cardboard: carton
  cement: ciment
  chainsaw: tronçonneuse
  charcoal: charbon de bois
  chisel: ciseau
  chunk: {fr: morceau, cost: {fr-en: 2}}
  column: colonne
  component: composant
  concrete: béton
  contact lens: [lentille de contact, {fr: lentille, cost: {fr-en: 2}}]
  copper: cuivre
  cord: [cordon, {fr: corde, cost: {fr-en: 2}}]
  crack: [fissure, {fr: craquement, mainly: fr-en}]
  crank: manivelle
  crowbar: pied-de-biche
  crystal: cristal
  drill: perceuse
  dye: teinture
  flashlight: lampe torche, lampe de poche
  fragment: fragment
  fuse: fusible
  gizmo: [{fr: machin, cost: {fr-en: 1}}, {fr: truc, cost: {fr-en: 3}}]
  glue: colle
  granite: granit
  grease: {fr: graisse, cost: {fr-en: 1}}
  grid: grille
  hacksaw: scie à métaux
  hatchet: hachette
  hook: crochet, hameçon
  ivory: ivoire
  kit: [kit, {fr: trousse, cost: {fr-en: 1}}]
  knot: nœud
  laptop: ordinateur portable
  lead: plomb
  lens: [lentille, {fr: objectif, cost: {fr-en: 4}}]
  lever: levier
  lighter: briquet
  liquid: {fr: liquide, cost: {fr-en: 1}}
  loop, curl, buckle: boucle
  material: [matériau, {fr: matière, cost: {fr-en: 1}}, {fr: matériel, cost: {fr-en: 2}}]
  mixture, mix: mélange
  mold: moisissure, moule forme
  panel: {fr: panneau, cost: {fr-en: 1}}
  pattern: [{fr: motif, cost: {fr-en: 1}}, {fr: modèle, cost: {fr-en: 1}}]
  penknife, pocketknife: canif
  petroleum: {fr: pétrole, cost: {fr-en: 1}}
  pickaxe: pioche
  pin: épingle
  pipe: tuyau, pipe
  plank: {fr: planche, cost: {fr-en: 1}}
  plaque: plaque
  plaster, cast: plâtre
  platinum: platine
  pliers: pince
  powder: poudre
  pulley: poulie
  raw material: matière première
  reel, spool: bobine
  rod: [{fr: tige, cost: {fr-en: 1}}, {fr: barre, cost: {fr-en: 1}}]
  rubber: caoutchouc
  rubber band: élastique
  rust: rouille
  safety pin: épingle de sûreté
  sandpaper: papier de verre
  saw: scie
  scaffolding: échafaudage
  scale: [{fr: échelle, cost: {fr-en: 1}}, balance, {fr: écaille, mainly: fr-en}]
  Scotch tape: scotch, ruban adhésif
  scrap: [{fr: bout, cost: {fr-en: 1}}, ferraille]
  screw: vis
  screwdriver: tournevis
  sewing machine: machine à coudre
  shears: cisaille
  shovel: pelle
  slab: dalle
  slate: ardoise
  slot: fente
  staple: agrafe
  stapler: agrafeuse
  stepladder: escabeau
  string: [ficelle, {fr: corde, cost: {fr-en: 1}}]
  strip: {fr: bande, cost: {fr-en: 3}}
  tape measure: mètre ruban
  tar: goudron
  thingy: [machin, {fr: truc, cost: {fr-en: 2}}, {fr: bidule, mainly: fr-en}]
  thread: fil
  thumbtack: punaise
  toolbox: [boîte à outils, {fr: caisse à outils, mainly: fr-en}]
  torch: torche
  triangle: triangle
  tube: tube
  varnish: vernis
  wax: cire
  wire: [{fr: fil, cost: {fr-en: 1}}, {fr: câble, cost: {fr-en: 1}}]
  wrench: [clé à molette, {fr: clé, cost: {fr-en: 1}}]
  zinc: zinc

# Nouns that are singular in one language and plural in the other.

rules:
  - en: "(x / pliers.n :number pl)"
    fr: "(x / pince.n :number sg)"
  - en: "(x / shears.n :number pl)"
    fr: "(x / cisaille.n :number sg)"
