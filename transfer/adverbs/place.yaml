# English and French adverbs: place.
format: 1

adverbs:
  aboard, on board: à bord
  above, overhead: au-dessus
  abroad: à l'étranger
  ahead: [devant, {fr: en avant, cost: {fr-en: 1}}]
  all over the world: dans le monde entier
  around: autour, dans les parages, alentour
  ashore: à terre
  aside: de côté
  at home, home: à la maison
  at school, to school: à l'école
  at sea: en mer
  at the back, in the back: [à l'arrière, {fr: au fond, cost: {fr-en: 1}}]
  at the bottom: [{fr: en bas, cost: {fr-en: 2}}, au fond]
  at the door: à la porte
  at the top: {fr: en haut, cost: {fr-en: 1}}
  at work, to work: au travail
  back and forth: d'avant en arrière
  behind: derrière
  below: en dessous, ci-dessous
  close: {fr: près, cost: {fr-en: 2}}
  down there: [{fr: là-bas, cost: {fr-en: 2}}, {fr: en bas, cost: {fr-en: 1}}]
  downstairs: en bas
  downstream: en aval
  downtown, in town, to town: en ville
  downward: vers le bas
  east: vers l'est
  everywhere, all over: partout
  far, far away, away: loin
  from afar, from a distance: de loin
  halfway: à mi-chemin
  here: ici
  here and there: çà et là
  in bed, to bed: au lit
  in class: en classe
  in front: {fr: devant, cost: {fr-en: 1}}
  in here: {fr: ici, cost: {fr-en: 2}}
  in prison, in jail, to jail: en prison
  in the country: à la campagne
  in the dark: dans le noir
  in the distance: au loin
  in the middle: au milieu
  in the open air: {fr: en plein air, cost: {fr-en: 1}}
  in the rain: sous la pluie
  in the shade: à l'ombre
  in the sun: au soleil
  in there: là-dedans
  indoors: {fr: à l'intérieur, cost: {fr-en: 1}}
  inside: à l'intérieur, dedans
  near, close by: [près, {fr: à proximité, cost: {fr-en: 1}}, tout près]
  nearby: à proximité
  next door: à côté
  north: vers le nord
  on the floor, on the ground: par terre
  on the internet: sur Internet
  on the left, to the left, left: à gauche
  on the radio: à la radio
  on the right, to the right: à droite
  on the way: en chemin, en route
  on the way back: au retour
  on the way home: sur le chemin du retour
  on TV, on television: à la télévision, à la télé
  opposite: en face
  out: {fr: dehors, cost: {fr-en: 2}}
  out of town: en déplacement
  out there: [{fr: dehors, cost: {fr-en: 1}}, {fr: là-bas, cost: {fr-en: 2}}]
  outdoors: [{fr: dehors, cost: {fr-en: 2}}, en plein air]
  outside: dehors, à l'extérieur
  over here: [{fr: ici, cost: {fr-en: 1}}, par ici]
  over there: {fr: là-bas, cost: {fr-en: 1}}
  overseas: [{fr: à l'étranger, cost: {fr-en: 1}}, outre-mer]
  right here: juste ici, ici même
  somewhere else, elsewhere: ailleurs
  somewhere, someplace: quelque part
  south: vers le sud
  there: là, là-bas
  to church: à l'église
  to college: à l'université
  to prison: {fr: en prison, cost: {fr-en: 2}}
  underground: sous terre
  underneath: [dessous, {fr: en dessous, cost: {fr-en: 1}}]
  underwater: sous l'eau
  up there: là-haut
  upstairs: à l'étage, en haut
  upstream: en amont
  upward: vers le haut
  west: vers l'ouest
  worldwide: [{fr: dans le monde entier, cost: {fr-en: 1}}, de par le monde]
