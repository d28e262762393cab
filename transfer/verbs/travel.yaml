# English and French verbs: travel.
format: 1

verbs:
  access: accéder
  accommodate: [héberger, {fr: loger, cost: {fr-en: 2}}, {fr: accueillir, cost: {fr-en: 2}}]
  ascend: [{fr: monter, cost: {fr-en: 2}}, gravir]
  bike: {fr: faire du vélo, cost: {fr-en: 2}}
  board: [{fr: embarquer, cost: {fr-en: 1}}, {fr: monter dans, cost: {fr-en: 2}}]
  bounce: rebondir
  brake: freiner
  bypass: contourner
  camp: camper
  chase away: [{fr: chasser, cost: {fr-en: 2}}, faire fuir]
  circle: [{fr: entourer, cost: {fr-en: 2}}, tourner en rond]
  circulate: circuler
  commute: faire la navette
  crawl, creep: ramper
  cycle: {fr: faire du vélo, cost: {fr-en: 2}}
  dash: [{fr: foncer, cost: {fr-en: 1}}, {fr: se précipiter, cost: {fr-en: 1}}]
  depart: {fr: partir, cost: {fr-en: 2}}
  desert: [déserter, {fr: abandonner, cost: {fr-en: 2}}]
  deviate: dévier
  direct: [{fr: diriger, cost: {fr-en: 2}}, {fr: réaliser, cost: {fr-en: 2}}]
  disembark: débarquer
  divert: détourner
  dock: accoster
  dodge: [esquiver, {fr: éviter, cost: {fr-en: 2}}]
  drift: {fr: dériver, cost: {fr-en: 1}}
  drive out: [{fr: chasser, cost: {fr-en: 2}}, {fr: faire fuir, cost: {fr-en: 2}}]
  elude: [{fr: échapper, cost: {fr-en: 2}}, {fr: éluder, cost: {fr-en: 1}}]
  embark: embarquer
  emigrate: émigrer
  encounter: {fr: rencontrer, cost: {fr-en: 2}}
  escort: escorter
  evacuate: évacuer
  evade: [{fr: échapper, cost: {fr-en: 2}}, éluder]
  exit: [{fr: sortir, cost: {fr-en: 2}}, {fr: quitter, cost: {fr-en: 2}}]
  fly over: survoler
  follow up: {fr: suivre, cost: {fr-en: 2}}
  frequent: fréquenter
  glide, hover: planer
  hasten: se hâter, hâter
  hike: faire de la randonnée, randonner
  hitchhike: faire du stop, faire de l'auto-stop
  hop: [sautiller, {fr: sauter, cost: {fr-en: 2}}]
  house:
    - {fr: héberger, cost: {fr-en: 2}}
    - {fr: loger, cost: {fr-en: 2}}
    - {fr: accueillir, cost: {fr-en: 2}}
  immigrate: immigrer
  jog: [faire du jogging, {fr: courir, cost: {fr-en: 2}}]
  jump up: [{fr: bondir, cost: {fr-en: 2}}, sursauter]
  leap: [{fr: sauter, cost: {fr-en: 2}}, bondir]
  lodge: loger
  march: [{fr: marcher, cost: {fr-en: 2}}, {fr: défiler, cost: {fr-en: 1}}]
  moor: amarrer
  navigate: {fr: naviguer, cost: {fr-en: 2}}
  orient: orienter
  overtake: [{fr: dépasser, cost: {fr-en: 2}}, {fr: doubler, cost: {fr-en: 2}}]
  pace: faire les cent pas
  paddle: pagayer
  parade: défiler
  pedal: pédaler
  penetrate: {fr: pénétrer, cost: {fr-en: 1}}
  plunge: {fr: plonger, cost: {fr-en: 2}}
  precede: précéder
  propel: propulser
  race: [faire la course, {fr: courir, cost: {fr-en: 1}}]
  refuel: faire le plein
  relocate: [{fr: déménager, cost: {fr-en: 2}}, délocaliser]
  reside, dwell: résider
  retreat: [battre en retraite, {fr: se retirer, cost: {fr-en: 2}}]
  roll over: {fr: se retourner, cost: {fr-en: 2}}
  row: ramer
  rush: [se précipiter, {fr: presser, cost: {fr-en: 2}}, {fr: se dépêcher, cost: {fr-en: 2}}]
  sail: naviguer, faire de la voile
  scare away: [{fr: chasser, cost: {fr-en: 2}}, {fr: faire fuir, cost: {fr-en: 1}}]
  set sail: prendre la mer
  ship: expédier
  skid: déraper
  slip away: [{fr: s'éclipser, cost: {fr-en: 2}}, {fr: filer, cost: {fr-en: 2}}]
  sneak: se faufiler, se glisser
  sneak out, slip out: [s'éclipser, {fr: filer, cost: {fr-en: 1}}]
  speed: foncer, rouler trop vite
  sprint: sprinter
  stagger: tituber, chanceler
  stall: caler
  steer: [{fr: diriger, cost: {fr-en: 2}}, {fr: conduire, cost: {fr-en: 2}}]
  stray: {fr: s'égarer, cost: {fr-en: 1}}
  stroll: [flâner, {fr: se promener, cost: {fr-en: 2}}, se balader]
  stumble, trip: trébucher
  surface: faire surface
  sway: se balancer, osciller
  swerve: faire une embardée
  tiptoe: marcher sur la pointe des pieds
  topple: [basculer, {fr: renverser, cost: {fr-en: 2}}]
  tour: {fr: visiter, cost: {fr-en: 1}}
  transfer: transférer, muter
  transport: {fr: transporter, cost: {fr-en: 1}}
  trespass, intrude: s'introduire, s'immiscer
  tumble: dégringoler
  wade: patauger
  wander, roam: errer, vagabonder
  whirl, twirl, swirl: tournoyer, tourbillonner
  withdraw: [{fr: retirer, cost: {fr-en: 2}}, se retirer]
  wriggle, squirm: se tortiller, gigoter
