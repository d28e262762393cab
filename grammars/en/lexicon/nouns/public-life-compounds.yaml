# English nouns: compounds of school, work, law, travel and sport.
format: 1

nouns:
  American football: mass
  arranged marriage:
  auto industry:
  bike tour:
  boys' school: place
  business sense: mass
  car industry:
  carbon dating: mass
  chain of command: {head: 1}
  chief justice: human
  Chinatown: place
  civil engineering: mass
  commanding officer: human
  computer error:
  construction worker: human
  courts of law: pl
  cricket player: human
  crime novel:
  crime of passion: {head: 1}
  customs declaration:
  dance floor: place
  day trip:
  death toll:
  designer glasses: pl
  digital age: time
  doctor's office: place
  drunken driving: mass
  earth's surface: place
  economy class: mass
  electrical engineering: mass
  evening class:
  exam paper:
  executive position:
  fantasy novel:
  fantasy world: place
  FAQ:
  fine print: mass
  flood victim: human
  flower show:
  freight car:
  full custody: mass
  game show:
  general public:
  girls' school: place
  glimmer of hope: {head: 1}
  ground rule:
  guest book:
  gunshot victim: human
  headhunter: human
  high jump:
  hot air balloon:
  house of worship: {is: place, head: 1}
  ice sheet:
  job hunt:
  jury duty: mass
  key role:
  loan payment:
  long jump:
  Medieval Era: time
  melting pot:
  museum attendant: human
  New Year's card:
  oil tanker:
  online dating: mass
  optical illusion:
  peer pressure: mass
  place of residence: {is: place, head: 1}
  police chief: human
  poverty level:
  pretrial detention: mass
  private investigator: human
  prom king: male human
  prom queen: female human
  publishing industry:
  pyramid scheme:
  quitting time: time
  refugee relief: mass
  reigning champion: human
  retail price:
  retirement age:
  right angle:
  road trip:
  romance movie:
  rules of engagement: pl
  sale price:
  sales department:
  school days: pl time
  school night: time
  school superintendent: human
  service charge:
  shell blast:
  short cut:
  software package:
  source document:
  spa:
  sporting goods store: place
  staff meeting:
  student exchange:
  student visa:
  support team:
  TB: mass
  time travel: mass
  trading company:
  traffic laws: pl
  tsunami alert:
  tsunami warning:
  TV game:
  unit of measurement: {head: 1}
  unit of weight: {head: 1}
  weeknight: time
  whistleblower: human
  working document:
  working order: mass
  world champion: human
  world peace: mass
  world population:
  yacht club:
