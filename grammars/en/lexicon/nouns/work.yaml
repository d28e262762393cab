# English nouns: work.
format: 1

nouns:
  administration: count mass
  agency:
  application:
  appointment:
  architect: human
  assignment:
  assistant: human
  association:
  baker: human
  boss: human
  business: count mass
  butcher: human
  captain: human
  career:
  chief: human
  chore:
  colleague: human
  company:
  contract:
  cook: human
  day off: {head: 1}
  deadline:
  dentist: human
  department:
  director: human
  doctor: human
  driver: human
  duty:
  effort: count mass
  employee: human
  engineer: human
  equipment: mass
  experience: count mass
  expert: human
  factory: place
  failure: count mass
  firm: {cost: 1}
  fisherman: human
  guard: human
  guide: human
  hunter: human
  industry:
  interview:
  job:
  journalist: human
  lawyer: human
  leader: human
  leave: {is: count mass, cost: 2}
  manager: human
  mechanic: human
  meeting:
  nurse: human
  obligation:
  office: place
  owner: human
  performance:
  pilot: human
  plan:
  production: count mass
  profession:
  project:
  promotion:
  raise: {cost: 1}
  reporter: human
  resignation:
  responsibility: count mass
  retirement: mass
  sailor: human
  scientist: human
  secretary: human
  service:
  session:
  specialty: {also: [speciality]}
  staff: mass
  strike:
  success: count mass
  task:
  team:
  training: mass
  translator: human
  unemployment: mass
  union:
  waiter: male human
  waitress: female human
  work: mass
  worker: human
