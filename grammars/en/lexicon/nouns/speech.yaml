# English nouns: speech.
format: 1

nouns:
  adjective:
  adverb:
  allegation:
  alphabet:
  anecdote:
  announcement:
  apology:
  appeal:
  approval: mass
  assertion:
  authorization: {is: count mass, also: [authorisation]}
  blame: {is: mass, cost: 1}
  blessing:
  bluff:
  bullshit: mass sg
  capital letter:
  chat: {cost: 1}
  chatter: mass
  chit-chat: {is: mass, also: [chitchat]}
  claim: {cost: 1}
  comma:
  command: count mass
  communication: count mass
  compliment:
  compromise: count mass
  condolence:
  confession:
  congratulation:
  consent: mass
  consonant:
  controversy: count mass
  criticism: count mass
  cry: {cost: 1, generating cost: -1}
  curse:
  debate: count mass
  declaration:
  demand:
  denial: count mass
  description:
  dialect:
  dialogue: {is: count mass, also: [dialog]}
  disagreement: count mass
  dispute:
  encouragement: count mass
  exaggeration: count mass
  expression: count mass
  family name:
  farewell:
  feedback: mass sg
  flattery: mass
  foreign language:
  fuss: count mass
  goodbye: {cost: 1}
  gossip: mass count
  greeting:
  hoax:
  idiom:
  inquiry: {also: [enquiry]}
  insult:
  intonation:
  jargon: mass
  last name:
  lyrics: pl
  maiden name:
  mention: {is: count mass, cost: 1}
  metaphor:
  mockery: count mass
  mother tongue:
  motto:
  native language:
  native speaker: human
  negotiation: count mass
  nickname:
  noun:
  oath:
  objection:
  paragraph:
  parenthesis:
  petition:
  phone call:
  phone number:
  phrase:
  piece of advice: {cost: 0.5}
  plural: {cost: 1}
  praise: mass
  prank:
  preposition:
  pretext:
  pronoun:
  pronunciation: count mass
  proposition:
  proverb:
  pun:
  punctuation: mass
  quarrel:
  question mark:
  questionnaire:
  quotation:
  quote: {cost: 1}
  recommendation:
  refusal:
  rejection: count mass
  remark:
  reproach:
  requirement:
  saying: {cost: 1}
  scream:
  sermon:
  shout: {cost: 1}
  sign language: mass
  signal:
  slander: count mass
  slang: mass
  slogan:
  small talk: mass
  speaker: human
  spelling: count mass
  statement:
  surname:
  swear word:
  syllable:
  synonym:
  talk: {cost: 0.5, generating cost: -0.5}
  telephone call:
  telephone number:
  term:
  text message:
  thanks: {is: pl, cost: 1}
  threat:
  tone:
  tribute: count mass
  understatement:
  verb:
  vocabulary: count mass
  voicemail: count mass
  vow:
  vowel:
  whisper:
