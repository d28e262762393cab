# English and French verbs: travel.
format: 1

verbs:
  access: accéder
  accommodate: [héberger, {fr: "loger, accueillir", cost: {fr-en: 2}}]
  ascend: [{fr: monter, cost: {fr-en: 2}}, gravir]
  bike: {fr: faire du vélo, cost: {fr-en: 1.7}}
  board: [{fr: embarquer, cost: {fr-en: 1}}, {fr: monter dans, cost: {fr-en: 1.7}}]
  bounce: rebondir
  brake: freiner
  bypass: contourner
  camp: camper
  chase away: [{fr: chasser, cost: {en-fr: -0.7, fr-en: 2}}, {fr: faire fuir, cost: {en-fr: -0.7}}]
  circle: [{fr: entourer, cost: {fr-en: 2}}, {fr: tourner en rond, cost: {fr-en: -0.3}}]
  circulate: circuler
  commute: {fr: faire la navette, cost: {fr-en: -0.3}}
  crawl, creep: [ramper, {fr: se traîner, mainly: fr-en, cost: -0.3}]
  cycle: {fr: faire du vélo, cost: {fr-en: 1.7}}
  dash: [{fr: foncer, cost: {fr-en: 1}}, {fr: se précipiter, cost: {fr-en: 0.7}}]
  depart: {fr: partir, cost: {fr-en: 2}}
  desert: [déserter, {fr: abandonner, cost: {fr-en: 2}}]
  deviate: dévier
  direct: {fr: "diriger, réaliser", cost: {fr-en: 2}}
  disembark: débarquer
  divert: détourner
  dock: accoster
  dodge: [esquiver, {fr: éviter, cost: {fr-en: 2}}]
  drift: {fr: dériver, cost: {fr-en: 1}}
  drive out:
    - {fr: chasser, cost: {en-fr: -0.7, fr-en: 2}}
    - {fr: faire fuir, cost: {en-fr: -0.7, fr-en: 2}}
  elude: [{fr: échapper, cost: {fr-en: 2}}, {fr: éluder, cost: {fr-en: 1}}]
  embark: embarquer
  emigrate: émigrer
  encounter: {fr: rencontrer, cost: {fr-en: 2}}
  escort: escorter
  evacuate: évacuer
  evade: [{fr: échapper, cost: {fr-en: 2}}, éluder]
  exit: {fr: "sortir, quitter", cost: {fr-en: 2}}
  fly over: {fr: survoler, cost: {en-fr: -0.7}}
  follow up: {fr: suivre, cost: {en-fr: -0.7, fr-en: 2}}
  follow up on: {fr: donner suite, cost: {fr-en: 0.5}}
  follow up with: recontacter
  frequent: fréquenter
  glide, hover: planer
  hasten: [{fr: se hâter, cost: {fr-en: -0.3}}, hâter]
  hike: [{fr: faire de la randonnée, cost: {fr-en: -0.3}}, randonner]
  hitchhike: {fr: "faire du stop, faire de l'auto-stop", cost: {fr-en: -0.3}}
  hop: [sautiller, {fr: sauter, cost: {fr-en: 2}}]
  house: {fr: "héberger, loger, accueillir", cost: {fr-en: 2}}
  immigrate: immigrer
  jog: [{fr: faire du jogging, cost: {fr-en: -0.3}}, {fr: courir, cost: {fr-en: 2}}]
  jump up: [{fr: bondir, cost: {en-fr: -0.7, fr-en: 2}}, {fr: sursauter, cost: {en-fr: -0.7}}]
  leap: [{fr: sauter, cost: {fr-en: 2}}, bondir]
  lodge: loger
  march: [{fr: marcher, cost: {fr-en: 2}}, {fr: défiler, cost: {fr-en: 1}}]
  moor: amarrer
  navigate: {fr: naviguer, cost: {fr-en: 2}}
  orient: orienter
  overtake: {fr: "dépasser, doubler", cost: {fr-en: 2}}
  pace: {fr: faire les cent pas, cost: {fr-en: -0.3}}
  paddle: pagayer
  parade: défiler
  pedal: pédaler
  penetrate: {fr: pénétrer, cost: {fr-en: 1}}
  plunge: {fr: plonger, cost: {fr-en: 2}}
  precede: précéder
  propel: propulser
  race: [{fr: faire la course, cost: {fr-en: -0.3}}, {fr: courir, cost: {fr-en: 1}}]
  refuel: {fr: faire le plein, cost: {fr-en: -0.3}}
  relocate: [{fr: déménager, cost: {fr-en: 2}}, délocaliser]
  reside, dwell: résider
  retreat: [{fr: battre en retraite, cost: {fr-en: -0.3}}, {fr: se retirer, cost: {fr-en: 1.7}}]
  roll over: {fr: se retourner, cost: {en-fr: -0.7, fr-en: 1.7}}
  row: ramer
  rush:
    - {fr: se précipiter, cost: {fr-en: -0.3}}
    - {fr: presser, cost: {fr-en: 2}}
    - {fr: se dépêcher, cost: {fr-en: 1.7}}
    - {fr: se ruer, mainly: fr-en, cost: -0.3}
    - {fr: s'empresser, mainly: fr-en, cost: -0.3}
  sail: [naviguer, {fr: faire de la voile, cost: {fr-en: -0.3}}]
  scare away:
    - {fr: chasser, cost: {en-fr: -0.7, fr-en: 2}}
    - {fr: faire fuir, cost: {en-fr: -0.7, fr-en: 1}}
  set sail: {fr: prendre la mer, cost: -0.3}
  ship: expédier
  skid: déraper
  slip away:
    - {fr: s'éclipser, cost: {en-fr: -0.7, fr-en: 1.7}}
    - {fr: filer, cost: {en-fr: -0.7, fr-en: 2}}
  sneak: {fr: "se faufiler, se glisser", cost: {fr-en: -0.3}}
  sneak out, slip out:
    - {fr: s'éclipser, cost: {en-fr: -0.7, fr-en: -0.3}}
    - {fr: filer, cost: {en-fr: -0.7, fr-en: 1}}
  speed: [foncer, {fr: rouler trop vite, cost: {fr-en: -0.3}}]
  sprint: sprinter
  stagger: tituber, chanceler
  stall: caler
  steer: {fr: "diriger, conduire", cost: {fr-en: 2}}
  stray: {fr: s'égarer, cost: {fr-en: 0.7}}
  stroll: [flâner, {fr: se promener, cost: {fr-en: 1.7}}, {fr: se balader, cost: {fr-en: -0.3}}]
  stumble, trip: trébucher
  surface: faire surface
  sway: [{fr: se balancer, cost: {fr-en: -0.3}}, osciller]
  swerve: {fr: faire une embardée, cost: {fr-en: -0.3}}
  tiptoe: {fr: marcher sur la pointe des pieds, cost: {fr-en: -0.3}}
  topple: [basculer, {fr: renverser, cost: {fr-en: 2}}]
  tour: {fr: visiter, cost: {fr-en: 1}}
  transfer: transférer, muter
  transport: {fr: transporter, cost: {fr-en: 1}}
  trespass, intrude: {fr: "s'introduire, s'immiscer", cost: {fr-en: -0.3}}
  tumble: dégringoler
  wade: patauger
  wander, roam: errer, vagabonder
  whirl, twirl, swirl: tournoyer, tourbillonner
  withdraw: [{fr: retirer, cost: {fr-en: 2}}, {fr: se retirer, cost: {fr-en: -0.3}}]
  wriggle, squirm: [{fr: se tortiller, cost: {fr-en: -0.3}}, gigoter]
