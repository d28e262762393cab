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
  clean out: {fr: vider, cost: {en-fr: -0.7, fr-en: 1}}
  clean up:
    - {fr: nettoyer, cost: {en-fr: -0.7, fr-en: 1}}
    - {fr: ranger, cost: {en-fr: -0.7, fr-en: 2}}
  cook:
    - cuisiner
    - {fr: faire la cuisine, cost: {fr-en: -0.3}}
    - {fr: "faire cuire, préparer, cuire", cost: {fr-en: 1}}
    - fr: préparer
      if_en: "(x :ARG2 (y / breakfast.n|dinner.n|lunch.n|meal.n|supper.n))"
      mainly: en-fr
      cost: -6
  cough: tousser
  cure: guérir
  dance: danser
  dine: {fr: dîner, cost: {fr-en: 1}}
  draw:
    - dessiner
    - {fr: tirer, cost: {fr-en: 1}}
    - {fr: tracer, cost: {fr-en: 1}}
    - {fr: attirer, cost: {fr-en: 1}}
    - {fr: dégainer, mainly: fr-en}
  dress:
    - habiller
    - {fr: s'habiller, cost: {fr-en: 0.7}}
    - vêtir
    - {fr: se vêtir, mainly: fr-en, cost: -0.3}
  dress up:
    - {fr: se déguiser, cost: {en-fr: -0.7, fr-en: -0.3}}
    - {fr: s'habiller, cost: {en-fr: -0.7, fr-en: 1.7}}
  drink: boire
  drink up: {fr: boire, mainly: en-fr, cost: -0.7}
  dry: sécher
  dry off:
    - {fr: sécher, cost: {en-fr: -0.7, fr-en: 1}}
    - {fr: se sécher, cost: {en-fr: -0.7, fr-en: -0.3}}
  dry up: {fr: s'assécher, cost: {en-fr: -0.7, fr-en: -0.3}}
  eat: manger, bouffer
  eat breakfast:
    - {fr: prendre le petit déjeuner, cost: {en-fr: -1, fr-en: 0.7}}
    - {fr: petit-déjeuner, cost: {en-fr: -1, fr-en: 1}}
  eat dinner: [{fr: dîner, cost: {en-fr: -1, fr-en: 2}}, {fr: souper, cost: {en-fr: -1}}]
  eat out: [manger dehors, {fr: manger au restaurant, cost: {fr-en: -0.3}}]
  eat up: {fr: manger, mainly: en-fr, cost: -0.7}
  fall asleep: {fr: s'endormir, cost: {en-fr: -1, fr-en: -0.3}}
  feed: [nourrir, {fr: donner à manger, cost: {fr-en: -0.3}}]
  feed on: {fr: se nourrir, cost: {en-fr: -1, fr-en: -0.3}}
  fish: pêcher
  go back to sleep, fall back asleep: {fr: se rendormir, cost: -0.3}
  have:
    - {fr: disposer de, mainly: fr-en, cost: -0.3}
    - fr: prendre
      if_en: "(x :ARG2 (y / bath.n|beer.n|coffee.n|drink.n|shower.n|tea.n))"
      unless_en: ["(x :polarity -)", "(y :quant q)"]
      mainly: en-fr
      cost: -2
  have breakfast:
    - {fr: prendre le petit déjeuner, cost: -0.3}
    - {fr: petit-déjeuner, cost: {en-fr: -0.3}}
    - {fr: déjeuner, cost: {en-fr: -0.3, fr-en: 2}}
  have dinner: {fr: dîner, cost: {en-fr: -0.3}}
  have lunch, eat lunch: {fr: déjeuner, cost: {en-fr: -0.3}}
  have supper:
    - {fr: dîner, cost: {en-fr: -0.3, fr-en: 2}}
    - {fr: souper, cost: {en-fr: -0.3, fr-en: 1}}
  heal: [{fr: guérir, cost: {fr-en: 1}}, cicatriser]
  hunt: chasser
  iron: repasser
  lace, lace up: lacer
  live:
    - vivre, habiter
    - fr: habiter
      if_en: "(x :ARG1-of (p / near.prep|next_to.prep|far_from.prep))"
      mainly: en-fr
      cost: -3
  live in: {fr: habiter, cost: {fr-en: 1}}
  live on:
    - fr: vivre de
      cost: -0.3
      unless_en: "(x :ARG2 (y / floor.n|street.n|island.n|farm.n|earth.n|planet.n|coast.n|campus.n|\
        boat.n|hill.n|moon.n|land.n|avenue.n|side.n|outskirts.n|road.n))"
  lounge, bask: {fr: se prélasser, cost: {fr-en: -0.3}}
  paint: peindre
  plant: planter
  play:
    - jouer
    - fr: jouer de
      if_en: "(x :ARG2 (y / guitar.n|instrument.n|piano.n|violin.n))"
      if_fr: "(x :ARG2 (y / guitare.n|instrument.n|piano.n|violon.n))"
      cost: {en-fr: -3, fr-en: -3.3}
    - fr: jouer à
      if_en: "(x :ARG2 (y / baseball.n|chess.n|football.n|game.n|golf.n|hockey.n|soccer.n|\
        tennis.n))"
      if_fr: "(x :ARG2 (y / baseball.n|échecs.n|football.n|golf.n|hockey.n|jeu.n|tennis.n))"
      cost: {en-fr: -3, fr-en: -3.3}
  prepare:
    - préparer
    - {fr: se préparer, cost: {fr-en: 0.7}}
    - {fr: "s'apprêter, se disposer", cost: {fr-en: -0.3}}
  prepare for: {fr: se préparer, cost: {en-fr: -1, fr-en: 1.7}}
  put away: [ranger, {fr: enfermer, cost: {fr-en: 1}}]
  put on: [{fr: mettre, cost: {fr-en: 1}}, enfiler]
  put to bed: {fr: coucher enfant, cost: {en-fr: -0.3}}
  redecorate: redécorer
  rest: [{fr: se reposer, cost: {fr-en: -0.3}}, reposer]
  sew: coudre
  shave: [raser, {fr: se raser, cost: {fr-en: -0.3}}]
  sing: chanter
  sleep: dormir, coucher, pioncer
  sleep in: {fr: faire la grasse matinée, cost: {fr-en: -0.3}}
  sleep late: {fr: faire la grasse matinée, cost: {en-fr: -1, fr-en: 0.7}}
  smoke: fumer
  sneeze: éternuer
  snooze: [{fr: faire un somme, cost: {fr-en: -0.3}}, roupiller]
  snore: ronfler
  swallow: [avaler, gober, {fr: ravaler, mainly: fr-en}]
  sweep: balayer
  take off: [{fr: retirer, cost: {fr-en: 2}}, enlever, décoller, ôter]
  tidy, tidy up: {fr: ranger, cost: {fr-en: 1}}
  wait: attendre, patienter
  wait for: {fr: attendre, cost: {en-fr: -0.3, fr-en: 1}}
  wait on: {fr: servir, cost: {en-fr: -0.3, fr-en: 2}}
  wake: [{fr: réveiller, cost: {fr-en: 1}}, {fr: se réveiller, cost: {fr-en: 0.7}}]
  wake up:
    - {fr: réveiller, cost: {en-fr: -0.7}}
    - {fr: se réveiller, cost: {en-fr: -0.7, fr-en: -0.3}}
    - {fr: s'éveiller, cost: {en-fr: -0.7, fr-en: -0.3}}
  wash: [laver, {fr: se laver, cost: {fr-en: -0.3}}]
  wash away: {fr: emporter, cost: {en-fr: -0.7, fr-en: 2}}
  wash the dishes: {fr: faire la vaisselle, cost: {en-fr: -1, fr-en: 0.7}}
  wash up: {fr: faire la vaisselle, cost: {en-fr: -0.7, fr-en: 1.7}}
  water: arroser
  wear:
    - porter
    - {fr: mettre, mainly: en-fr, cost: 1}
    - {fr: revêtir, cost: {en-fr: 1}}
    - fr: porter
      if_fr: "(x :ARG2 (y / bague.n|botte.n|casque.n|casquette.n|chapeau.n|chaussette.n|\
        chaussure.n|chemise.n|collier.n|costume.n|cravate.n|gant.n|jean.n|jupe.n|kimono.n|\
        lunettes.n|maillot.n|manteau.n|maquillage.n|masque.n|montre.n|pantalon.n|parfum.n|\
        perruque.n|pull.n|pyjama.n|robe.n|short.n|uniforme.n|veste.n|vêtement.n|écharpe.n))"
      mainly: fr-en
      cost: -1
  wipe out: {fr: anéantir, cost: {en-fr: -0.7}}
  wipe, wipe off, wipe up: essuyer
