# Fixed phrases that say where.
format: 1

adverbs:
  across the country: {fr: dans tout le pays, mainly: en-fr}
  across the road: {fr: de l'autre côté de la rue, mainly: en-fr}
  across the street: de l'autre côté de la rue
  across the world: {fr: dans le monde entier, mainly: en-fr}
  all around: tout autour
  all over the country: dans tout le pays
  all over the place: [{fr: partout, mainly: en-fr}, {fr: un peu partout, mainly: fr-en}]
  all over town: dans toute la ville
  along the way: [en cours de route, {fr: chemin faisant, mainly: fr-en}]
  anywhere else: {fr: ailleurs, mainly: en-fr}
  arm in arm: bras dessus bras dessous
  around here:
    - {fr: par ici, mainly: en-fr}
    - {fr: dans le coin, mainly: fr-en}
    - {fr: dans les environs, mainly: fr-en}
  around the corner: au coin de la rue
  around the world:
    - {fr: dans le monde entier, mainly: en-fr}
    - {fr: à travers le monde, mainly: fr-en}
    - {fr: partout dans le monde, mainly: fr-en}
  around there: par là-bas
  at church: {fr: à l'église, mainly: en-fr}
  at college: {fr: à l'université, mainly: en-fr}
  at hand: {fr: sous la main, mainly: en-fr}
  at home: {fr: à domicile, mainly: fr-en}
  at the seaside: {fr: au bord de la mer, mainly: en-fr}
  at the wheel: au volant
  back here: {fr: ici, mainly: en-fr}
  back there: {fr: là-bas, mainly: en-fr}
  back to back: dos à dos
  backstage: [en coulisses, {fr: en coulisse, mainly: fr-en}]
  behind bars: derrière les barreaux
  behind closed doors: à huis clos
  behind the wheel: {fr: au volant, mainly: en-fr}
  by the fire: au coin du feu
  by the sea: au bord de la mer
  by the seaside: {fr: au bord de la mer, mainly: en-fr}
  clockwise: dans le sens des aiguilles d'une montre
  cross-legged: en tailleur
  door to door: {fr: de porte en porte, mainly: en-fr}
  down here: {fr: ici, mainly: en-fr}
  down the hall: au bout du couloir
  down the street: au bout de la rue
  downtown: {fr: au centre-ville, mainly: fr-en}
  empty-handed: [les mains vides, {fr: bredouille, mainly: fr-en}]
  everywhere else: partout ailleurs
  face down: à plat ventre
  face to face:
    - {fr: nez à nez, mainly: fr-en}
    - {fr: en tête-à-tête, mainly: fr-en}
    - {fr: en tête à tête, mainly: fr-en}
  far off: {fr: au loin, mainly: en-fr}
  from above: d'en haut
  from abroad: de l'étranger
  from all sides:
    - de tous côtés
    - {fr: de tous les côtés, mainly: fr-en}
    - {fr: de toutes parts, mainly: fr-en}
  from behind: [par derrière, {fr: par-derrière, mainly: fr-en}]
  from below: d'en bas
  from cover to cover: [d'un bout à l'autre, {fr: de bout en bout, mainly: fr-en}]
  from door to door: de porte en porte
  from head to foot: {fr: de la tête aux pieds, mainly: en-fr}
  from head to toe: de la tête aux pieds
  from home: de la maison
  from overseas: {fr: de l'étranger, mainly: en-fr}
  from place to place: d'un endroit à l'autre
  from scratch: à partir de zéro
  from side to side: d'un côté à l'autre
  from top to bottom: [de fond en comble, {fr: de haut en bas, mainly: fr-en}]
  headfirst: la tête la première
  here and there: [{fr: ici et là, mainly: fr-en}, {fr: par-ci par-là, mainly: fr-en}]
  in a circle: en cercle
  in a straight line: en ligne droite
  in all directions: [dans tous les sens, {fr: dans toutes les directions, mainly: fr-en}]
  in church: {fr: à l'église, mainly: en-fr}
  in circles: en rond
  in college: [{fr: à l'université, mainly: en-fr}, {fr: à la fac, mainly: fr-en}]
  in court: au tribunal
  in every direction: {fr: dans tous les sens, mainly: en-fr}
  in heaven: au paradis
  in hell: en enfer
  in high school: au lycée
  in school: {fr: à l'école, mainly: en-fr}
  in single file: en file indienne
  in space: dans l'espace
  in the background: à l'arrière-plan
  in the foreground: au premier plan
  in the fresh air: au grand air
  in the front row: au premier rang
  in the lead: en tête
  in the middle of nowhere: au milieu de nulle part
  in the moonlight: au clair de lune
  in the mountains: [à la montagne, {fr: en montagne, mainly: fr-en}]
  in the open: à découvert
  in the suburbs: en banlieue
  in the wild: à l'état sauvage
  indoors: [{fr: en intérieur, mainly: fr-en}, {fr: en salle, mainly: fr-en}]
  inland: à l'intérieur des terres
  just around the corner: {fr: au coin de la rue, mainly: en-fr}
  offshore: au large
  on all fours: à quatre pattes
  on all sides: {fr: de tous côtés, mainly: en-fr}
  on campus: sur le campus
  on earth: sur terre
  on hand: sous la main
  on her knees: {fr: à genoux, mainly: en-fr}
  on her way: {fr: en route, mainly: en-fr}
  on her way back: {fr: au retour, mainly: en-fr}
  on her way home: {fr: sur le chemin du retour, mainly: en-fr}
  on his knees: {fr: à genoux, mainly: en-fr}
  on his way: {fr: en route, mainly: en-fr}
  on his way back: {fr: au retour, mainly: en-fr}
  on his way home: {fr: sur le chemin du retour, mainly: en-fr}
  on its way: {fr: en route, mainly: en-fr}
  on land: {fr: à terre, mainly: en-fr}
  on my knees: à genoux
  on my left: {fr: à gauche, mainly: en-fr}
  on my right: {fr: à droite, mainly: en-fr}
  on my way: {fr: en route, mainly: en-fr}
  on my way back: {fr: au retour, mainly: en-fr}
  on my way home: {fr: sur le chemin du retour, mainly: en-fr}
  on our way: {fr: en route, mainly: en-fr}
  on our way home: {fr: sur le chemin du retour, mainly: en-fr}
  on site: {fr: sur place, mainly: en-fr}
  on stage: [sur scène, {fr: en scène, mainly: fr-en}]
  on the air: à l'antenne
  on the horizon: à l'horizon
  on the inside: {fr: à l'intérieur, mainly: en-fr}
  on the left: {fr: sur la gauche, mainly: fr-en}
  on the outside: {fr: à l'extérieur, mainly: en-fr}
  on the right: {fr: sur la droite, mainly: fr-en}
  on the side: sur le côté
  on the web: [sur la toile, {fr: sur le net, mainly: fr-en}]
  on their knees: {fr: à genoux, mainly: en-fr}
  on their way: {fr: en route, mainly: en-fr}
  on their way home: {fr: sur le chemin du retour, mainly: en-fr}
  on your knees: {fr: à genoux, mainly: en-fr}
  on your left: {fr: à gauche, mainly: en-fr}
  on your right: {fr: à droite, mainly: en-fr}
  on your way: {fr: en route, mainly: en-fr}
  on your way back: {fr: au retour, mainly: en-fr}
  on your way home: {fr: sur le chemin du retour, mainly: en-fr}
  onstage: {fr: sur scène, mainly: en-fr}
  out here: {fr: ici, mainly: en-fr}
  out of the way: à l'écart
  out of the window: {fr: par la fenêtre, mainly: en-fr}
  out the window: par la fenêtre
  outside: [{fr: au-dehors, mainly: fr-en}, {fr: en extérieur, mainly: fr-en}]
  overboard: par-dessus bord
  remotely: à distance
  right there: juste là
  someplace else: {fr: ailleurs, mainly: en-fr}
  somewhere else: {fr: autre part, mainly: fr-en}
  the other way: dans l'autre sens
  the other way around:
    - {fr: dans l'autre sens, mainly: en-fr}
    - {fr: en sens inverse, mainly: fr-en}
  the wrong way: dans le mauvais sens
  throughout the country: {fr: dans tout le pays, mainly: en-fr}
  throughout the world: {fr: dans le monde entier, mainly: en-fr}
  to and fro: de long en large
  to heaven: {fr: au paradis, mainly: en-fr}
  to hell: {fr: en enfer, mainly: en-fr}
  to high school: {fr: au lycée, mainly: en-fr}
  to the mountains: {fr: à la montagne, mainly: en-fr}
  under there: là-dessous
  up ahead: {fr: plus loin, mainly: en-fr}
  up and down: {fr: de haut en bas, mainly: en-fr}
  up close: {fr: de près, mainly: en-fr}
  up here: {fr: ici, mainly: en-fr}
  up the street: {fr: au bout de la rue, mainly: en-fr}
  with open arms: à bras ouverts
  within reach: à portée de main
