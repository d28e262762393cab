# English and French adjectives: judgment.
format: 1

adjectives:
  additional, extra: supplémentaire
  amazing: étonnant
  attractive: attirant
  available: disponible
  awful: affreux
  bad: mauvais
  beautiful, handsome: beau
  boring: ennuyeux
  charming: charmant
  cheap: bon marché
  clear: clair
  comfortable: confortable
  common: commun, courant
  complex: complexe
  complicated: compliqué
  correct: correct
  cute: mignon
  dangerous: dangereux
  dear: {fr: cher, cost: {fr-en: 1}}
  delicious: délicieux
  difficult: difficile
  disgusting: dégoûtant
  easy: facile
  effective, efficient: efficace
  elegant: élégant
  essential: essentiel
  exact: exact
  excellent: excellent
  exciting: passionnant
  expensive: cher, coûteux
  fair: juste
  false: faux
  familiar: familier
  fantastic: fantastique
  fascinating: fascinant
  favorite: préféré, favori
  funny: drôle, amusant
  good: bon
  great: [génial, formidable, {fr: grand, cost: {fr-en: 2}}]
  horrible: horrible
  illegal: illégal
  important: important
  impossible: impossible
  incredible, unbelievable: incroyable
  interesting: intéressant
  legal: légal
  likely, probable: probable
  logical: logique
  magnificent: magnifique
  natural: naturel
  necessary: nécessaire
  negative: négatif
  normal: normal
  obvious: évident
  ordinary: ordinaire
  painful: douloureux
  perfect: parfait
  pleasant: agréable
  positive: positif
  possible: possible
  powerful: puissant
  practical, convenient: pratique
  precious: précieux
  precise, accurate: précis
  pretty: joli
  rare: rare
  real: [réel, {fr: vrai, cost: {fr-en: 1}}]
  reliable: fiable
  ridiculous: ridicule
  right:
    - {fr: correct, cost: {fr-en: 1}}
    - {fr: bon, cost: {fr-en: 1}}
    - {fr: avoir raison.v, if_en: "(x :ARG1 (y :class human))", cost: {en-fr: -4}}
  safe: {fr: sûr, cost: {fr-en: 1}}
  simple: simple
  special: spécial
  strange, odd, weird: étrange, bizarre
  sufficient: suffisant
  surprising: surprenant
  terrible: terrible
  true: vrai
  ugly: laid
  unexpected: inattendu
  unfair: injuste
  unique: unique
  unlikely: improbable
  unpleasant: désagréable
  unusual: inhabituel
  urgent: urgent
  useful: utile
  useless: inutile
  usual: habituel
  violent: violent
  wonderful: merveilleux
  wrong:
    - {fr: faux, cost: {fr-en: 1}}
    - {fr: mauvais, cost: {fr-en: 1}}
    - {fr: avoir tort.v, if_en: "(x :ARG1 (y :class human))", cost: {en-fr: -3}}
