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
  clean out: {fr: vider, cost: {fr-en: 1}}
  clean up: [{fr: nettoyer, cost: {fr-en: 1}}, {fr: ranger, cost: {fr-en: 2}}]
  cook:
    - cuisiner, faire la cuisine
    - {fr: faire cuire, cost: {fr-en: 1}}
    - {fr: préparer, cost: {fr-en: 1}}
    - {fr: cuire, cost: {fr-en: 1}}
  cough: tousser
  cure, heal: guérir
  dance: danser
  do again: refaire
  do away: {fr: supprimer, cost: {fr-en: 2}}
  do business: faire des affaires
  do good: faire du bien
  do harm: {fr: faire du mal, cost: {fr-en: 1}}
  do over: {fr: refaire, cost: {fr-en: 2}}
  do the cooking: {fr: faire la cuisine, cost: {fr-en: 1}}
  do the dishes, wash the dishes, wash up: faire la vaisselle
  do the housework: faire le ménage
  do the laundry: faire la lessive
  do the shopping: {fr: faire les courses, cost: {fr-en: 1}}
  draw:
    - dessiner
    - {fr: tirer, cost: {fr-en: 1}}
    - {fr: tracer, cost: {fr-en: 1}}
    - {fr: attirer, cost: {fr-en: 1}}
  dress: [habiller, {fr: s'habiller, cost: {fr-en: 1}}, vêtir]
  dress up: [se déguiser, {fr: s'habiller, cost: {fr-en: 2}}]
  drink: boire
  drink up: {fr: boire, only: en-fr}
  dry: sécher
  dry off: [{fr: sécher, cost: {fr-en: 1}}, se sécher]
  dry up: s'assécher
  eat: manger
  eat breakfast:
    - {fr: prendre le petit déjeuner, cost: {fr-en: 1}}
    - {fr: petit-déjeuner, cost: {fr-en: 1}}
  eat dinner: [{fr: dîner, cost: {fr-en: 2}}, souper]
  eat out: manger dehors, manger au restaurant
  eat up: {fr: manger, only: en-fr}
  fall asleep: s'endormir
  feed: nourrir, donner à manger
  feed on: se nourrir
  fish: pêcher
  have:
    - {fr: disposer de, cost: {en-fr: 1}}
    - fr: prendre
      if_en: "(x :ARG2 (y / bath.n|beer.n|coffee.n|drink.n|shower.n|tea.n))"
      only: en-fr
      cost: -2
  have breakfast: [prendre le petit déjeuner, petit-déjeuner, {fr: déjeuner, cost: {fr-en: 2}}]
  have dinner, dine: dîner
  have lunch, eat lunch: déjeuner
  have supper: [{fr: dîner, cost: {fr-en: 2}}, {fr: souper, cost: {fr-en: 1}}]
  hunt: chasser
  iron: repasser
  live:
    - vivre, habiter
    - fr: habiter
      if_en: "(x :ARG1-of (p / near.prep|next_to.prep|far_from.prep))"
      only: en-fr
      cost: -3
  live in: {fr: habiter, cost: {fr-en: 1}}
  live on: vivre de
  paint: peindre
  plant: planter
  play:
    - jouer
    - fr: jouer de
      if_en: "(x :ARG2 (y / guitar.n|instrument.n|piano.n|violin.n))"
      if_fr: "(x :ARG2 (y / guitare.n|instrument.n|piano.n|violon.n))"
      cost: -3
    - fr: jouer à
      if_en: "(x :ARG2 (y / baseball.n|chess.n|football.n|game.n|golf.n|hockey.n|soccer.n|\
        tennis.n))"
      if_fr: "(x :ARG2 (y / baseball.n|échecs.n|football.n|golf.n|hockey.n|jeu.n|tennis.n))"
      cost: -3
  prepare: [préparer, {fr: se préparer, cost: {fr-en: 1}}, s'apprêter]
  prepare for: {fr: se préparer, cost: {fr-en: 2}}
  put away, tidy, tidy up: ranger
  put on: [{fr: mettre, cost: {fr-en: 1}}, enfiler]
  put to bed: coucher enfant
  rest: se reposer, reposer
  sew: coudre
  shave: raser, se raser
  sing: chanter
  sleep: dormir, coucher
  sleep in, sleep late: faire la grasse matinée
  smoke: fumer
  sneeze: éternuer
  snore: ronfler
  swallow: avaler
  sweep: balayer
  take off: [{fr: retirer, cost: {fr-en: 2}}, enlever, décoller, ôter]
  wait: attendre, patienter
  wait for: {fr: attendre, cost: {fr-en: 1}}
  wait on: {fr: servir, cost: {fr-en: 2}}
  wake: [{fr: réveiller, cost: {fr-en: 1}}, {fr: se réveiller, cost: {fr-en: 1}}]
  wake up: réveiller, se réveiller, s'éveiller
  wash: laver, se laver
  wash away: {fr: emporter, cost: {fr-en: 2}}
  water: arroser
  wear:
    - {fr: porter, cost: {fr-en: 2}}
    - {fr: mettre, only: en-fr, cost: 1}
    - fr: porter
      if_fr: "(x :ARG2 (y / bague.n|botte.n|casque.n|casquette.n|chapeau.n|chaussette.n|\
        chaussure.n|chemise.n|collier.n|costume.n|cravate.n|gant.n|jean.n|jupe.n|kimono.n|\
        lunettes.n|maillot.n|manteau.n|maquillage.n|masque.n|montre.n|pantalon.n|parfum.n|\
        perruque.n|pull.n|pyjama.n|robe.n|short.n|uniforme.n|veste.n|vêtement.n|écharpe.n))"
      only: fr-en
      cost: -1
  wipe out: anéantir
  wipe, wipe off, wipe up: essuyer
