# English and French verbs: moving about.
format: 1

verbs:
  back away: {fr: reculer, mainly: en-fr, cost: -1}
  back down: {fr: céder, mainly: en-fr, cost: -1}
  back out: {fr: se retirer, mainly: en-fr, cost: -1}
  barge in: {fr: faire irruption, mainly: en-fr, cost: -1}
  bend forward: {fr: se pencher en avant, mainly: en-fr, cost: -1}
  brush against: {fr: frôler, cost: {en-fr: -1}}
  chase after: {fr: courir après, mainly: en-fr, cost: -1}
  climb down: {fr: descendre, mainly: en-fr, cost: -1}
  climb into: {fr: monter dans, mainly: en-fr, cost: -1}
  climb over: {fr: escalader, mainly: en-fr, cost: -1}
  come along with: {fr: accompagner, mainly: en-fr, cost: -1}
  come back: {fr: revenir, mainly: fr-en, cost: -0.3}
  come from: {fr: émaner, mainly: fr-en}
  crawl with: {fr: grouiller de, cost: -1, if_en: "(x :progressive +)"}
  crop up: {fr: survenir, mainly: en-fr, cost: -1}
  cross paths: {fr: se croiser, cost: {en-fr: -1, fr-en: -0.3}}
  drive at:
    - fr: vouloir dire
      mainly: en-fr
      cost: -1
      if_en: ["(x :progressive +)", "(x :ARG2 (y / what.pron))"]
  drive back: {fr: rentrer en voiture, cost: -1}
  drive drunk: {fr: conduire en état d'ivresse, cost: -1}
  drive fast: {fr: rouler vite, cost: {en-fr: -0.3, fr-en: -1}}
  drive off: {fr: démarrer, mainly: en-fr, cost: -1}
  drop a line: {fr: écrire à, mainly: en-fr, cost: -1}
  drop dead: {fr: tomber raide mort, cost: -1}
  drop it: {fr: laisser tomber, mainly: en-fr, cost: -1.8}
  fall back on: {fr: se rabattre, cost: {en-fr: -1, fr-en: -0.3}}
  fall flat: {fr: tomber à plat, cost: -1}
  fall ill: {fr: tomber malade, cost: {en-fr: -1, fr-en: 3}}
  fall out with: {fr: se brouiller, cost: {en-fr: -1, fr-en: -0.3}}
  fall to pieces: {fr: tomber en morceaux, mainly: en-fr, cost: -1}
  flock: {fr: affluer, mainly: en-fr}
  fly back: {fr: rentrer en avion, cost: -1}
  fly by: {fr: filer, mainly: en-fr, cost: -1}
  fly off: {fr: s'envoler, mainly: en-fr, cost: -1}
  follow suit: {fr: faire de même, cost: {en-fr: -1, fr-en: 1}}
  follow through: {fr: aller jusqu'au bout, cost: -1}
  gang up: {fr: se liguer, cost: {en-fr: -1, fr-en: -0.3}}
  gather around: {fr: se rassembler, mainly: en-fr, cost: -1}
  go into: {fr: rentrer dans, mainly: fr-en, cost: -0.7}
  go near: {fr: s'approcher, mainly: en-fr, cost: -1}
  head back: {fr: rentrer, mainly: en-fr, cost: -1}
  head home: {fr: rentrer, mainly: en-fr, cost: -1}
  head out: {fr: partir, mainly: en-fr, cost: -1}
  head toward: {fr: se diriger, mainly: en-fr, cost: -1}
  hurry away: {fr: partir précipitamment, mainly: en-fr, cost: -1}
  hurry back: {fr: revenir vite, cost: {en-fr: -1, fr-en: 3}}
  hurry home: {fr: rentrer vite, cost: {en-fr: -1, fr-en: 3}}
  hurry off: {fr: partir précipitamment, cost: -1}
  hurry out: {fr: sortir précipitamment, mainly: en-fr, cost: -1}
  jump at:
    - fr: sauter sur
      cost: {en-fr: -1, fr-en: 3}
      if_en: "(x :ARG2 (y / chance.n|opportunity.n|offer.n))"
  jump for joy: {fr: sauter de joie, cost: -1}
  jump in: {fr: sauter dedans, cost: -1}
  jump out: {fr: sauter de, cost: {en-fr: -1, fr-en: 3}}
  jump over: {fr: sauter par-dessus, cost: -0.5}
  jump rope: {fr: sauter à la corde, cost: -1}
  jump to conclusions: {fr: tirer des conclusions hâtives, cost: -1}
  lag behind: {fr: être à la traîne, cost: -1}
  lay aside: {fr: mettre de côté, mainly: en-fr, cost: -1}
  lay eggs: {fr: pondre des œufs, cost: {en-fr: -1}}
  lay out: {fr: étaler, mainly: en-fr, cost: -1}
  lead the way: {fr: montrer le chemin, cost: {en-fr: -1, fr-en: 3}}
  lean against: {fr: s'appuyer contre, cost: -1}
  lean back: {fr: se pencher en arrière, cost: -1}
  lean forward: {fr: se pencher en avant, cost: -1}
  lean out: {fr: se pencher dehors, cost: {en-fr: -1, fr-en: 3}}
  lean over: {fr: se pencher, mainly: en-fr, cost: -1}
  lie ahead: {fr: être à venir, cost: {en-fr: -1, fr-en: 3}}
  lie low: {fr: se faire discret, cost: {en-fr: -1, fr-en: 3}}
  lie still: {fr: rester immobile, cost: {en-fr: -1, fr-en: 3}}
  line something up: {fr: aligner, mainly: en-fr, cost: -1}
  move along: {fr: circuler, mainly: en-fr, cost: -1}
  move around: {fr: se déplacer, mainly: en-fr, cost: -1}
  move into: {fr: emménager dans, cost: -1}
  move on to: {fr: passer à, cost: {en-fr: -1, fr-en: 0.5}}
  move out of the way: {fr: s'écarter, mainly: en-fr, cost: -1}
  move up: {fr: avancer, mainly: en-fr, cost: -1}
  pass down: {fr: transmettre, mainly: en-fr, cost: -1}
  pass for: {fr: passer pour, cost: -0.3}
  pass up: {fr: laisser passer, cost: {en-fr: -1}}
  pop in: {fr: passer, mainly: en-fr, cost: -1}
  pop up: {fr: surgir, mainly: en-fr, cost: -1}
  pour in: {fr: affluer, mainly: en-fr, cost: -1}
  reach for: {fr: attraper, mainly: en-fr, cost: -1}
  reach out: {fr: tendre la main, cost: -1}
  reach out to: {fr: contacter, mainly: en-fr, cost: -1}
  roll in: {fr: affluer, cost: {en-fr: -1}}
  rush in: {fr: entrer précipitamment, cost: -1}
  rush off: {fr: partir précipitamment, mainly: en-fr, cost: -1}
  rush out: {fr: sortir précipitamment, cost: -1}
  sail away: {fr: s'éloigner, mainly: en-fr, cost: -1}
  scoot over: {fr: se pousser, mainly: en-fr, cost: -1}
  show around place: {fr: faire visiter, mainly: en-fr, cost: -1}
  show up: {fr: se présenter venir, mainly: fr-en, cost: 0.5}
  sit around: {fr: rester assis, cost: {en-fr: -1, fr-en: 3}}
  sit back: {fr: se détendre, mainly: en-fr, cost: -1}
  sit for:
    - {fr: passer, mainly: en-fr, cost: -1, if_en: "(x :ARG2 (y / exam.n|test.n|examination.n))"}
  sit tight: {fr: patienter, mainly: en-fr, cost: -1}
  sit up straight: {fr: se tenir droit, mainly: en-fr, cost: -1}
  speed away: {fr: filer, mainly: en-fr, cost: -1}
  speed past: {fr: dépasser, mainly: en-fr, cost: -1}
  split off: {fr: se détacher, mainly: en-fr, cost: -1}
  spread out: [{fr: se disperser, mainly: en-fr, cost: -1}, {fr: étaler, mainly: en-fr, cost: -1.3}]
  spring up: {fr: surgir, mainly: en-fr, cost: -1}
  stand a chance: {fr: avoir une chance, cost: {en-fr: -1, fr-en: 3}}
  stand firm: {fr: tenir bon, mainly: en-fr, cost: -1}
  stand guard: {fr: monter la garde, mainly: en-fr, cost: -1}
  stand in for: {fr: remplacer, mainly: en-fr, cost: -1}
  stand in the way: {fr: faire obstacle, cost: -1}
  stand someone up: {fr: poser un lapin, cost: -1}
  stand trial: {fr: passer en jugement, cost: -1}
  step inside: {fr: entrer, mainly: en-fr, cost: -1}
  step into: {fr: entrer, mainly: en-fr, cost: -1}
  step off: {fr: descendre de, mainly: en-fr, cost: -1}
  step on it: {fr: accélérer, mainly: en-fr, cost: -2}
  step out: [{fr: sortir, mainly: en-fr, cost: -1}, {fr: s'absenter, mainly: fr-en, cost: -0.3}]
  step outside: {fr: sortir, mainly: en-fr, cost: -1}
  step up: {fr: intensifier, mainly: en-fr, cost: -1}
  storm out: {fr: sortir en trombe, cost: -1}
  stretch out: [{fr: s'étendre, mainly: en-fr, cost: -1}, {fr: tendre, mainly: en-fr, cost: -1.3}]
  stumble upon: {fr: tomber sur, mainly: en-fr, cost: -1}
  swarm with: {fr: grouiller de, mainly: en-fr, cost: -1}
  swim ashore: {fr: nager jusqu'au rivage, cost: -1}
  travel light: {fr: voyager léger, cost: -1}
  trip over: {fr: trébucher sur, cost: -1}
  wage: {fr: mener, mainly: en-fr}
  walk back: {fr: rentrer à pied, mainly: en-fr, cost: -1}
  walk down: {fr: descendre, mainly: en-fr, cost: -0.5}
  walk off: {fr: partir, mainly: en-fr, cost: -1}
  walk out on: {fr: quitter, mainly: en-fr, cost: -1}
  walk past: {fr: passer devant, cost: {en-fr: -0.7, fr-en: 3}}
  walk the dog: {fr: promener le chien, cost: -0.3}
  walk through: {fr: traverser, mainly: en-fr, cost: -0.5}
  walk up to: {fr: s'approcher, mainly: en-fr, cost: -1}
  wander around: {fr: errer, mainly: en-fr, cost: -1}
  wander off: {fr: s'éloigner, mainly: en-fr, cost: -1}
