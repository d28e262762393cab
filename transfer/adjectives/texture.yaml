# English and French adjectives: texture.
format: 1

adjectives:
  acidic: {fr: acide, cost: {fr-en: 1}}
  bitter: amer
  boiled: bouilli
  bumpy: cahoteux
  burnt: brûlé
  canned: en conserve
  clean: propre
  cooked: cuit
  creamy: crémeux
  crisp, crispy, crunchy: croustillant, croquant
  damp: [{fr: humide, cost: {fr-en: 1}}, moite]
  dirty: sale
  dried: séché
  dry: sec
  dusty: poussiéreux
  fatty: {fr: "gras, graisseux", cost: {fr-en: 2}}
  filthy: [crasseux, {fr: sale, cost: {fr-en: 1}}]
  fluffy: duveteux, moelleux
  fluid: fluide
  fragrant: parfumé, odorant
  fresh: frais
  fried: frit
  frozen: gelé, congelé, surgelé
  greasy, oily: [{fr: gras, cost: {fr-en: 1}}, graisseux]
  grilled: grillé
  humid: humide
  iced: glacé
  juicy: juteux
  liquid: liquide
  lukewarm: tiède
  melted: fondu
  metallic: métallique
  moist: {fr: humide, cost: {fr-en: 2}}
  moldy: moisi
  muddy: boueux
  nutritious, nourishing: nutritif, nourrissant
  organic: [{fr: biologique, cost: {fr-en: 1}}, organique, bio]
  overcooked: trop cuit
  plastic: en plastique
  raw: cru
  ripe: mûr
  roast, roasted: rôti
  rotten: pourri
  rough: [rugueux, {fr: "rude, agité, approximatif", cost: {fr-en: 1}}]
  rusty: rouillé
  salty: salé
  silky: soyeux
  slippery: glissant
  smelly, stinky: malodorant, puant
  smoked: fumé
  smooth: lisse
  soaked, drenched: trempé
  soft: doux, mou
  solid: solide
  sour: aigre, acide
  spicy: épicé
  spotless: immaculé
  stained: taché
  stale: rassis
  sticky: collant, gluant
  sweet: [sucré, {fr: doux, cost: {fr-en: 1}}]
  wet: [mouillé, {fr: trempé, cost: {fr-en: 2}}]
  wooden: en bois
  woolen: en laine
