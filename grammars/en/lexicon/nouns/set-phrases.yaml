# English nouns: set phrases of everyday life.
format: 1

nouns:
  age difference:
  age limit:
  animal life: mass
  assumed name:
  baby sitter: human
  back exit:
  back wheel:
  bad habit:
  bank loan:
  bank robber: human
  bank robbery:
  bass guitar:
  benefit of the doubt:
  best regards: pl
  best wishes: pl
  bird cage:
  bird watching: mass
  birthday card:
  blood loss: count mass
  book report:
  burst of laughter:
  bus fare:
  bus schedule:
  cab fare:
  center of attention:
  change of clothes:
  change of heart:
  change of scenery:
  check mark:
  chess game:
  chess piece:
  chess player: human
  child's play: mass
  Christmas card:
  Christmas carol:
  Christmas gift:
  Christmas present:
  Christmas vacation: count mass
  city life: mass
  close call: {cost: 0.5}
  coat of paint:
  collect call:
  common ground: count mass
  country music: mass
  customs office:
  day of rest:
  deck of cards:
  defense attorney: human
  defense lawyer: human
  developing country: place
  dirty trick:
  diving board:
  ear infection:
  English-speaking country: place
  exclamation mark:
  exclamation point:
  false name:
  final round:
  finishing touch:
  fish tank:
  folk song:
  food court:
  food supply:
  foreign student: human
  free trade: mass
  French horn:
  fresh start:
  front wheel:
  full name:
  game of chance:
  game of chess:
  gas bill:
  gas mask:
  gay marriage: count mass
  golden rule:
  good deed:
  good manners: pl
  good sense: mass
  grocery list:
  guest list:
  happy ending:
  hard work: mass
  head start:
  home country: place
  home town:
  human nature: mass
  human race:
  ice skate:
  ice skating: mass
  information desk:
  jazz band:
  last resort:
  laughing matter:
  laughing stock:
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
  memory loss: count mass
  middle age: mass
  middle name:
  music band:
  nail file:
  national anthem:
  native country: place
  new start:
  New Year's resolution:
  outer space: mass
  pack of cards:
  paper bag:
  pay phone:
  peace of mind: mass
  pen name:
  phone bill:
  piece of cake: {cost: 4, generating cost: -4}
  piece of evidence:
  piece of information:
  piece of news:
  pipe dream:
  playing card:
  pocket watch:
  pop music: mass
  practical joke:
  price tag:
  private life:
  public phone:
  quotation mark:
  rainy day:
  ray of sunshine:
  real life: mass
  real name:
  rear wheel:
  rock band:
  roller skate:
  round of applause:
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
  sigh of relief:
  sixth sense:
  snow shovel:
  sock drawer:
  special treatment: mass
  standing ovation:
  starting point:
  stone's throw:
  stroke of luck:
  strong point:
  student discount:
  student loan:
  suggestion box:
  supreme court:
  swim team:
  table manners: pl
  taxi fare:
  temper tantrum:
  time difference:
  time limit:
  time machine:
  to-do list:
  toilet seat:
  train schedule:
  turn of phrase:
  ulterior motive:
  waiting list:
  wake-up call:
  walking distance: count mass
  waste of money:
  watch dog:
  way back: {cost: 4}
  way home: {cost: 0.5}
  way out: {cost: 4, generating cost: -4}
  weak point:
  weather warning:
  wedding day:
  white lie:
  will power: mass
  winter sport:
  wish list:
  work experience: mass
  wrong number:
