# English and French verbs: daily life.
format: 1

verbs:
  bark: aboyer
  bite: mordre
  bleed: saigner
  breathe: respirer
  brood: couver
  brush: brosser
  clean: nettoyer
  cook: cuisiner
  cough: tousser
  dance: danser
  draw: dessiner
  dress: habiller, s'habiller
  drink: boire
  dry: sécher
  eat: manger
  fall asleep: s'endormir
  feed: nourrir
  fish: pêcher
  have dinner, dine: dîner
  have lunch: déjeuner
  heal, cure: guérir
  hunt: chasser
  iron: repasser
  live: habiter, vivre
  live in: {fr: habiter, cost: {fr-en: 1}}
  paint: peindre
  plant: planter
  play:
    - jouer
    - fr: jouer de
      if_en: "(x :ARG2 (y / guitar.n|instrument.n|piano.n|violin.n))"
      if_fr: "(x :ARG2 (y / guitare.n|instrument.n|piano.n|violon.n))"
      cost: -3
    - fr: jouer à
      if_en: "(x :ARG2 (y / baseball.n|chess.n|football.n|game.n|golf.n|hockey.n|soccer.n|tennis.n))"
      if_fr: "(x :ARG2 (y / baseball.n|échecs.n|football.n|golf.n|hockey.n|jeu.n|tennis.n))"
      cost: -3
  prepare: préparer, se préparer
  put away, tidy: ranger
  put on: {fr: mettre, cost: {fr-en: 1}}
  rest: se reposer
  sew: coudre
  shave: raser, se raser
  sing: chanter
  sleep: dormir
  smoke: fumer
  sneeze: éternuer
  snore: ronfler
  swallow: avaler
  sweep: balayer
  take off: enlever, décoller
  wait: attendre
  wait for: {fr: attendre, cost: {fr-en: 1}}
  wake up, wake: réveiller, se réveiller
  wash: laver, se laver
  water: arroser
  wear:
    - {fr: porter, cost: {fr-en: 1}}
    - fr: porter
      if_fr: "(x :ARG2 (y / chapeau.n|chaussure.n|chemise.n|cravate.n|lunettes.n|manteau.n|robe.n))"
      only: fr-en
      cost: -2
  wipe: essuyer
