# English nouns: ailments.
format: 1

nouns:
  abs: pl
  aftershave: mass
  asthma attack:
  baby boy: human male
  baby brother: human male
  baby girl: human female
  baby sister: human female
  back pain: mass
  bass player: human
  bassist: human
  beloved: {is: human, cost: 2}
  best man: {is: human male, cost: 0.5}
  big toe:
  black eye:
  black sheep:
  blind man: human
  blind person: human
  blood clot:
  blood donation:
  blood vessel:
  breast cancer: count mass
  brow:
  build: {cost: 3}
  check-up:
  chest pain: count mass
  childhood friend: human
  city dweller: human
  cosmetic surgery: mass
  cowboy hat:
  dead body:
  dead man: human
  dead person: human
  deaf person: human
  diabetic: {is: human, cost: 1}
  diamond ring:
  disabled person: human
  DNA test:
  dress code:
  drinking problem:
  eardrum:
  eating disorder:
  elderly person: human
  engagement ring:
  evening dress:
  evening gown:
  ex-boyfriend: human male
  ex-girlfriend: human female
  family member: human
  fellow citizen: human
  first aid kit:
  first-aid kit:
  goatee:
  goggles: pl
  good night's sleep:
  goose bumps: pl
  goosebumps: pl
  grown-up: human
  grownup: human
  guardian angel: human
  guitar player: human
  hair color:
  health care: mass
  heart disease: count mass
  heart rate:
  high blood pressure: mass
  hives: {is: pl, cost: 0.5}
  homeless person: human
  househusband: human male
  injured person: human
  intensive care: mass
  knuckle:
  left-hander: human
  life span:
  lifespan:
  little boy: human male
  little brother: human male
  little finger:
  little sister: human female
  loved one: human
  lung cancer: count mass
  man of his word: human male
  measurements: pl
  medical care: mass
  medical checkup:
  medical record:
  middle finger:
  movie buff: human
  mumps: mass
  nervous wreck: human
  ninja: human
  old maid: human female
  old person: human
  pacifier:
  pain in the ass: {head: 1}
  pain in the neck: {head: 1}
  panic attack:
  piano player: human
  piercing: {cost: 2}
  plastic surgery: mass
  pullover:
  reading glasses: pl
  ring finger:
  role model:
  scalpel:
  shoe size:
  sibling: human
  sick person: human
  single mother: human female
  skin cancer: count mass
  sleepless night:
  southpaw: human
  spendthrift: human
  stomach cancer: count mass
  team player: human
  tetanus: mass
  twin brother: human male
  twin sister: human female
  walking stick:
  wrist watch:
