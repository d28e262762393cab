# English and French nouns: plants.
format: 1

nouns:
  acorn: gland
  bamboo: bambou
  bark tree: écorce
  beech: hêtre
  birch: bouleau
  blossom, bloom: [{fr: fleur, cost: {fr-en: 1}}, floraison]
  bud: bourgeon
  cactus: cactus
  carnation: œillet
  cedar: cèdre
  cherry blossom: fleur de cerisier
  cherry tree: cerisier
  chrysanthemum: chrysanthème
  clover: trèfle
  cypress: cyprès
  daffodil: jonquille
  daisy: marguerite, pâquerette
  dandelion: pissenlit
  elm: orme
  fern: fougère
  firewood: bois de chauffage
  flora: flore
  flower bed: parterre
  flowerpot: pot de fleurs
  foliage: feuillage
  hedge: haie
  ivy: lierre
  jasmine: jasmin
  lavender: lavande
  lilac: lilas
  log: bûche, rondin
  lotus: lotus
  maple: érable
  moss: {fr: mousse, cost: {fr-en: 1}}
  nettle: ortie
  oak: chêne
  olive tree: olivier
  orange tree: oranger
  orchid: orchidée
  palm tree: palmier
  pear tree: poirier
  pine, pine tree: pin
  pod: cosse
  pollen: pollen
  poplar: peuplier
  poppy: coquelicot
  reed: roseau
  rosebush: rosier
  sap: sève
  seaweed, alga: algue
  shrub: arbuste
  sprout: [pousse, {fr: germe, cost: {fr-en: 1}}]
  stalk: {fr: tige, cost: {fr-en: 2}}
  stem: tige
  stump: souche
  sunflower: tournesol
  thistle: chardon
  thorn: épine
  tulip: tulipe
  twig: brindille
  vine: vigne
  vineyard: vignoble
  violet: violette
  willow: saule

# Nouns that are singular in one language and plural in the other.
rules:
  - en: "(x / alga.n :number sg)"
    fr: "(x / algue.n :number pl)"
    cost: {fr-en: 1}
  - en: "(x / seaweed.n :number sg)"
    fr: "(x / algue.n :number pl)"
  - en: "(x / seaweed.n :number sg :det mass)"
    fr: "(x / algue.n :number pl :det indef)"
