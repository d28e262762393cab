# English nouns: matters.
format: 1

nouns:
  age difference:
  age limit:
  aid: {is: count mass, cost: 1}
  animal life: mass
  aspiration:
  assumed name:
  assurance:
  baby sitter: human
  back exit:
  back wheel:
  bad habit:
  bank loan:
  bank robber: human
  bank robbery:
  barometer:
  bass guitar:
  bead:
  benefit of the doubt:
  best regards: pl
  best wishes: pl
  bird cage:
  bird watching: mass
  birdcage:
  birthday card:
  blink: {cost: 1}
  blood loss: count mass
  book report:
  bore: {is: human, cost: 3}
  burst of laughter:
  bus fare:
  bus schedule:
  cab fare:
  center of attention:
  change of clothes:
  change of heart:
  change of scenery:
  check mark:
  cheerfulness: mass
  chess game:
  chess piece:
  chess player: human
  chessboard:
  child's play: mass
  Christmas card:
  Christmas carol:
  Christmas gift:
  Christmas present:
  Christmas vacation: count mass
  city life: mass
  clap: {cost: 2, generating cost: -2}
  clause:
  clipping:
  close call: {cost: 0.5}
  coat of paint:
  collect call:
  common ground: count mass
  companionship: mass
  complexity:
  contrary: {cost: 1}
  country music: mass
  customs office:
  cynicism: mass
  day of rest:
  deck of cards:
  defense attorney: human
  defense lawyer: human
  developing country: place
  dirty trick:
  discontent: mass
  disrespect: mass
  dissatisfaction: mass
  diving board:
  dollhouse:
  domain:
  dowry:
  drums: {is: pl, cost: 2, generating cost: -2}
  ear infection:
  English-speaking country: place
  entry:
  estuary:
  eventuality:
  exclamation mark:
  exclamation point:
  false name:
  final round:
  finishing touch:
  fish tank:
  fit: {cost: 2, generating cost: -2}
  flop: {cost: 1}
  folk song:
  fondness:
  food court:
  food supply:
  foreign student: human
  framework:
  free trade: mass
  freeze: {cost: 2, generating cost: -2}
  French horn:
  fresh start:
  front wheel:
  full name:
  functioning: {is: mass, cost: 2}
  gag: {cost: 1}
  gall: mass
  gamble: {cost: 1}
  game of chance:
  game of chess:
  gas bill:
  gas mask:
  gay marriage: count mass
  gel:
  gig:
  gist:
  glitch:
  golden rule:
  good deed:
  good manners: pl
  good sense: mass
  gorge:
  grocery list:
  guest list:
  half-marathon:
  halt: {cost: 1}
  happy ending:
  hard work: mass
  head start:
  helplessness: mass
  heroism: mass
  hindsight: mass
  home country: place
  home town:
  human nature: mass
  human race:
  ice skate:
  ice skating: mass
  inattention: mass
  inauguration:
  indiscretion:
  inferiority: mass
  infidelity:
  information desk:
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
  little toe:
  long-distance call:
  loss of memory: count mass
  lost and found: mass
  love affair:
  love life:
  love song:
  lucky day:
  mail carrier: human
  main thing:
  marriage proposal:
  meanness: mass
  memory loss: count mass
  middle age: mass
  middle name:
  miscalculation:
  moral: {cost: 2}
  music band:
  must: {cost: 4}
  nail file:
  national anthem:
  native country: place
  new start:
  New Year's resolution:
  nugget:
  originality: mass
  outer space: mass
  pack of cards:
  paper bag:
  pay phone:
  peace of mind: mass
  pen name:
  phone bill:
  physique:
  piece of cake: {cost: 4, generating cost: -4}
  piece of evidence:
  piece of information:
  piece of news:
  pipe dream:
  playing card:
  pocket watch:
  pop music: mass
  porthole:
  practical joke:
  price tag:
  private life:
  pseudonym:
  public phone:
  quirk:
  quotation mark:
  rainy day:
  ray of sunshine:
  real life: mass
  real name:
  rear wheel:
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
  sales tax:
  same-sex marriage: count mass
  scuba diving: mass
  second chance:
  selfie stick:
  sense of direction:
  sense of duty:
  sense of hearing:
  sense of responsibility:
  sense of smell:
  sense of taste:
  sense of touch:
  shoe box:
  shoebox:
  sigh of relief:
  sixth sense:
  snow shovel:
  sock drawer:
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
  student discount:
  student loan:
  suggestion box:
  sunbathing: mass
  sunbeam:
  supreme court:
  swim team:
  table manners: pl
  tantrum:
  taxi fare:
  temper tantrum:
  tense: {cost: 2, generating cost: -2}
  time difference:
  time limit:
  time machine:
  to-do list:
  toilet seat:
  train schedule:
  turn of phrase:
  twist: {cost: 2}
  ulterior motive:
  upheaval:
  waiting list:
  wake-up call:
  walking distance: count mass
  wash: {cost: 2}
  waste of money:
  watch dog:
  way back: {cost: 4}
  way home: {cost: 0.5}
  way out: {cost: 4, generating cost: -4}
  weak point:
  weather warning:
  wedding day:
  whereabouts: pl
  whiff:
  white lie:
  whole: {cost: 2, generating cost: -2}
  will power: mass
  windsurfing: mass
  winter sport:
  wish list:
  work experience: mass
  wrong number:
  yard (measure): {is: unit, cost: 1}
  yo-yo:
