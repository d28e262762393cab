# English nouns: matters.
format: 1

nouns:
  aid: {is: count mass, cost: 1}
  aspiration:
  assurance:
  barometer:
  bead:
  birdcage:
  blink: {cost: 1}
  bore: {is: human, cost: 3}
  cheerfulness: mass
  chessboard:
  clap: {cost: 2, generating cost: -2}
  clause:
  clipping:
  companionship: mass
  complexity:
  contrary: {cost: 1}
  cynicism: mass
  discontent: mass
  disrespect: mass
  dissatisfaction: mass
  dollhouse:
  domain:
  dowry:
  drums: {is: pl, cost: 2, generating cost: -2}
  entry:
  estuary:
  eventuality:
  fit: {cost: 2, generating cost: -2}
  flop: {cost: 1}
  fondness:
  framework:
  freeze: {cost: 2, generating cost: -2}
  functioning: {is: mass, cost: 2}
  gag: {cost: 1}
  gall: mass
  gamble: {cost: 1}
  gel:
  gig:
  gist:
  glitch:
  gorge:
  half-marathon:
  halt: {cost: 1}
  helplessness: mass
  heroism: mass
  hindsight: mass
  inattention: mass
  inauguration:
  indiscretion:
  inferiority: mass
  infidelity:
  insufficiency:
  lateness: mass
  laughingstock:
  layout:
  meanness: mass
  miscalculation:
  moral: {cost: 2}
  must: {cost: 4}
  nugget:
  originality: mass
  physique:
  porthole:
  pseudonym:
  quirk:
  rebirth:
  regards: pl
  remains: {is: pl, cost: 2, generating cost: -2}
  removal:
  repayment:
  resumption:
  revival:
  rigor: mass
  rip-off:
  ruckus:
  shoebox:
  solicitude: mass
  spin: {cost: 2}
  splash: {cost: 1}
  spread: {cost: 2}
  standpoint:
  sunbathing: mass
  sunbeam:
  tantrum:
  tense: {cost: 2, generating cost: -2}
  twist: {cost: 2}
  upheaval:
  wash: {cost: 2}
  whereabouts: pl
  whiff:
  whole: {cost: 2, generating cost: -2}
  windsurfing: mass
  yard (measure): {is: unit, cost: 1}
  yo-yo:
