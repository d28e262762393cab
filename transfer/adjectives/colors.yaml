# English and French adjectives: colors.
format: 1

adjectives:
  beige: beige
  black: noir
  blond: blond
  blue: bleu
  brown: marron, brun, châtain
  colorful, colored: coloré
  colorless: incolore
  crimson: cramoisi
  dark: [sombre, foncé, {fr: "noir, obscur", cost: {fr-en: 1}}]
  dark blue: bleu foncé
  dark green: vert foncé
  gold: [{fr: doré, cost: {fr-en: 1}}, en or]
  golden: doré
  gray: gris
  green: vert
  light blue: bleu clair
  navy blue: bleu marine
  orange: orange
  pale: pâle
  pink: rose
  purple, violet: violet
  red: rouge
  reddish: rougeâtre
  scarlet: écarlate
  silver, silvery: argenté
  striped: rayé
  turquoise: turquoise
  vivid: {fr: vif, cost: {fr-en: 1}}
  white: blanc
  yellow: jaune
