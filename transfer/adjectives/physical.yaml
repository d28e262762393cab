# English and French adjectives: physical.
format: 1

adjectives:
  "off": éteint
  "on": allumé
  acute: aigu
  agile, nimble: agile
  ajar: entrouvert
  ancient: {fr: "ancien, antique", cost: {fr-en: 1}}
  antique: [antique, {fr: ancien, cost: {fr-en: 2}}]
  balanced: équilibré
  bent: tordu, plié
  big:
    - grand, gros
    - fr: gros
      if_en: "(x :ARG1 (y / apple.n|cat.n|dog.n|fish.n|kiss.n|mistake.n|nose.n|problem.n|rock.n|\
        stone.n))"
      mainly: en-fr
      cost: -3
  blank: [vierge, {fr: "blanc, vide", cost: {fr-en: 1}}]
  bloody: sanglant, ensanglanté
  blurred: {fr: flou, cost: {fr-en: 2}}
  blurry: flou
  boiling: bouillant
  brand new: [flambant neuf, {fr: neuf, cost: {fr-en: 1}}]
  brief: bref
  bright:
    - brillant
    - {fr: lumineux, cost: {fr-en: 1}}
    - {fr: "vif, intelligent, clair", cost: {fr-en: 2}}
  brilliant: {fr: brillant, cost: {fr-en: 1}}
  broken: cassé, brisé, en panne
  bulky: volumineux, encombrant
  burning, scorching: brûlant
  chilly: [{fr: frais, cost: {fr-en: 2}}, frisquet]
  circular: circulaire
  close: proche
  closed: fermé, clos
  cold:
    - froid
    - {fr: avoir froid.v, if_en: "(x :ARG1 (y :class human))", cost: {en-fr: -2, fr-en: -0.3}}
  compact: compact
  cool: [{fr: frais, cost: {fr-en: 1}}, cool]
  covered: couvert, recouvert
  cracked: fissuré, fêlé
  cramped: exigu
  crooked, twisted: {fr: tordu, cost: {fr-en: 1}}
  crowded, packed: bondé
  curved: courbe
  damaged: endommagé, abîmé
  dead: {fr: à plat, mainly: fr-en}
  deafening: assourdissant
  deep: profond
  deflated: {fr: à plat, mainly: en-fr}
  dense: dense
  deserted: désert
  dim: {fr: faible, cost: {fr-en: 2}}
  disposable: jetable
  elastic: élastique
  empty: vide
  explosive: explosif
  faint: {fr: faible, cost: {fr-en: 2}}
  fast, quick, rapid: rapide
  fat: [{fr: gros, cost: {fr-en: 2}}, gras]
  filled: rempli
  firm: ferme
  fixed: fixe
  flammable: inflammable
  flat: plat
  flexible: flexible, souple
  for rent: à louer
  for sale: à vendre
  fragile: fragile
  freezing: [glacial, {fr: gelé, cost: {fr-en: 1}}]
  full: [plein, {fr: complet, cost: {fr-en: 2}}, rassasié]
  furnished: meublé
  giant: géant
  gigantic: gigantesque
  glossy: [{fr: brillant, cost: {fr-en: 2}}, {fr: luisant, cost: {fr-en: 1}}]
  handmade: fait à la main
  hard: [dur, {fr: difficile, cost: {fr-en: 1}}]
  heavy: lourd
  hidden: caché
  high: haut, élevé
  hollow: creux
  homemade: fait maison
  horizontal: horizontal
  hot:
    - chaud
    - {fr: avoir chaud.v, if_en: "(x :ARG1 (y :class human))", cost: {en-fr: -2, fr-en: -0.3}}
  huge, enormous: énorme, immense
  icy: [{fr: "glacé, glacial", cost: {fr-en: 1}}, verglacé]
  immense: {fr: immense, cost: {fr-en: 2}}
  intact: intact
  invisible: invisible
  large:
    - {fr: "grand, gros", cost: {fr-en: 1}}
    - {fr: "large, important", cost: {fr-en: 2}}
    - {fr: vaste, cost: {fr-en: 1}}
  light: [léger, {fr: clair, cost: {fr-en: 2}}]
  loaded: chargé
  locked: verrouillé, fermé à clé
  long: long
  loose: [{fr: "lâche, ample", cost: {fr-en: 1}}, desserré]
  loud: {fr: "fort, bruyant", cost: {fr-en: 1}}
  low: bas
  luminous: lumineux
  massive: [massif, {fr: énorme, cost: {fr-en: 2}}]
  medium: {fr: moyen, cost: {fr-en: 1}}
  messy, untidy: en désordre, désordonné
  microscopic: microscopique
  mighty: {fr: puissant, cost: {fr-en: 1}}
  mild: {fr: "doux, léger", cost: {fr-en: 2}}
  mixed: mixte, mélangé, mitigé
  mobile: [mobile, {fr: portable, cost: {fr-en: 1}}]
  modern: moderne
  naked: nu
  narrow: étroit
  new: nouveau, neuf
  noisy: bruyant
  old: [vieux, âgé, ancien, {fr: ancien précédent, cost: {fr-en: 1}}]
  on fire: en feu
  on sale: en solde, en vente
  opaque: opaque
  open: ouvert
  out of order: [{fr: en panne, cost: {fr-en: 1}}, hors service]
  oval: ovale
  parallel: parallèle
  pointed: pointu
  portable: portable, portatif
  pure: pur
  radioactive: radioactif
  recent: récent
  rectangular: rectangulaire
  rigid: rigide
  round: rond
  shallow: [peu profond, {fr: superficiel, cost: {fr-en: 1}}]
  sharp: [tranchant, aiguisé, {fr: "pointu, aigu", cost: {fr-en: 1}}, vif]
  shiny: [{fr: brillant, cost: {fr-en: 2}}, luisant]
  short:
    - court
    - {fr: petit, cost: {fr-en: 2}}
    - {fr: bref, cost: {fr-en: 1}}
    - {fr: petit, if_en: "(x :ARG1 (y :class human))", mainly: en-fr, cost: -4}
  shut: {fr: fermé, cost: {fr-en: 1}}
  silent: silencieux
  slight: {fr: léger, cost: {fr-en: 1}}
  slim: {fr: mince, cost: {fr-en: 1}}
  slow: lent
  small, little: petit
  sold out: [{fr: épuisé, cost: {fr-en: 2}}, {fr: complet, cost: {fr-en: 1}}]
  spacious, roomy: spacieux
  sparkling: étincelant, pétillant
  speedy: {fr: rapide, cost: {fr-en: 2}}
  spherical: sphérique
  square: carré
  stable, steady: [stable, {fr: régulier, cost: {fr-en: 1}}]
  steep: [{fr: raide, cost: {fr-en: 1}}, escarpé, abrupt]
  still, motionless: immobile
  straight: droit
  strong: fort, costaud
  swift: {fr: rapide, cost: {fr-en: 2}}
  symmetrical: symétrique
  tall:
    - {fr: grand, cost: {fr-en: 2}}
    - {fr: grand, if_fr: "(x :ARG1 (y :class human))", mainly: fr-en, cost: -1}
  thick: épais
  thin: [mince, fin, {fr: maigre, cost: {fr-en: 1}}]
  tight: serré
  tiny: minuscule
  torn: déchiré
  transparent: transparent
  tremendous: {fr: "énorme, formidable", cost: {fr-en: 2}}
  triangular: triangulaire
  uneven: {fr: inégal, cost: {fr-en: 1}}
  unlocked: déverrouillé
  unstable: instable
  upside down, inside out: à l'envers
  used, secondhand: d'occasion, usagé
  vacant: [vacant, {fr: libre, cost: {fr-en: 1}}]
  vast: vaste
  vertical: vertical
  vigorous: vigoureux
  visible: visible
  warm: [{fr: chaud, cost: {fr-en: 1}}, chaleureux]
  waterproof: imperméable, étanche
  weak: faible
  wide, broad: large
  worn: usé
  young: jeune
