# English and French nouns: arts.
format: 1

nouns:
  canvas: toile
  casino: casino
  circus: cirque
  clown: clown
  collection: collection
  comedy: comédie
  decoration: décoration
  documentary: documentaire
  drama: drame
  DVD: DVD
  exhibition: exposition
  fashion: mode
  festival: festival
  frame: cadre
  gallery: galerie
  kite: cerf-volant
  leisure: loisir
  paint: {fr: peinture, cost: {fr-en: 1}}
  photography: photographie
  play: [pièce de théâtre, {fr: pièce, cost: {fr-en: 2}}]
  poker: poker
  portrait: portrait
  puzzle: [puzzle, {fr: énigme, cost: {fr-en: 1}}, casse-tête]
  reception: réception
  script: scénario
  sculpture: sculpture
  selfie: selfie
  series: série
  snowman: bonhomme de neige
  stage:
    - {fr: scène, cost: {fr-en: 1}}
    - {fr: étape, cost: {fr-en: 1}}
    - {fr: stade, cost: {fr-en: 1}}
  statue: statue
  studio: studio
  web: [{fr: toile, cost: {fr-en: 1}}, web]
