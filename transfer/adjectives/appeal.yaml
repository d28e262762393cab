# English and French adjectives: appeal.
format: 1

adjectives:
  adorable: adorable
  attractive: attirant, séduisant, attrayant
  beautiful: [beau, {fr: magnifique, cost: {fr-en: 2}}]
  charming: charmant
  classy: {fr: "élégant, chic", cost: {fr-en: 2}}
  comfortable: confortable, à l'aise
  cozy: [douillet, {fr: confortable, cost: {fr-en: 1}}]
  cute: mignon
  delicious: délicieux
  delightful: [{fr: délicieux, cost: {fr-en: 1}}, {fr: charmant, cost: {fr-en: 2}}]
  elegant: élégant
  exquisite: exquis
  fancy: [chic, {fr: sophistiqué, cost: {fr-en: 1}}]
  fashionable, trendy: à la mode, branché
  glorious: glorieux
  gorgeous: {fr: "magnifique, superbe, splendide", cost: {fr-en: 1}}
  grand: [{fr: grand, cost: {fr-en: 2}}, grandiose]
  handsome, good-looking: {fr: beau, cost: {fr-en: 1}}
  hideous: hideux
  lovely:
    - {fr: charmant, cost: {fr-en: 1}}
    - ravissant
    - {fr: adorable, cost: {fr-en: 1}}
    - {fr: joli, cost: {fr-en: 2}}
  luxurious: luxueux
  magnificent: magnifique
  majestic: majestueux
  neat: [soigné, {fr: ordonné, cost: {fr-en: 1}}, rangé]
  old-fashioned: démodé, vieux jeu
  picturesque: pittoresque
  pretty: joli
  sexy: sexy
  splendid: splendide
  stunning, dazzling: éblouissant, époustouflant
  stylish, chic: {fr: "élégant, chic", cost: {fr-en: 1}}
  sublime: sublime
  superb: superbe
  tasteless, bland: fade, insipide
  tasty: [savoureux, {fr: délicieux, cost: {fr-en: 2}}]
  tidy: [ordonné, {fr: "soigné, rangé", cost: {fr-en: 1}}]
  ugly: laid, moche
