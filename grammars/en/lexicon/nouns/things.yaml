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
  color: {is: count mass, also: [colour]}
  cotton: mass
  doll:
  dust: mass
  flag:
  form: count mass
  gas: mass
  gasoline: {is: mass, also: [petrol]}
  gift:
  gold: mass
  gun:
  hammer:
  height: count mass
  hole:
  iron: count mass
  ladder:
  leather: mass
  length: count mass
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
  present: {cost: 0.5, generating cost: -0.5}
  rope: count mass
  scissors: pl
  shape: count mass
  silk: mass
  silver: mass
  size:
  smell:
  sound: count mass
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
