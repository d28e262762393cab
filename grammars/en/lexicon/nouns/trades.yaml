# English nouns: trades.
format: 1

nouns:
  administrator: human
  analyst: human
  announcer: human
  anthropologist: human
  applicant: human
  artisan: human
  associate: {is: human, cost: 1}
  astronaut: human
  astronomer: human
  aviator: human
  blacksmith: human
  bookkeeper: human
  bookseller: human
  bricklayer: human
  broker: human
  builder: human
  bus driver: human
  businesswoman: female human
  butler: human
  cab driver: human
  cameraman: human
  caretaker: human
  cashier: human
  CEO: human
  chairperson: human
  chauffeur: human
  chemist: human
  civil servant: human
  cleaner: {is: human, cost: 1}
  cleaning lady: human
  collaborator: human
  conductor: human
  consultant: human
  contractor: human
  courier: human
  cowboy: human
  craftsman: human
  customs officer: human
  dealer: human
  deputy: human
  designer: human
  developer: human
  doorman: human
  dressmaker: human
  economist: human
  entrepreneur: human
  executive: {is: human, cost: 1, generating cost: -1}
  fishmonger: human
  flight attendant: human
  fortune teller: human
  geologist: human
  grocer: human
  historian: human
  housekeeper: human
  inspector: human
  instructor: human
  intern: human
  investigator: human
  investor: human
  janitor: human
  jeweler: {is: human, also: [jeweller]}
  keeper: human
  laborer: {is: human, also: [labourer]}
  librarian: human
  lifeguard: human
  linguist: human
  locksmith: human
  lumberjack: human
  maker: human
  manufacturer: human
  mason: human
  mathematician: human
  merchant: human
  milkman: human
  miner: human
  navigator: human
  notary: human
  office worker: human
  official: {is: human, cost: 1}
  operator: human
  pastry chef: human
  philosopher: human
  policewoman: female human
  porter: human
  potter: human
  presenter: human
  producer: human
  provider: human
  psychic: {is: human, cost: 1}
  real estate agent: human
  receptionist: human
  rescuer: human
  researcher: human
  salesperson: human
  saleswoman: female human
  scholar: human
  security guard: human
  shareholder: human
  shepherd: human
  shoemaker: human
  shopkeeper: human
  social worker: human
  spokesman: human
  spokesperson: human
  steward: human
  stewardess: female human
  supplier: human
  tailor: human
  taxi driver: human
  technician: human
  trader: human
  trainee: human
  truck driver: human
  typist: human
  undertaker: human
  watchman: human
  welder: human
  workman: human
