# English and French verbs and verb phrases: moving.
format: 1

verbs:
  arrive at result: {fr: arriver lieu, mainly: en-fr}
  blow away: {fr: s'envoler, mainly: en-fr, cost: -1}
  carry downstairs: {fr: descendre, mainly: en-fr, cost: -2}
  carry upstairs: {fr: monter, mainly: en-fr, cost: -2}
  climb: {fr: faire l'ascension, mainly: fr-en, cost: -1.5}
  climb aboard: {fr: monter à bord, mainly: en-fr, cost: -1.5}
  climb into: {fr: grimper dans, mainly: fr-en}
  climb up something: {fr: monter, mainly: en-fr, cost: -0.3}
  come a little closer: {fr: s'approcher un peu, mainly: en-fr, cost: -2}
  come aboard: {fr: monter à bord, mainly: en-fr, cost: -1.5}
  come after: {fr: venir après, mainly: en-fr}
  come by all means: {fr: venir sans faute, mainly: en-fr, cost: -2}
  come by something: {fr: se procurer, mainly: en-fr}
  come first: {fr: arriver en premier, mainly: fr-en, cost: -1}
  come in handy: {fr: être bien utile, mainly: fr-en}
  come in to work: {fr: venir au travail, mainly: en-fr, cost: -2}
  come into work: {fr: venir au travail, mainly: en-fr, cost: -2}
  come near: {fr: s'approcher, mainly: en-fr, cost: -1.5}
  come of age: {fr: atteindre sa majorité, mainly: fr-en, cost: -1.5}
  come off: {fr: se décoller, mainly: fr-en}
  come off something: {fr: se détacher, mainly: en-fr, cost: -1.5}
  come out of nowhere: {fr: surgir de nulle part, cost: -1.5}
  come straight home: {fr: rentrer directement à la maison, mainly: en-fr, cost: -2}
  come this way: {fr: passer par ici, mainly: fr-en, cost: -1.5}
  come to nothing: {fr: se réduire à rien, mainly: fr-en, cost: -1.5}
  come to senses: {fr: reprendre connaissance, mainly: en-fr, cost: -0.5}
  come to the same thing: {fr: revenir au même, mainly: en-fr, cost: -1.5}
  come to this: {fr: en arriver là, mainly: fr-en, cost: -1.5}
  come true: {fr: devenir réalité, mainly: fr-en, cost: -1.5}
  crawl with: {fr: grouiller, mainly: en-fr}
  dash out of: {fr: sortir précipitamment, mainly: en-fr, cost: -1.5}
  drive: {fr: véhiculer, mainly: fr-en}
  drive across: {fr: traverser en voiture, mainly: en-fr, cost: -1.5}
  drive back home: {fr: rentrer en voiture, mainly: en-fr, cost: -1.5}
  drive badly: {fr: conduire comme un pied, mainly: fr-en, cost: -1.5}
  drive crazy: {fr: rendre fou, mainly: fr-en, cost: -1.5}
  drive up the wall: {fr: rendre dingue, mainly: en-fr, cost: -1.5}
  dwell on: {fr: ressasser, mainly: fr-en}
  enter: {fr: entrer dans, mainly: fr-en}
  enter into: {fr: entrer dans, mainly: en-fr}
  fall down the stairs: {fr: tomber dans l'escalier, cost: -2}
  fall through: {fr: capoter, mainly: fr-en}
  flow into: {fr: se jeter dans, mainly: en-fr}
  go aboard: {fr: monter à bord, mainly: en-fr, cost: -1.5}
  go according to plan: {fr: se passer comme prévu, mainly: en-fr, cost: -2}
  go any farther: {fr: aller plus loin, mainly: en-fr, cost: -2}
  go any further: {fr: aller plus loin, mainly: en-fr, cost: -2}
  go around and around: {fr: tourner en rond, mainly: en-fr, cost: -1.5}
  go as expected: {fr: se passer comme prévu, mainly: en-fr, cost: -2}
  go as planned: {fr: se passer comme prévu, mainly: en-fr, cost: -2}
  go faster: {fr: aller plus vite, mainly: en-fr, cost: -2}
  go for broke: {fr: jouer le tout pour le tout, cost: -1.5}
  go inside: {fr: entrer, mainly: en-fr, cost: -1.5}
  go into battle: {fr: aller au combat, mainly: en-fr, cost: -1.5}
  go more slowly: {fr: ralentir, mainly: en-fr, cost: -2}
  go on strike:
    - {fr: faire grève, mainly: fr-en, cost: -1.5}
    - {fr: faire la grève, mainly: fr-en, cost: -1.5}
  go out of fashion: {fr: passer de mode, mainly: fr-en, cost: -2.5}
  go out together: {fr: sortir ensemble, mainly: fr-en, cost: -0.5}
  go outside: {fr: sortir, mainly: en-fr, cost: -1.5}
  go over to: {fr: aller à lieu, mainly: en-fr, cost: -1}
  go right ahead: {fr: y aller, mainly: en-fr, cost: -2}
  go round: {fr: tourner, mainly: en-fr, cost: -1.5}
  go slow: {fr: aller doucement, mainly: en-fr, cost: -2}
  go slower: {fr: ralentir, mainly: en-fr, cost: -2}
  go straight home: {fr: rentrer directement à la maison, mainly: en-fr, cost: -2}
  go that way: {fr: passer par là, mainly: fr-en, cost: -1.5}
  go the wrong way: {fr: se tromper de chemin, cost: -1.5}
  go through customs: {fr: passer la douane, mainly: en-fr, cost: -1.5}
  go to confession: {fr: se confesser, cost: -1.5}
  go to the wrong address: {fr: se tromper d'adresse, cost: -1.5}
  go to war:
    - {fr: s'en aller en guerre, mainly: fr-en, cost: -1.5}
    - {fr: partir en guerre, mainly: fr-en, cost: -1.5}
    - {fr: partir à la guerre, mainly: fr-en, cost: -1.5}
  go unnoticed:
    - {fr: passer inaperçue, mainly: fr-en, cost: -1.5}
    - {fr: passer inaperçus, mainly: fr-en, cost: -1.5}
  go up in smoke: {fr: s'envoler en fumée, mainly: fr-en, cost: -2}
  head back: {fr: retourner, mainly: en-fr, cost: -1.5}
  head downstairs: {fr: descendre, mainly: en-fr, cost: -2}
  head east: {fr: se diriger vers l'est, cost: -1.5}
  head north:
    - {fr: se diriger vers le nord, cost: -1.5}
    - {fr: se diriger au nord, mainly: fr-en, cost: -1.5}
  head south:
    - {fr: se diriger vers le sud, cost: -1.5}
    - {fr: se diriger au sud, mainly: fr-en, cost: -1.5}
  head this way: {fr: venir par ici, mainly: en-fr, cost: -2}
  head upstairs: {fr: monter, mainly: en-fr, cost: -2}
  head west: {fr: se diriger vers l'ouest, cost: -1.5}
  hurry downstairs: {fr: descendre en vitesse, mainly: en-fr, cost: -2}
  hurry home: {fr: se dépêcher de rentrer, mainly: en-fr, cost: -2}
  hurry to place: {fr: se précipiter vers, mainly: en-fr, cost: -1.5}
  hurry up something: {fr: accélérer, mainly: en-fr, cost: -1}
  hurry upstairs: {fr: monter en vitesse, mainly: en-fr, cost: -2}
  jump at: {fr: sauter sur, mainly: en-fr}
  jump down: {fr: sauter, mainly: en-fr, cost: -1.5}
  jump into: [{fr: sauter dans, mainly: en-fr}, {fr: se jeter dans, mainly: fr-en}]
  jump on: {fr: sauter dessus, mainly: fr-en, cost: -1.5}
  jump out of bed: {fr: sauter du lit, cost: -1.5}
  land: {fr: faire atterrir, mainly: fr-en, cost: -1}
  lay out: {fr: aménager, mainly: fr-en}
  leave alone: {fr: laisser seul, mainly: fr-en}
  leave behind: {fr: laisser à la traîne, mainly: fr-en, cost: -1.5}
  move back: {fr: retourner vivre, mainly: fr-en, cost: -1}
  move heaven and earth: {fr: remuer ciel et terre, cost: -1.5}
  pace back and forth:
    - {fr: faire les cent pas, mainly: en-fr, cost: -2}
    - {fr: faire les cents pas, mainly: fr-en, cost: -1.5}
  pass away: {fr: trépasser, mainly: fr-en}
  return: {fr: restituer, mainly: fr-en}
  roll across: {fr: traverser en roulant, mainly: en-fr, cost: -1.5}
  run after: {fr: courir après lui, mainly: fr-en, cost: -1.5}
  run down something: {fr: descendre en courant, mainly: en-fr}
  run downstairs: {fr: descendre en courant, mainly: en-fr, cost: -2}
  run in: {fr: entrer en courant, mainly: en-fr, cost: -1}
  run inside: {fr: entrer en courant, mainly: en-fr, cost: -2}
  run into: {fr: tomber dessus, mainly: fr-en, cost: -1}
  run out: {fr: tomber à court, mainly: fr-en, cost: -1}
  run slow: {fr: retarder, mainly: en-fr}
  run up something: {fr: monter en courant, mainly: en-fr}
  run upstairs: {fr: monter en courant, mainly: en-fr, cost: -2}
  rush downstairs: {fr: descendre en courant, mainly: en-fr, cost: -2}
  rush upstairs: {fr: monter en courant, mainly: en-fr, cost: -2}
  sail: {fr: voguer, mainly: fr-en}
  sail on: {fr: naviguer sur, mainly: fr-en}
  ski down something: {fr: descendre à ski, mainly: en-fr, cost: -1.5}
  slide down something: {fr: descendre en glissant, mainly: en-fr, cost: -1.5}
  stall for time: {fr: temporiser, cost: {en-fr: -1.2}}
  stand by ready: {fr: se tenir prêt, cost: -1}
  stand in my way: {fr: se mettre en travers de mon chemin, mainly: en-fr, cost: -1.5}
  stand in our way: {fr: se mettre en travers de notre chemin, mainly: en-fr, cost: -1.5}
  stand in your way: {fr: se mettre en travers de votre chemin, mainly: en-fr, cost: -1.5}
  stand up straight:
    - {fr: se tenir droite, mainly: fr-en, cost: -1.5}
    - {fr: se tenir droits, mainly: fr-en, cost: -1.5}
    - {fr: se tenir droites, mainly: fr-en, cost: -1.5}
  step in: {fr: s'interposer, cost: {en-fr: -1.2}}
  step inside: {fr: entrer, mainly: en-fr, cost: -1.5}
  step on: {fr: marcher dessus, mainly: fr-en, cost: -1.5}
  step outside: {fr: sortir, mainly: en-fr, cost: -1.5}
  travel fast: {fr: aller vite, mainly: en-fr}
  trip: {fr: buter, mainly: fr-en}
  tumble down something: {fr: dégringoler, mainly: en-fr, cost: -1.5}
  turn back the clock: {fr: revenir en arrière, mainly: en-fr, cost: -1.5}
  turn back time: {fr: remonter le temps, mainly: en-fr, cost: -1.5}
  walk: {fr: parcourir à pied, mainly: fr-en, cost: -1}
  walk all the way home: {fr: rentrer à pied jusqu'à la maison, mainly: en-fr, cost: -2.5}
  walk back and forth: {fr: faire les cent pas, mainly: en-fr, cost: -2}
  walk downstairs: {fr: descendre, mainly: en-fr, cost: -2}
  walk in the door: {fr: entrer, mainly: en-fr, cost: -2}
  walk inside: {fr: entrer, mainly: en-fr, cost: -2}
  walk out the door: {fr: sortir, mainly: en-fr, cost: -2}
  walk outside: {fr: sortir, mainly: en-fr, cost: -2}
  walk that fast: {fr: marcher aussi vite, mainly: en-fr, cost: -2}
  walk through the door: {fr: franchir la porte, mainly: en-fr, cost: -2}
  walk up and down: {fr: faire les cent pas, mainly: en-fr, cost: -2}
  walk upstairs: {fr: monter, mainly: en-fr, cost: -2}
  wander: {fr: déambuler, mainly: fr-en}
