# English nouns: mind.
format: 1

nouns:
  anger: mass
  attention: mass
  attitude:
  beauty: count mass
  behavior: {is: mass, also: [behaviour]}
  character: count mass
  choice: count mass
  confidence: mass
  courage: mass sg
  decision:
  desire: count mass
  doubt: count mass
  dream:
  emotion: count mass
  faith: mass
  fear: count mass
  feeling: count mass
  friendship: count mass
  goal:
  habit:
  happiness: mass sg
  hatred: mass
  honesty: mass
  honor: {is: count mass, also: [honour]}
  hope: {is: count mass, cost: 1, generating cost: -1}
  humor: {is: mass, also: [humour]}
  idea:
  imagination: mass
  impression:
  intention:
  interest: count mass
  joy: count mass
  kindness: mass
  knowledge: mass sg
  love: {is: count mass, cost: 1, generating cost: -1}
  luck: mass sg
  memory: count mass
  mind:
  mood:
  need: {is: count mass, cost: 1, generating cost: -1}
  nightmare:
  opinion: count mass
  patience: mass sg
  pity: mass count
  pleasure: count mass
  pride: mass
  purpose: count mass
  respect: mass
  sadness: mass
  shame: mass count
  soul:
  spirit:
  stress: mass
  surprise: count mass
  talent: count mass
  thought: {is: count mass, cost: 1, generating cost: -1}
  trust: {is: mass, cost: 1, generating cost: -1}
  wish: {cost: 0.5, generating cost: -0.5}
