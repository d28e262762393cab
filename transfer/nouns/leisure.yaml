# English and French nouns: leisure.
format: 1

nouns:
  actor: acteur
  actress: actrice
  art: art
  artist: artiste
  author: auteur
  ball: balle, ballon
  baseball: baseball
  chess: échecs
  club: club
  concert: concert
  dance: danse
  dancer: danseur, danseuse
  drawing: dessin
  game: [jeu, {fr: match, cost: 1}]
  golf: golf
  guitar: guitare
  hobby: passe-temps
  hockey: hockey
  instrument: instrument
  match: match
  movie, film: film
  music: musique
  musician: musicien, musicienne
  painter: peintre
  painting: tableau, peinture
  party: fête
  photo, photograph: photo
  piano: piano
  picnic: pique-nique
  picture, image: [image, {fr: photo, cost: 1}]
  player: joueur, joueuse
  poet: poète
  prize: {fr: prix, cost: 1}
  race: course
  reader: lecteur, lectrice
  role: rôle
  scene: scène
  show: spectacle, émission
  singer: chanteur, chanteuse
  soccer, football: football
  song: chanson
  sport: sport
  tennis: tennis
  victory: victoire
  violin: violon
  winner: gagnant, gagnante
  writer: écrivain
