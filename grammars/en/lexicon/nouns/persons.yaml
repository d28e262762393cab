# English nouns: persons.
format: 1

nouns:
  acquaintance: human
  addict: human
  admirer: human
  adventurer: human
  ally: human
  amateur: human
  audience:
  beggar: human
  benefactor: human
  billionaire: human
  blonde: {is: female human, cost: 1}
  breed:
  brunette: female human
  buddy: human
  bum: human
  caller: human
  candidate: human
  casualty: human
  celebrity: human
  chap: male human
  chick: human
  classmate: human
  collector: human
  community:
  compatriot: human
  competitor: human
  comrade: human
  consumer: human
  contestant: human
  coroner: human
  correspondent: human
  coworker: {is: human, also: [co-worker]}
  creator: human
  creature:
  crew:
  deceased: {is: human, cost: 1}
  disciple: human
  dreamer: human
  drug addict: human
  drunk: {is: human, cost: 2}
  drunkard: human
  dude: male human
  dwarf: human
  elite:
  escort:
  explorer: human
  fan: human
  fellow: male human
  female: {is: animal, cost: 1}
  follower: human
  founder: human
  gang:
  gathering:
  go-between: human
  highness: human
  hitchhiker: human
  hobo: human
  homosexual: {is: human, cost: 1}
  host: human
  hostess: female human
  human: {is: human, cost: 1}
  human being: human
  humanity: mass
  idol: human
  immigrant: human
  individual: human
  inhabitant: human
  intermediary: human
  intruder: human
  inventor: human
  jerk: human
  lackey: human
  lad: male human
  landlady: female human
  landlord: human
  learner: human
  lesbian: {is: female human, cost: 1}
  listener: human
  little girl: female human
  living being:
  local: {is: human, cost: 2}
  loser: human
  ma'am: female human
  madam: female human
  madman: male human
  male: {is: animal, cost: 1}
  mankind: mass
  master: human
  mate: human
  mentor: human
  messenger: human
  millionaire: human
  minor: {is: human, cost: 1}
  minority:
  miss: {is: female human, cost: 3}
  mistress: female human
  mob:
  moron: human
  motorist: human
  native: {is: human, cost: 1}
  newcomer: human
  nonsmoker: {is: human, also: [non-smoker]}
  observer: human
  old man: {is: male human, cost: 1}
  opponent: human
  organizer: {is: human, also: [organiser]}
  outsider: human
  pal: human
  participant: human
  passerby: {is: human, also: [passer-by], head: 1}
  pedestrian: human
  peer: human
  pen pal: {is: human, also: [penpal]}
  pensioner: human
  people (nation):
  perfectionist: human
  personnel: mass
  pioneer: human
  predecessor: human
  prefect: human
  prostitute: human
  public: {cost: 1, generating cost: -1}
  race (people): {cost: 1}
  ranger: human
  rebel: human
  recipient: human
  redhead: human
  refugee: human
  resident: human
  retiree: human
  reverend: human
  rival: human
  roommate: human
  savior: {is: human, also: [saviour]}
  scapegoat: human
  sender: human
  senior: {is: human, cost: 1}
  senior citizen: human
  sir: male human
  slave: human
  smoker: human
  sophomore: human
  soulmate: {is: human, also: [soul mate]}
  specialist: human
  spectator: human
  subscriber: human
  successor: human
  supporter: human
  taxpayer: human
  teen: human
  tenant: human
  traitor: human
  tramp: human
  traveler: {is: human, also: [traveller]}
  tribe:
  troop:
  valet: human
  vegan: {is: human, cost: 1}
  vegetarian: {is: human, cost: 1}
  veteran: human
  viewer: human
  villager: human
  virgin: human
  young lady: female human
  young person: human
  youngster: human
