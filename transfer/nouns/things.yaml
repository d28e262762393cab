# English and French nouns: things.
format: 1

nouns:
  axe: hache
  bag, sack: sac
  basket: panier
  bell: cloche
  bomb: bombe
  box: boîte
  brush: brosse
  bucket, pail: seau
  chain, channel: chaîne
  circle: cercle
  coal: charbon
  color: couleur
  cotton: coton
  doll: poupée
  dust: poussière
  flag: drapeau
  form: [{fr: forme, cost: {fr-en: 1}}, formulaire]
  gas: gaz
  gasoline, essence: essence
  gift: cadeau, don
  gold: or
  gun: [{fr: arme, cost: {fr-en: 1}}, pistolet, {fr: arme à feu, cost: {fr-en: 1}}, flingue]
  hammer: marteau
  height: hauteur
  hole: trou
  iron: fer, fer à repasser
  ladder: échelle
  leather: cuir
  length: longueur
  light: lumière
  line: [ligne, file, {fr: queue, cost: {fr-en: 1}}]
  metal: métal
  needle: aiguille
  noise: bruit
  object: objet
  package, parcel: paquet, colis
  pair: paire
  paper: papier
  piece: morceau
  plastic: plastique
  present: {fr: cadeau, cost: {fr-en: 1}}
  rope: corde
  scissors: ciseaux
  shape: forme
  silk: soie
  silver: {fr: argent, cost: {fr-en: 1}}
  size, waist: taille
  smell, odor: odeur
  sound: son
  steel: acier
  stick: bâton
  sword: épée
  thing: chose, truc
  tool: outil
  toy: jouet
  weapon: arme
  weight: poids
  wood, lumber, timber: bois
  wool: laine
