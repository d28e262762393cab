# English and French nouns: things.
format: 1

nouns:
  axe: hache
  bag: sac, sachet
  basket: panier
  bell: cloche
  bomb: bombe
  box: [boîte, {fr: caisse, mainly: fr-en}, {fr: carton, cost: {fr-en: 2}}, case]
  brush: brosse
  bucket, pail: seau
  chain, channel: chaîne
  circle: cercle
  coal: charbon
  color: couleur
  cotton: coton
  doll: poupée
  dust: poussière
  flag: [drapeau, {fr: pavillon, mainly: fr-en, cost: 1}]
  form: [formulaire, {fr: forme, cost: {fr-en: 1}}]
  gas: gaz, essence
  gasoline, essence: {fr: essence, cost: {fr-en: 1}}
  gift: cadeau, don
  gold: or
  gun: [{fr: arme, cost: {fr-en: 1}}, pistolet, arme à feu, flingue]
  hammer: marteau
  height: [hauteur, {fr: taille, cost: {fr-en: 2}}]
  hole: trou
  iron: fer, fer à repasser
  ladder: échelle
  leather: cuir
  length: longueur
  light: [lumière, {fr: feu, cost: {fr-en: 1}}, {fr: lampe, cost: {fr-en: 1}}]
  line: [ligne, file, {fr: queue, cost: {fr-en: 1}}, {fr: réplique, cost: {fr-en: 1}}]
  metal: métal
  needle: aiguille
  noise: bruit
  object: objet
  package, parcel: paquet, colis
  pair: paire
  paper: [papier, {fr: journal, cost: {fr-en: 2}}, {fr: article, cost: {fr-en: 2}}]
  piece:
    - morceau
    - {fr: part, cost: {fr-en: 1}}
    - {fr: pièce, cost: {fr-en: 5}}
    - {fr: bout, cost: {fr-en: 4}}
  plastic: plastique
  present: {fr: cadeau, cost: {fr-en: 1}}
  rope: corde
  scissors: ciseaux
  shape: forme
  silk: soie
  silver:
    - {fr: argent, cost: {fr-en: 1}}
    - fr: argent
      if_fr: "(p / en.prep :ARG2 (x :det none))"
      mainly: fr-en
      cost: -1
  size, waist: taille
  smell: [odeur, {fr: parfum, cost: {fr-en: 2}}]
  sound: [son, {fr: bruit, cost: {fr-en: 1}}]
  steel: acier
  stick: bâton
  sword: épée
  thing: [chose, truc, {fr: affaire, cost: {fr-en: 4}}]
  tool: outil
  toy: jouet
  weapon: arme
  weight: poids
  wood, lumber, timber: bois
  wool: laine
