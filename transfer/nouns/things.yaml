# English and French nouns: things.
format: 1

nouns:
  axe: hache
  bag: sac
  basket: panier
  bell: cloche
  bomb: bombe
  box: boîte
  brush: brosse
  bucket: seau
  chain: chaîne
  circle: cercle
  coal: charbon
  color: couleur
  cotton: coton
  doll: poupée
  dust: poussière
  flag: drapeau
  gas: gaz
  gasoline: essence
  gift, present: cadeau
  gold: or
  hammer: marteau
  height: hauteur
  hole: trou
  iron: fer
  ladder: échelle
  leather: cuir
  length: longueur
  light: lumière
  line: ligne
  metal: métal
  needle: aiguille
  noise: bruit
  object: objet
  package, parcel: paquet, colis
  pair: paire
  paper: papier
  piece: morceau
  plastic: plastique
  rope: corde
  scissors: ciseaux
  shape, form: forme
  silk: soie
  silver: {fr: argent, cost: {fr-en: 1}}
  size: taille
  smell: odeur
  sound: son
  steel: acier
  stick: bâton
  sword: épée
  thing: chose
  tool: outil
  toy: jouet
  weapon, gun: arme
  weight: poids
  wood: bois
  wool: laine
