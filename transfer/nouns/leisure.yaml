# English and French nouns: leisure.
format: 1

nouns:
  actor: acteur, comédien
  actress: actrice, comédienne
  art: art
  artist: artiste
  author: auteur, autrice
  ball: [balle, ballon, bal, boule, {fr: pelote, mainly: fr-en}]
  baseball: baseball
  chess: échecs
  club: [club, {fr: massue, mainly: fr-en}]
  concert: concert
  dance: [danse, {fr: bal, cost: {fr-en: 1}}]
  dancer: danseur, danseuse
  drawing: dessin
  football: {fr: football, cost: {fr-en: 1}}
  game:
    - jeu
    - match
    - {fr: partie, cost: {fr-en: 1}}
    - fr: match
      mainly: en-fr
      cost: -4
      if_en: "(x :compound (y / soccer.n|football.n|baseball.n|basketball.n|tennis.n|hockey.n))"
    - {fr: partie, mainly: fr-en, cost: -1, if_fr: "(v / gagner.v|perdre.v|jouer.v :ARG2 x)"}
  golf: golf
  guitar: guitare
  hobby: [passe-temps, {fr: loisir, mainly: fr-en}]
  hockey: hockey
  image: [{fr: image, cost: {fr-en: 1}}, {fr: photo, cost: {fr-en: 3}}]
  instrument: instrument
  match:
    - {fr: match, cost: {fr-en: 1}}
    - allumette
    - {fr: partie, cost: {fr-en: 2}}
    - {fr: allumette, mainly: en-fr, cost: -4, if_en: "(v / light.v|strike.v :ARG2 x)"}
  movie, film: film
  music: musique
  musician: musicien, musicienne
  painter: peintre
  painting: tableau, peinture
  party: [fête, parti, {fr: soirée, cost: {fr-en: 1}}]
  pastime: {fr: passe-temps, cost: {fr-en: 1}}
  photo: {fr: photo, cost: {fr-en: 1}}
  photograph: [{fr: photo, cost: {fr-en: 2}}, photographie]
  piano: piano
  picnic: pique-nique
  picture: photo, image
  player: joueur, joueuse
  poet: poète
  prize:
    - {fr: prix, cost: {fr-en: 1}}
    - fr: prix
      if_fr: "(v / gagner.v :ARG2 x)"
      mainly: fr-en
      cost: -1
  race: course
  reader: lecteur, lectrice
  role: rôle
  scene: [scène, {fr: lieu, cost: {fr-en: 1}}]
  show: [spectacle, émission, {fr: exposition, cost: {fr-en: 2}}]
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
  - en: "(x / chess.n :number sg :det mass)"
    fr: "(x / échecs.n :number pl :det indef)"
