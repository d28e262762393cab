# English nouns: work.
format: 1

nouns:
  appointment:
  architect: human
  assistant: human
  baker: human
  boss: human
  business: count mass
  butcher: human
  captain: human
  career:
  chief: human
  colleague: human
  company:
  contract:
  cook: human
  dentist: human
  director: human
  doctor: human
  driver: human
  duty:
  effort: count mass
  employee: human
  engineer: human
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
  manager: human
  mechanic: human
  meeting:
  nurse: human
  office: place
  owner: human
  pilot: human
  plan:
  profession:
  project:
  reporter: human
  responsibility: count mass
  sailor: human
  scientist: human
  secretary: human
  service:
  staff: mass
  strike:
  success: count mass
  task:
  team:
  translator: human
  waiter: male human
  waitress: female human
  work: mass
  worker: human
