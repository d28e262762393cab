# English nouns: compounds of school, work, law, travel and sport.
format: 1

nouns:
  American football: mass
  backstage pass:
  bike tour:
  boys' school: place
  business sense: mass
  carbon dating: mass
  chain of command: {head: 1}
  chief justice: human
  Chinatown: place
  computer error:
  construction worker: human
  courts of law: pl
  cricket player: human
  customs declaration:
  dance floor: place
  day trip:
  death toll:
  digital age: time
  doctor's office: place
  drunken driving: mass
  earth's surface: place
  economy class: mass
  evening class:
  exam paper:
  executive position:
  fantasy novel:
  fantasy world: place
  FAQ:
  fine print: mass
  flood victim: human
  flower show:
  full custody: mass
  game show:
  general public:
  girls' school: place
  guest book:
  gunshot victim: human
  health reason:
  high jump:
  hot air balloon:
  house of worship: {is: place, head: 1}
  ice sheet:
  job hunt:
  jury duty: mass
  loan payment:
  long jump:
  melting pot:
  museum attendant: human
  New Year's card:
  online dating: mass
  optical illusion:
  place of residence: {is: place, head: 1}
  police chief: human
  poverty level:
  pretrial detention: mass
  private investigator: human
  prom king: male human
  prom queen: female human
  publishing industry:
  quitting time: time
  reigning champion: human
  retail price:
  romance movie:
  rules of engagement: pl
  sale price:
  sales department:
  school days: pl time
  school night: time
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
  world champion: human
  world peace: mass
  world population:
  yacht club:
