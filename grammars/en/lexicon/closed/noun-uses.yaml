# Second entries for the English nouns that enter a construction which most do not.
format: 1

nouns:
  # With no article after a preposition: at school, in bed.
  school: place sg countable=zero
  church: place sg countable=zero
  college: place sg countable=zero
  prison: place sg countable=zero
  jail: place sg countable=zero
  town: place sg countable=zero
  class: place sg countable=zero
  court: place sg countable=zero
  high school: place sg countable=zero
  camp: place sg countable=zero
  bed: sg countable=zero
  vacation: sg countable=zero
  battle: sg countable=zero
  holiday: sg countable=zero

  # After "by": by bus.
  bus: sg countable=means
  car: sg countable=means
  train: sg countable=means
  plane: sg countable=means
  taxi: sg countable=means
  boat: sg countable=means
  ship: sg countable=means
  bicycle: sg countable=means
  bike: sg countable=means
  subway: sg countable=means
  phone: sg countable=means
  telephone: sg countable=means
  email: sg countable=means
  hand: sg countable=means
  check: sg countable=means
  credit card: sg countable=means

  # Before a name: Mr. Smith.
  Mr.: {is: human sg countable=title, also: [Mr, Mister]}
  Mrs.: {is: human sg countable=title, also: [Mrs, Ms., Ms]}
  Miss (title): human sg countable=title
  Dr.: {is: human sg countable=title, also: [Dr, Doctor]}
  Professor: human sg countable=title
  President: human sg countable=title
  Captain: human sg countable=title
  Uncle: human sg countable=title
  Aunt: human sg countable=title
  King: human sg countable=title
  Queen: human sg countable=title

  # As a name: Mom is here.
  mother: {is: human sg countable=kin, also: [Mother]}
  father: {is: human sg countable=kin, also: [Father]}
  mom: {is: human sg countable=kin, also: [Mom]}
  dad: {is: human sg countable=kin, also: [Dad]}
  grandma: {is: human sg countable=kin, also: [Grandma]}
  grandpa: {is: human sg countable=kin, also: [Grandpa]}

  # Before a number: room 5.
  room: sg countable=label
  page: sg countable=label
  chapter: sg countable=label
  lesson: sg countable=label
  number: sg countable=label
  version: sg countable=label
  line: sg countable=label
  gate: sg countable=label
  door: sg countable=label
  extension: sg countable=label
  flight: sg countable=label
  track: sg countable=label
  channel: sg countable=label
  platform: sg countable=label
  section: sg countable=label
  article: sg countable=label
  figure: sg countable=label
  step: sg countable=label
  level: sg countable=label

  # Before "of" and a bare noun: kind of car.
  kind: kind=sort
  sort: kind=sort
  type: kind=sort

  # Before an infinitive: right to vote.
  ability: count kind=clausal
  ambition: count kind=clausal
  authority: count kind=clausal
  capacity: count kind=clausal
  courtesy: count kind=clausal
  decency: count kind=clausal
  determination: count kind=clausal
  duty: count kind=clausal
  inability: count kind=clausal
  motivation: count kind=clausal
  nerve: count kind=clausal
  option: count kind=clausal
  refusal: count kind=clausal
  responsibility: count kind=clausal
  temptation: count kind=clausal
  will: count kind=clausal
  attempt: count kind=clausal
  chance: count kind=clausal
  decision: count kind=clausal
  desire: count kind=clausal
  effort: count kind=clausal
  excuse: count kind=clausal
  need: count kind=clausal
  obligation: count kind=clausal
  opportunity: count kind=clausal
  order: count kind=clausal
  plan: count kind=clausal
  promise: count kind=clausal
  reason: count kind=clausal
  request: count kind=clausal
  right: count kind=clausal
  tendency: count kind=clausal
  urge: count kind=clausal
  way: count kind=clausal
  wish: count kind=clausal
  courage: mass kind=clausal
  freedom: mass kind=clausal
  patience: mass kind=clausal
  permission: mass kind=clausal
  power: mass kind=clausal
  strength: mass kind=clausal
  time: count mass kind=clausal

  # Before a that-clause: fact that she sings.
  fact: count kind=factual
  idea: count kind=factual
  feeling: count kind=factual
  impression: count kind=factual
  possibility: count kind=factual
  rumor: count kind=factual
  sign: count kind=factual
  belief: count kind=factual
  doubt: count kind=factual
  hope: count kind=factual
  proof: mass sg kind=factual
  news: mass sg kind=factual

  # A person who can begin a compound: child care.
  baby: sg kind=dependent
  child: sg kind=dependent
  student: sg kind=dependent
  user: sg kind=dependent
  consumer: sg kind=dependent
  passenger: sg kind=dependent
  employee: sg kind=dependent
  patient: sg kind=dependent
  tourist: sg kind=dependent
  guest: sg kind=dependent
  enemy: sg kind=dependent
  police: {is: kind=dependent, forms: {police: sg}}

  # With a plural verb in British usage: the team are ready.
  audience: sg kind=collective
  committee: sg kind=collective
  crew: sg kind=collective
  government: sg kind=collective
  jury: sg kind=collective
  staff: sg kind=collective
  team: sg kind=collective
  family: [sg kind=collective, sg kind=dependent]
