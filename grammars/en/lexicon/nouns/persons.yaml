# English nouns: persons.
format: 1

nouns:
  addict: human
  admirer: human
  ally: human
  amateur: human
  audience:
  beggar: human
  candidate: human
  celebrity: human
  chick: human
  classmate: human
  community:
  comrade: human
  coworker: {is: human, also: [co-worker]}
  crew:
  dreamer: human
  drug addict: human
  drunk: {is: human, cost: 2}
  drunkard: human
  fan: human
  gang:
  host: human
  hostess: female human
  human: {is: human, cost: 1}
  human being: human
  humanity: mass
  immigrant: human
  individual: human
  inhabitant: human
  jerk: human
  little girl: female human
  loser: human
  madman: male human
  mankind: mass
  master: human
  messenger: human
  millionaire: human
  minor: {is: human, cost: 1}
  minority:
  mistress: female human
  moron: human
  opponent: human
  passerby: {is: human, also: [passer-by], head: 1}
  people (nation):
  perfectionist: human
  public: {cost: 1}
  rebel: human
  refugee: human
  roommate: human
  scapegoat: human
  slave: human
  smoker: human
  specialist: human
  teen: human
  traitor: human
  tribe:
  troop:
  vegetarian: {is: human, cost: 1}
