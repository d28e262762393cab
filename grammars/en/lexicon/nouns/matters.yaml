# English nouns: matters.
format: 1

nouns:
  aid: {is: count mass, cost: 1}
  aspiration:
  assumed name:
  assurance:
  bad habit:
  barometer:
  bass guitar:
  bead:
  benefit of the doubt:
  best regards: pl
  best wishes: pl
  bird watching: mass
  blink: {cost: 1}
  bore: {is: human, cost: 3}
  burst of laughter:
  center of attention:
  change of clothes:
  change of heart:
  change of scenery:
  cheerfulness: mass
  child's play: mass
  city life: mass
  clap: {cost: 2, generating cost: -2}
  clause:
  clipping:
  close call: {cost: 0.5}
  common ground: count mass
  companionship: mass
  complexity:
  contrary: {cost: 1}
  cynicism: mass
  deck of cards:
  dirty trick:
  discontent: mass
  disrespect: mass
  dissatisfaction: mass
  diving board:
  domain:
  dowry:
  drums: pl
  entry:
  estuary:
  eventuality:
  false name:
  final round:
  finishing touch:
  fit: {cost: 2, generating cost: -2}
  flop: {cost: 1}
  fondness:
  framework:
  freeze: {cost: 2, generating cost: -2}
  French horn:
  fresh start:
  full name:
  functioning: {is: mass, cost: 2}
  gag: {cost: 1}
  gall: mass
  gamble: {cost: 1}
  game of chance:
  gel:
  gig:
  gist:
  glitch:
  golden rule:
  good deed:
  good manners: pl
  good sense: mass
  gorge:
  half-marathon:
  halt: {cost: 1}
  happy ending:
  head start:
  helplessness: mass
  heroism: mass
  hindsight: mass
  ice skate:
  ice skating: mass
  inattention: mass
  inauguration:
  indiscretion:
  inferiority: mass
  infidelity:
  insufficiency:
  jazz band:
  last resort:
  lateness: mass
  laughing matter:
  laughing stock:
  laughingstock:
  layout:
  leg of lamb:
  leisure time: mass
  life style:
  love affair:
  love life:
  main thing:
  marriage proposal:
  meanness: mass
  middle name:
  miscalculation:
  moral: {cost: 2}
  music band:
  must: {cost: 4}
  new start:
  nugget:
  originality: mass
  pack of cards:
  peace of mind: mass
  pen name:
  physique:
  piece of cake: {cost: 0.5}
  piece of evidence:
  piece of information:
  piece of news:
  playing card:
  porthole:
  practical joke:
  private life:
  pseudonym:
  quirk:
  real name:
  rebirth:
  regards: pl
  remains: {is: pl, cost: 2, generating cost: -2}
  removal:
  repayment:
  resumption:
  revival:
  rigor: mass
  rip-off:
  rock band:
  roller skate:
  round of applause:
  ruckus:
  scuba diving: mass
  second chance:
  selfie stick:
  sense of direction:
  sense of duty:
  sense of responsibility:
  sense of smell:
  sigh of relief:
  sixth sense:
  solicitude: mass
  special treatment: mass
  spin: {cost: 2}
  splash: {cost: 1}
  spread: {cost: 2}
  standing ovation:
  standpoint:
  starting point:
  stone's throw:
  stroke of luck:
  strong point:
  suggestion box:
  sunbathing: mass
  swim team:
  table manners: pl
  tense: {cost: 2, generating cost: -2}
  to-do list:
  turn of phrase:
  twist: {cost: 2}
  ulterior motive:
  upheaval:
  wash: {cost: 2}
  waste of money:
  way back: {cost: 1}
  way home: {cost: 0.5}
  way out: {cost: 0.5, generating cost: -0.5}
  weak point:
  whereabouts: pl
  whiff:
  white lie:
  whole: {cost: 2, generating cost: -2}
  will power: mass
  windsurfing: mass
  winter sport:
  yard (measure): {is: unit, cost: 1}
  yo-yo:
