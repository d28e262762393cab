# English nouns: things.
format: 1

nouns:
  axe: {also: [ax]}
  bag:
  basket:
  bell:
  bomb:
  box:
  brush:
  bucket:
  chain:
  circle:
  coal: mass
  color: {also: [colour]}
  cotton: mass
  doll:
  dust: mass
  flag:
  form:
  gas: mass
  gasoline: {is: mass, also: [petrol]}
  gift:
  gold: mass
  gun:
  hammer:
  height:
  hole:
  iron: mass
  ladder:
  leather: mass
  length:
  light: count mass
  line:
  metal: count mass
  needle:
  noise: count mass
  object:
  package:
  pair:
  paper: count mass
  parcel:
  piece:
  plastic: mass
  present:
  rope:
  scissors: pl
  shape:
  silk: mass
  silver: mass
  size:
  smell:
  sound:
  steel: mass
  stick:
  sword:
  thing:
  tool:
  toy:
  weapon:
  weight: count mass
  wood: mass
  wool: mass
