# English and French nouns: arts.
format: 1

nouns:
  acrobat: acrobate
  award: [{fr: prix, cost: {fr-en: 2}}, {fr: récompense, cost: {fr-en: 1}}]
  backstage: coulisses
  ballerina: ballerine
  box office: guichet
  calligraphy: calligraphie
  canvas: toile
  caricature: caricature
  cartoon: dessin animé
  cartoonist: dessinateur, dessinatrice
  casino: casino
  ceramic: céramique
  circus: cirque
  clown: clown
  collection: collection
  comedian: comique, humoriste
  comedy: comédie
  craft: [artisanat, {fr: métier, cost: {fr-en: 2}}]
  decoration: décoration
  design: [conception, design, {fr: motif, cost: {fr-en: 3}}]
  documentary: documentaire
  drama: drame
  DVD: DVD
  easel: chevalet
  engraving: gravure
  executive: {fr: cadre, cost: {fr-en: 1}}
  exhibit: [{fr: exposition, cost: {fr-en: 1}}, {fr: pièce, cost: {fr-en: 4}}]
  exhibition: exposition
  fad, craze: [{fr: mode, cost: {fr-en: 1}}, engouement]
  fashion: mode
  festival: festival
  filming: tournage
  filmmaker, film director: réalisateur, réalisatrice, cinéaste
  frame: [cadre, {fr: monture, mainly: fr-en}]
  fresco: fresque
  front desk: [{fr: réception, cost: {fr-en: 1}}, {fr: accueil, mainly: fr-en, cost: 1}]
  gallery: galerie
  genre: {fr: genre, cost: {fr-en: 2}}
  horror movie, horror film: film d'horreur
  intermission: entracte
  juggler: jongleur, jongleuse
  kite: cerf-volant
  leisure: {fr: loisir, cost: {fr-en: 1}}
  memorial: mémorial
  monument: monument
  movie star: vedette de cinéma, star de cinéma
  oil painting: peinture à l'huile
  origami: origami
  ornament: ornement
  paint: {fr: peinture, cost: {fr-en: 1}}
  paintbrush: pinceau
  parody: parodie
  performer: [{fr: artiste, cost: {fr-en: 1}}, {fr: interprète, cost: {fr-en: 1}}]
  photography: {fr: photographie, cost: {fr-en: 1}}
  play:
    - {fr: pièce, cost: {fr-en: 3}}
    - pièce de théâtre
    - fr: pièce
      if_fr: "(v / jouer.v|écrire.v|répéter.v :ARG2 x)"
      mainly: fr-en
      cost: -1
  playwright, dramatist: dramaturge
  poker: poker
  portrait: portrait
  pottery: poterie
  premiere: avant-première
  puppet: marionnette
  puzzle: [puzzle, {fr: énigme, cost: {fr-en: 2}}, casse-tête]
  reception: réception
  replica: réplique
  satire: satire
  scenario: scénario
  screenwriter: scénariste
  script: {fr: scénario, cost: {fr-en: 1}}
  sculptor: sculpteur, sculptrice
  sculpture: sculpture
  self-portrait: autoportrait
  selfie: selfie
  series: série
  snapshot: [{fr: cliché, cost: {fr-en: 1}}, {fr: photo, cost: {fr-en: 4}}]
  snowman: bonhomme de neige
  soap opera: feuilleton
  stage:
    - {fr: scène, cost: {fr-en: 1}}
    - {fr: étape, cost: {fr-en: 1}}
    - {fr: stade, cost: {fr-en: 1}}
  statue: statue
  studio: studio
  stuntman: cascadeur
  thriller: thriller
  trailer: [remorque, bande-annonce, {fr: caravane, cost: {fr-en: 1}}]
  watercolor: aquarelle
  web: [{fr: toile, cost: {fr-en: 2}}, web]
  western: western
  work of art, artwork: [œuvre d'art, {fr: œuvre, cost: {fr-en: 1}}]

# Nouns that are singular in one language and plural in the other.

rules:
  - en: "(x / backstage.n :number sg)"
    fr: "(x / coulisses.n :number pl)"
  - en: "(x / backstage.n :number sg :det mass)"
    fr: "(x / coulisses.n :number pl :det indef)"
