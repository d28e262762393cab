# English nouns: speech.
format: 1

nouns:
  alphabet:
  announcement:
  apology:
  approval: mass
  authorization: {is: count mass, also: [authorisation]}
  comma:
  communication: count mass
  compliment:
  compromise:
  criticism: count mass
  cry: {cost: 1}
  curse:
  debate:
  declaration:
  demand:
  description:
  disagreement: count mass
  encouragement: count mass
  exaggeration: count mass
  expression:
  farewell:
  gossip: mass
  insult:
  lyrics: pl
  mother tongue:
  native language:
  native speaker: human
  negotiation:
  nickname:
  objection:
  paragraph:
  phone call:
  phone number:
  phrase:
  praise: mass
  prank:
  pretext:
  pronunciation: count mass
  proverb:
  quarrel:
  recommendation:
  refusal:
  remark:
  reproach:
  requirement:
  saying: {cost: 1}
  scream:
  shout: {cost: 1}
  signal:
  speaker: human
  spelling: count mass
  statement:
  talk: {cost: 1}
  telephone call:
  telephone number:
  term:
  threat:
  verb:
