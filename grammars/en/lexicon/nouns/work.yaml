# English nouns: work.
format: 1

nouns:
  accounting: {is: mass, cost: 1}
  administration: count mass
  agency:
  application:
  appointment:
  architect: human
  assignment:
  assistant: human
  association:
  attendance: mass
  baker: human
  boss: human
  business: count mass
  business trip:
  butcher: human
  captain: human
  career:
  chief: human
  chore:
  collaboration: count mass
  colleague: human
  company: count mass
  construction site: place
  contract:
  convention:
  cook: {is: human, cost: 1, generating cost: -1}
  copyright: count mass
  corporation:
  day off: {head: 1}
  deadline:
  dentist: human
  department:
  director: human
  dismissal:
  doctor: human
  driver: human
  duty: count mass
  effort: count mass
  employee: human
  employment: mass
  endeavor: {also: [endeavour]}
  engineer: human
  enterprise:
  equipment: mass sg
  errand:
  establishment:
  experience: count mass
  expert: human
  expertise: mass
  factory: place
  failure: count mass
  firm: {cost: 1}
  fisherman: human
  guard: human
  guide: human
  hassle: count mass
  headquarters: place
  hierarchy:
  hiring: {is: mass, cost: 1}
  hunter: human
  industry: count mass
  internship:
  interview:
  job:
  job interview:
  journalist: human
  labor: {is: mass, also: [labour]}
  lawyer: human
  layoff:
  leader: human
  leave: {is: count mass, cost: 2}
  management: mass
  manager: human
  manpower: mass
  marketing: {is: mass, cost: 1}
  mechanic: human
  meeting:
  membership: count mass
  nurse: human
  obligation:
  occupation:
  office: place
  overtime: mass
  owner: human
  part-time job:
  partnership:
  patent:
  performance: count mass
  pilot: human
  plan:
  planning: {is: mass, cost: 1}
  production: count mass
  productivity: mass
  profession:
  project:
  promotion: count mass
  prototype:
  qualification:
  raise: {cost: 1, generating cost: -1}
  reporter: human
  resignation:
  responsibility: count mass
  retirement: mass
  sailor: human
  scientist: human
  secretary: human
  seminar:
  service: count mass
  session:
  shift:
  sick leave: mass
  specialty: {also: [speciality]}
  staff: mass
  strike:
  subsidiary:
  success: count mass
  supervision: mass
  surveillance: mass
  task:
  team:
  teamwork: mass
  training: mass sg
  translator: human
  undertaking:
  unemployment: mass
  union:
  vacancy:
  waiter: male human
  waitress: female human
  warehouse: place
  work: count mass
  worker: human
  workforce:
  workload:
  workplace: place
  workshop: place
