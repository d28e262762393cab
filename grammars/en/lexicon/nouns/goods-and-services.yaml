# English nouns: compounds for goods, services, health and the law.
format: 1

nouns:
  advertising company:
  air traffic controller: human
  almond tree:
  assassination attempt:
  background check:
  barber shop: place
  battery life: count mass
  beer hall: place
  bereavement leave: mass
  birch tree:
  bladder infection:
  brain surgery: mass
  brainwashing: mass
  bus ride:
  bus route:
  business community:
  business expense:
  camping gear: mass
  candy machine:
  candy shop: place
  card player: human
  cat burglar: human
  child care: mass
  childhood illness:
  church service:
  cockfight:
  cocktail party:
  code of conduct: {head: 1}
  colored pencil:
  communication skills: pl
  community service: mass
  consumption tax:
  corn flakes: pl
  cotton candy machine:
  cough medicine: count mass
  course of action: {head: 1}
  cowboy boot:
  curry rice: mass
  customer satisfaction: mass
  death rate:
  department head: human
  department manager: human
  difference of opinion: {head: 1}
  drug addiction: count mass
  drug bust:
  drug lord: human
  education system:
  emergency aid: mass
  emergency measure:
  example sentence:
  eye contact: mass
  fire insurance: mass
  fire prevention: mass
  food store: place
  freedom fighter: human
  gangster movie:
  gas cooker:
  hair style:
  hand lotion: count mass
  healthcare worker: human
  history book:
  ice cream flavor:
  ice pack:
  imitation leather: mass
  intensive care unit: place
  job applicant: human
  job security: mass
  laser printer:
  laundry service:
  lie detector:
  life imprisonment: mass
  list price:
  livelihood:
  loanword:
  maiden voyage:
  maintenance costs: pl
  measuring instrument:
  meat dish:
  miracle cure:
  mob boss: human
  model car:
  morning sickness: mass
  motion sickness: mass
  movie director: human
  movie industry:
  movie ticket:
  night duty: mass
  night watchman: male human
  oil field: place
  open-heart surgery: count mass
  paper money: mass
  pizza topping:
  police dog: animal
  power cable:
  price index:
  prison population:
  prison term:
  publicity stunt:
  punk rock: mass
  rap sheet:
  refugee camp: place
  rest area: place
  sales staff:
  shop assistant: human
  shopping mall: place
  short story writer: human
  shuttle bus:
  ski boot:
  ski instructor: human
  sleep apnea: mass
  solo flight:
  speed camera:
  staff member: human
  storybook:
  street light:
  subway car:
  sugar cube:
  tea leaf:
  tea spoon:
  tongue twister:
  travel diary:
  travel insurance: mass
  traveling companion: human
  visiting hours: pl
  welfare state:
  wind orchestra:
  witch hunt:
  withdrawal symptom:
  word game:
  workspace: place
