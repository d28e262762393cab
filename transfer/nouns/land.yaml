# English and French nouns: land.
format: 1

nouns:
  abyss: abîme, gouffre
  archipelago: archipel
  bay, berry: baie
  boulder: {fr: rocher, cost: {fr-en: 1}}
  canyon: canyon
  cape: [cap, {fr: cape, cost: {fr-en: 1}}]
  cavern: caverne
  clay: argile
  clearing: clairière
  continent: continent
  coral: corail
  crater: cratère
  creek: [{fr: ruisseau, cost: {fr-en: 1}}, crique]
  dirt: [saleté, {fr: terre, cost: {fr-en: 4}}]
  dune: dune
  filth: [crasse, {fr: saleté, cost: {fr-en: 1}}]
  flow: flux, flot, débit
  foam: mousse, écume
  glacier: glacier
  gravel: gravier
  grove: bosquet
  gulf: golfe
  lagoon: lagune
  lava: lave
  mountain range: chaîne de montagnes
  North Pole: pôle Nord
  oasis: oasis
  ore: minerai
  peak: [pic, {fr: sommet, cost: {fr-en: 3}}]
  peninsula: péninsule
  pit: [fosse, {fr: noyau, cost: {fr-en: 2}}]
  plain: plaine
  prairie: prairie
  rainforest: forêt tropicale
  ravine: ravin
  reef: récif
  ridge: crête
  riverbank: [berge, {fr: rive, cost: {fr-en: 2}}]
  sea level: niveau de la mer
  seaside, seashore: bord de mer
  seawater: eau de mer
  South Pole: pôle Sud
  strait: détroit
  swamp, marsh: marais, marécage
  terrain: {fr: terrain, cost: {fr-en: 1}}
  torrent: torrent
  vegetation: végétation
  waterfall: cascade, chute d'eau
  wilderness: [{fr: désert, cost: {fr-en: 1}}, nature sauvage]
  wildlife: faune
