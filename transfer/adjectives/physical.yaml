# English and French adjectives: physical.
format: 1

adjectives:
  ancient: {fr: ancien, cost: {fr-en: 1}}
  big, large: grand, gros
  bitter: amer
  bright, brilliant: brillant
  broken: cassé
  clean: propre
  close: proche
  closed: fermé
  cloudy: nuageux
  cold: [froid, {fr: avoir froid.v, if_en: "(x :ARG1 (y :class human))", cost: {en-fr: -2}}]
  deep: profond
  dirty: sale
  distant: lointain
  dry: sec
  empty: vide
  fast, quick, rapid: rapide
  fat: {fr: gros, cost: {fr-en: 2}}
  firm: ferme
  flat: plat
  fragile: fragile
  fresh, cool: frais
  full: plein
  hard: [dur, {fr: difficile, cost: {fr-en: 1}}]
  heavy: lourd
  high: haut, élevé
  hot: [chaud, {fr: avoir chaud.v, if_en: "(x :ARG1 (y :class human))", cost: {en-fr: -2}}]
  huge, enormous: énorme, immense
  humid, damp: humide
  invisible: invisible
  light: léger
  long: long
  low: bas
  modern: moderne
  naked: nu
  narrow: étroit
  new: nouveau, neuf
  noisy, loud: bruyant
  old: vieux, âgé, ancien
  open: ouvert
  pure: pur
  rainy: pluvieux
  raw: cru
  recent: récent
  ripe: mûr
  round: rond
  salty: salé
  sharp: tranchant
  short: court
  silent: silencieux
  slow: lent
  small, little: petit
  smooth: lisse
  soft: doux, mou
  solid: solide
  spicy: épicé
  square: carré
  straight: droit
  strong: fort
  sunny: ensoleillé
  sweet: [sucré, {fr: doux, cost: {fr-en: 1}}]
  tall: {fr: grand, cost: {fr-en: 2}}
  thick: épais
  thin, slim: mince
  tight: serré
  tiny: minuscule
  visible: visible
  warm: {fr: chaud, cost: {fr-en: 1}}
  weak: faible
  wet: mouillé
  wide, broad: large
  wild: sauvage
  young: jeune
