# English nouns: mind.
format: 1

nouns:
  anger: mass
  attention: mass
  attitude:
  beauty: count mass
  behavior: {is: mass, also: [behaviour]}
  character:
  choice:
  confidence: mass
  courage: mass
  decision:
  desire: count mass
  doubt: count mass
  dream:
  emotion: count mass
  faith: mass
  fear: count mass
  feeling:
  friendship: count mass
  goal:
  habit:
  happiness: mass
  hatred: mass
  honesty: mass
  honor: {is: count mass, also: [honour]}
  hope: count mass
  humor: {is: mass, also: [humour]}
  idea:
  imagination: mass
  impression:
  intention:
  interest: count mass
  joy: count mass
  kindness: mass
  knowledge: mass
  love: count mass
  luck: mass
  memory: count mass
  mind:
  mood:
  need:
  nightmare:
  opinion:
  patience: mass
  pity: mass
  pleasure: count mass
  pride: mass
  purpose:
  respect: mass
  sadness: mass
  shame: mass
  soul:
  spirit:
  stress: mass
  surprise:
  talent: count mass
  thought:
  trust: mass
  wish:
