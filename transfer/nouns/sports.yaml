# English and French nouns: sports.
format: 1

nouns:
  archery: tir à l'arc
  arena: arène
  athlete: athlète
  athletics: athlétisme
  badminton: badminton
  basketball: [basket, basket-ball, {fr: basketball, mainly: fr-en}]
  bat: chauve-souris, batte
  bodybuilder: culturiste
  bodybuilding: musculation
  boxer: boxeur, boxeuse
  boxing: boxe
  bullfight: corrida
  camping: camping
  champion: champion, championne
  championship: championnat
  climber, mountaineer: alpiniste, grimpeur, grimpeuse
  climbing: escalade
  coach: entraîneur, entraîneuse, autocar, coach
  competition: [compétition, concurrence, {fr: concours, cost: {fr-en: 1}}]
  contest: [concours, {fr: compétition, cost: {fr-en: 1}}]
  cricket: grillon, cricket
  cycling: cyclisme
  cyclist: cycliste
  diver: plongeur, plongeuse
  diving: plongée
  draw: match nul, tirage
  dumbbell, barbell: haltère
  fencing: escrime
  final: finale
  finalist: finaliste
  finish line: ligne d'arrivée
  fishing: pêche
  fishing rod: canne à pêche
  fitness: {fr: forme, cost: {fr-en: 2}}
  goalkeeper, goalie: gardien de but
  gold medal: médaille d'or
  golf course: terrain de golf
  golfer: golfeur, golfeuse
  gym: [salle de sport, {fr: gymnase, cost: {fr-en: 1}}, gym]
  gymnasium: gymnase
  gymnast: gymnaste
  gymnastics: gymnastique
  halftime: mi-temps
  handball: handball
  hike, hiking: randonnée
  hiker: randonneur, randonneuse
  horseback riding, riding: équitation
  hunting, hunt: chasse
  jockey: jockey
  jogging: jogging
  judo: judo
  karate: karaté
  locker room: vestiaire
  marathon: marathon
  martial art: art martial
  mountaineering, mountain climbing: alpinisme
  net, fillet: filet
  Olympics, Olympic Games: Jeux olympiques
  pitcher: lanceur, lanceuse, pichet
  racket: raquette
  ranking: classement
  referee, umpire: arbitre
  relay: relais
  rematch: revanche
  rider: cavalier, cavalière
  rink, skating rink: patinoire
  round: [round, {fr: tournée, cost: {fr-en: 1}}, {fr: tour, cost: {fr-en: 5}}]
  rowing: aviron
  rugby: rugby
  runner: coureur, coureuse
  running: course à pied
  saddle: selle
  score: score
  semifinal: demi-finale
  skate: patin
  skateboard: [skateboard, {fr: planche à roulettes, mainly: fr-en}]
  skater: patineur, patineuse
  skating: patinage
  skier: skieur, skieuse
  skiing, ski: ski
  sled, sleigh: luge, traîneau
  snowboard: snowboard
  soccer player, football player, footballer: footballeur, footballeuse, joueur de football
  softball: softball
  sportsman: sportif
  sprint: sprint
  stadium: stade
  sumo: sumo
  surfboard: planche de surf
  surfer: surfeur, surfeuse
  surfing: surf
  swimmer: nageur, nageuse
  swimming: [natation, {fr: nage, cost: {fr-en: 1}}]
  table tennis, ping-pong: tennis de table, ping-pong
  teammate: coéquipier, coéquipière
  tennis court: court de tennis
  tennis player: joueur de tennis, joueuse de tennis
  tournament: tournoi
  track: [piste, {fr: voie, cost: {fr-en: 2}}]
  trainer: [{fr: entraîneur, cost: {fr-en: 1}}, {fr: entraîneuse, cost: {fr-en: 1}}]
  trampoline: trampoline
  triathlon: triathlon
  trophy: trophée
  victor: vainqueur
  volleyball: volley, volley-ball
  walking: {fr: marche, cost: {fr-en: 2}}
  warm-up: échauffement
  workout: [{fr: entraînement, cost: {fr-en: 1}}, séance d'entraînement]
  World Cup: Coupe du monde
  world record: record du monde
  wrestler: lutteur, lutteuse
  wrestling: [{fr: lutte, cost: {fr-en: 1}}, catch]
  yoga: yoga
