# English nouns: character.
format: 1

nouns:
  aggressiveness: mass
  ambition: count mass
  arrogance: mass
  audacity: mass
  boldness: mass
  bravery: mass
  brutality: mass
  caution: mass
  charisma: mass
  charm: count mass
  cleanliness: mass
  clumsiness: mass
  competence: mass
  composure: mass
  conduct: mass
  conscience: count mass
  courtesy: mass
  cowardice: mass
  creativity: mass
  cruelty: count mass
  decency: mass
  dedication: mass
  determination: mass
  devotion: mass
  dignity: mass
  discipline: count mass
  discretion: mass
  ego:
  elegance: mass
  endurance: mass
  ethics: mass
  excellence: mass
  faithfulness: mass
  fame: mass
  fidelity: mass
  flexibility: mass
  foolishness: mass
  frankness: mass
  friendliness: mass
  generosity: mass
  gentleness: mass
  glory: mass
  good will: {is: mass, also: [goodwill]}
  goodness: mass
  grace: mass
  greatness: mass
  greed: mass
  guts: pl
  hospitality: mass
  humility: mass
  hypocrisy: mass
  idleness: mass
  ignorance: mass
  incompetence: mass
  ingenuity: mass
  innocence: mass
  insanity: mass
  instinct: count mass
  integrity: mass
  intelligence: mass
  intuition: count mass
  irony: count mass
  laziness: mass
  leadership: mass
  lifestyle:
  loyalty: mass
  madness: count mass
  mastery: mass
  maturity: mass
  mentality:
  merit: count mass
  mindset:
  mischief: mass
  modesty: mass
  morale: mass
  morality: mass
  naivety: mass
  nerve: count mass
  nonsense: mass sg
  obedience: mass
  optimism: mass
  patriotism: mass
  perfection: mass
  perseverance: mass
  personality: count mass
  pessimism: mass
  politeness: mass
  popularity: mass
  prejudice: count mass
  prestige: mass
  punctuality: mass
  purity: mass
  renown: mass
  reputation: count mass
  rudeness: mass
  sarcasm: mass
  self-control: mass
  selfishness: mass
  sense of humor: {also: [sense of humour]}
  sensitivity: mass
  severity: mass
  shyness: mass
  sincerity: mass
  skill: count mass
  slowness: mass
  softness: mass
  solidarity: mass
  splendor: {is: mass, also: [splendour]}
  stamina: mass
  state of mind:
  stubbornness: mass
  stupidity: mass
  style: count mass
  sweetness: mass
  tact: mass
  temper: count mass
  temperament:
  tolerance: mass
  ugliness: mass
  vanity: mass
  vice: count mass
  vigilance: mass
  vigor: {is: mass, also: [vigour]}
  virtue: count mass
  vocation:
  way of life:
  weakness: count mass
  will: {is: count mass, cost: 4, generating cost: -4}
  willpower: mass
  wisdom: mass
  wit: count mass
  zeal: mass
