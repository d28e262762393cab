# English and French adjectives: what things are like.
format: 1

adjectives:
  ablaze: {fr: en feu, mainly: en-fr}
  abysmal: exécrable
  accredited: accrédité
  adaptable: adaptable
  adhesive: adhésif
  affiliated: affilié
  air-conditioned: climatisé
  allied: allié
  amniotic: amniotique
  appalling: {fr: effroyable, mainly: fr-en}
  appetizing: appétissant
  auditory: auditif
  balmy: {fr: doux, mainly: en-fr}
  bare: {fr: dénudé, mainly: fr-en}
  believable: {fr: croyable, mainly: fr-en}
  boiling hot: {fr: brûlant, mainly: en-fr}
  boring: {fr: barbant, mainly: fr-en}
  brand new: {fr: tout neuf, mainly: fr-en}
  broken: {fr: pété, mainly: fr-en}
  bruised: contusionné
  bulletproof: pare-balles
  burning hot: {fr: brûlant, mainly: en-fr}
  caged: en cage
  catchy: entraînant
  childish: {fr: infantile, mainly: fr-en}
  chimerical: chimérique
  complete: {fr: intégral, mainly: fr-en}
  conclusive: [concluant, {fr: probant, mainly: fr-en}]
  conspicuous: voyant
  convoluted: alambiqué
  coral: corallien
  counterproductive: contre-productif
  creepy: {fr: glauque, mainly: fr-en}
  crystal clear: limpide
  cursive: cursif
  cutting-edge: {fr: de pointe, mainly: en-fr}
  daily: {fr: journalier, mainly: fr-en}
  dazzling: {fr: éclatant, mainly: fr-en}
  dead-end: sans avenir
  defenseless: {fr: sans défenses, mainly: fr-en}
  dependent: {fr: à charge, mainly: fr-en}
  deplorable: déplorable
  devoid: {fr: dénué, mainly: fr-en}
  dirt cheap: très bon marché
  disagreeable: {fr: désagréable, mainly: en-fr}
  disconcerting: déconcertant
  dotted: pointillé
  double-parked: garé en double file
  dripping wet: {fr: trempé, mainly: en-fr}
  drop-dead gorgeous: {fr: superbe, mainly: en-fr}
  duty-free: {fr: détaxé, mainly: en-fr}
  elusive: insaisissable
  enigmatic: énigmatique
  enticing: {fr: tentant, mainly: en-fr}
  equilateral: équilatéral
  equipped: {fr: muni, mainly: fr-en}
  exasperating: [horripilant, {fr: désespérant, mainly: fr-en}]
  exhaustive: exhaustif
  eye-catching: accrocheur
  fabricated: inventé de toutes pièces
  fallacious: fallacieux
  far-fetched: tiré par les cheveux
  far-reaching: de grande portée
  fast-paced: {fr: rapide, mainly: en-fr}
  favorable: {fr: propice, mainly: fr-en}
  fireproof: ignifuge
  five-star: cinq étoiles
  fluorescent: fluorescent
  formidable: redoutable
  free: {fr: gratis, mainly: fr-en}
  free of charge: {fr: gratuit, mainly: en-fr}
  freezing cold: {fr: glacé, mainly: en-fr}
  fresh out of the oven: tout juste sorti du four
  funny-looking: {fr: bizarre, mainly: en-fr}
  gluten-free: sans gluten
  handmade: {fr: fait main, mainly: fr-en}
  hard to come by: difficile à trouver
  hard-earned: durement gagné
  harmful: {fr: néfaste, mainly: fr-en}
  harsh: {fr: âpre, mainly: fr-en}
  heart-shaped: en forme de cœur
  heartbreaking: déchirant
  heartwarming: {fr: réconfortant, mainly: en-fr}
  hectic: {fr: chahuté, mainly: fr-en}
  hierarchical: hiérarchique
  high-paying: {fr: bien payé, mainly: en-fr}
  homey: {fr: accueillant, mainly: en-fr}
  hydraulic: hydraulique
  ice cold: {fr: glacé, mainly: en-fr}
  ill-timed: inopportun
  impassable: impraticable
  inaugural: inaugural
  inconclusive: peu concluant
  inexpensive: {fr: peu cher, mainly: fr-en}
  infallible: infaillible
  insoluble: insoluble
  instrumental: instrumental
  intimidating: intimidant
  irrelevant: {fr: hors-sujet, mainly: fr-en}
  junior: {fr: subalterne, mainly: fr-en}
  lawful: licite
  left-hand: {fr: gauche, mainly: en-fr}
  lesser-known: peu connu
  life-threatening: potentiellement mortel
  lifelong: de toute une vie
  little-known: {fr: peu connu, mainly: en-fr}
  long-lasting: {fr: durable, mainly: en-fr}
  lousy: {fr: naze, mainly: fr-en}
  low-paying: {fr: mal payé, mainly: en-fr}
  macabre: macabre
  meager: {fr: maigre, mainly: en-fr}
  mind-blowing: {fr: ahurissant, mainly: en-fr}
  mind-boggling: ahurissant
  miniature: miniature
  mismatched: dépareillé
  modest: {fr: modique, mainly: fr-en}
  musty: {fr: moisi, mainly: en-fr}
  needless: {fr: inutile, mainly: en-fr}
  nerve-racking: éprouvant
  non-alcoholic: sans alcool
  non-refundable: non remboursable
  non-smoking: non-fumeur
  nowhere to be found: introuvable
  occupational: {fr: professionnel, mainly: en-fr}
  odd-looking: {fr: bizarre, mainly: en-fr}
  off-limits: {fr: interdit, mainly: en-fr}
  one-time: {fr: unique, mainly: en-fr}
  opposing: adverse
  Oriental: {fr: oriental, mainly: en-fr}
  out of fashion: {fr: passé de mode, mainly: fr-en}
  out of order: {fr: hors-service, mainly: fr-en}
  outdated: {fr: suranné, mainly: fr-en}
  overcrowded: {fr: surpeuplé, mainly: en-fr}
  overflowing: débordant
  overpopulated: surpeuplé
  overpriced: {fr: trop cher, mainly: fr-en}
  oversized: [surdimensionné, {fr: sur-dimensionné, mainly: fr-en}]
  peace-loving: {fr: pacifique, mainly: en-fr}
  pickled: mariné
  piping hot: {fr: brûlant, mainly: en-fr}
  pitch black: tout noir
  pitch dark: {fr: tout noir, mainly: en-fr}
  poorly paid: mal payé
  preventable: {fr: évitable, mainly: en-fr}
  rabid: enragé
  reasonably priced: à prix raisonnable
  refurbished: remis à neuf
  renal: rénal
  reversible: réversible
  rhetorical: rhétorique
  riddled: [truffé, {fr: criblé, mainly: fr-en}]
  right-hand: {fr: droit, mainly: en-fr}
  rundown: délabré
  rural: {fr: champêtre, mainly: fr-en}
  salacious: salace
  same-sex: {fr: homosexuel, mainly: en-fr}
  scalding: {fr: brûlant, mainly: en-fr}
  scraggly: hirsute
  seaworthy: en état de naviguer
  senseless: {fr: insensé, mainly: en-fr}
  short-lived: {fr: éphémère, mainly: en-fr}
  sickening: écœurant
  smoky: enfumé
  soaking wet: {fr: trempé, mainly: en-fr}
  sooty: couvert de suie
  spoiled: {fr: avarié, mainly: fr-en}
  squeaky: grinçant
  state-of-the-art: de pointe
  sterling: sterling
  strange-looking: {fr: bizarre, mainly: en-fr}
  sudden: {fr: subit, mainly: fr-en}
  sugar-free: sans sucre
  suggestive: suggestif
  summery: estival
  tanned: {fr: hâlé, mainly: fr-en}
  tax-free: détaxé
  thermal: {fr: thermal, mainly: fr-en}
  time-consuming: chronophage
  tinted: teinté
  top secret: ultrasecret
  unconditional: inconditionnel
  undefeated: invaincu
  unexpected: {fr: inopiné, mainly: fr-en}
  unheard of: {fr: inouï, mainly: en-fr}
  unlisted: sur liste rouge
  unnatural: peu naturel
  unopened: non ouvert
  unprecedented: {fr: inédit, mainly: fr-en}
  unsaid: non dit
  unsteady: {fr: instable, mainly: en-fr}
  unstoppable: inarrêtable
  unsuitable: inadapté
  unsung: méconnu
  untimely: {fr: inopportun, mainly: en-fr}
  user-friendly: convivial
  weird-looking: {fr: bizarre, mainly: en-fr}
  well-designed: bien conçu
  well-made: bien fait
  well-paying: {fr: bien payé, mainly: en-fr}
  well-written: bien écrit
  wobbly: chancelant
