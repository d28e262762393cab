# English and French nouns: pastimes.
format: 1

nouns:
  ace: as
  amusement park: parc d'attractions
  balloon: {fr: ballon, cost: {fr-en: 1}}
  banquet: banquet
  billiards: billard
  bingo: [{fr: loto, cost: {fr-en: 1}}, bingo]
  birthday party: fête d'anniversaire
  birthday present, birthday gift: cadeau d'anniversaire
  board game: [jeu de société, {fr: jeu de plateau, mainly: fr-en}]
  bonfire: feu de joie
  bouquet: bouquet
  bowling: bowling
  campfire: feu de camp
  card game: jeu de cartes
  carnival: carnaval
  celebration: [célébration, {fr: fête, cost: {fr-en: 1}}]
  checkers: dames jeu
  Christmas tree: sapin de Noël, arbre de Noël
  crossword, crossword puzzle: mots croisés
  dart: fléchette
  dice: dé
  disguise: déguisement
  domino: domino
  entertainment, amusement: [divertissement, {fr: amusement, cost: {fr-en: 1}}]
  fair: foire
  feast: festin
  Ferris wheel: grande roue
  firecracker: pétard
  fireworks: feu d'artifice
  flirt: flirt
  gala: gala
  gambling: {fr: jeu, cost: {fr-en: 1}}
  gardening: jardinage
  garland: guirlande
  hide-and-seek: cache-cache
  hot spring: source chaude
  jigsaw puzzle: {fr: puzzle, cost: {fr-en: 1}}
  knitting: tricot
  magic trick: tour de magie
  mahjong: mah-jong
  marble: marbre, bille
  merry-go-round, carousel: manège
  nightclub: boîte de nuit, discothèque
  nightlife: vie nocturne
  parade: défilé, parade
  pawn: pion
  procession: cortège, procession
  public holiday: jour férié
  relaxation: détente, relaxation
  reunion: [{fr: réunion, cost: {fr-en: 1}}, retrouvailles]
  roller coaster: montagnes russes
  roulette: roulette
  sandbox: bac à sable
  sandcastle: château de sable
  sauna: sauna
  seesaw: bascule
  sewing, seam: couture
  slide: toboggan, diapositive
  snowball: boule de neige
  spinning top: toupie
  stuffed animal: peluche
  swing: balançoire
  teddy bear: ours en peluche, nounours
  treat: friandise, régal

# Nouns that are singular in one language and plural in the other.

rules:
  - en: "(x / checkers.n :number sg)"
    fr: "(x / dames_jeu.n :number pl)"
  - en: "(x / checkers.n :number sg :det mass)"
    fr: "(x / dames_jeu.n :number pl :det indef)"
  - en: "(x / crossword.n :number sg)"
    fr: "(x / mots_croisés.n :number pl)"
  - en: "(x / crossword_puzzle.n :number sg)"
    fr: "(x / mots_croisés.n :number pl)"
    cost: {fr-en: 1}
  - en: "(x / fireworks.n :number pl)"
    fr: "(x / feu_d'artifice.n :number sg)"
  - en: "(x / reunion.n :number sg)"
    fr: "(x / retrouvailles.n :number pl)"
    cost: {en-fr: 1}
  - en: "(x / roller_coaster.n :number sg)"
    fr: "(x / montagnes_russes.n :number pl)"
