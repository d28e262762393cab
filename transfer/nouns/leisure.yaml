# English and French nouns: leisure.
format: 1

nouns:
  actor: acteur, comédien
  actress: actrice, comédienne
  art: art
  artist: artiste
  author: auteur, autrice
  ball: balle, ballon, bal, boule
  baseball: baseball
  chess: échecs
  club: club
  concert: concert
  dance, dancing: danse
  dancer: danseur, danseuse
  drawing: dessin
  football: {fr: football, cost: {fr-en: 1}}
  game: [jeu, {fr: match, cost: {fr-en: 1}}, {fr: partie, cost: {fr-en: 1}}]
  golf: golf
  guitar: guitare
  hobby, pastime: passe-temps
  hockey: hockey
  instrument: instrument
  match: match, allumette
  movie, film: film
  music: musique
  musician: musicien, musicienne
  painter: peintre
  painting: tableau, peinture
  party: fête, parti
  photo, photograph: photo
  piano: piano
  picnic: pique-nique
  picture, image: [image, {fr: photo, cost: {fr-en: 2}}]
  player: joueur, joueuse
  poet: poète
  prize:
    - {fr: prix, cost: {fr-en: 1}}
    - fr: prix
      if_fr: "(v / gagner.v :ARG2 x)"
      only: fr-en
      cost: -1
  race: course
  reader: lecteur, lectrice
  role: rôle
  scene: scène
  show: spectacle, émission
  singer: chanteur, chanteuse
  soccer: football, foot
  song: chanson
  sport: sport
  tennis: tennis
  victory, win: victoire
  violin: violon
  winner: gagnant, gagnante
  writer: écrivain, écrivaine

# Nouns that are singular in one language and plural in the other.
rules:
  - en: "(x / chess.n :number sg)"
    fr: "(x / échecs.n :number pl)"
