# English nouns: feelings.
format: 1

nouns:
  admiration: mass
  affection: count mass
  agony: count mass
  amazement: mass
  annoyance: count mass
  anxiety: count mass
  appreciation: mass
  apprehension: count mass
  astonishment: mass
  attraction: count mass
  bad mood:
  bitterness: mass
  bliss: mass
  boredom: mass
  calm: {is: mass, cost: 2}
  comfort: mass
  compassion: mass
  consolation: count mass
  contempt: mass
  craving:
  crush:
  curiosity: count mass
  delight: count mass
  despair: mass
  desperation: mass
  disappointment: count mass
  disbelief: mass
  discomfort: count mass
  disgrace: count mass
  disgust: mass
  dismay: mass
  distress: mass
  distrust: mass
  ecstasy: mass
  embarrassment: count mass
  enjoyment: mass
  enthusiasm: mass
  envy: count mass
  esteem: mass
  excitement: mass
  exhaustion: mass
  fascination: count mass
  forgiveness: mass
  fright: count mass
  frustration: count mass
  fun: mass sg
  fury: mass
  good mood:
  gratitude: mass
  grief: count mass
  grudge:
  guilt: mass
  hate: {is: mass, cost: 1}
  hesitation: count mass
  homesickness: mass
  horror: count mass
  hostility: count mass
  humiliation: count mass
  hunch:
  impatience: mass
  impulse:
  indifference: mass
  indignation: mass
  irritation: count mass
  jealousy: count mass
  loneliness: mass
  love at first sight: {is: mass, head: 1}
  love story:
  melancholy: mass
  mercy: mass
  misery: count mass
  mistrust: mass
  motivation: count mass
  mourning: {is: mass, cost: 1}
  nervousness: mass
  nostalgia: mass
  obsession:
  outrage: mass count
  panic: count mass
  passion: count mass
  phobia:
  premonition:
  privacy: mass
  qualm:
  rage: count mass
  recognition: mass
  regret: {is: count mass, cost: 1}
  relief: count mass
  reluctance: mass
  remorse: mass
  resentment: mass
  revenge: count mass
  romance: count mass
  satisfaction: count mass
  scorn: mass
  scruple:
  self-confidence: mass
  self-esteem: mass
  sensation: count mass
  sentiment:
  serenity: mass
  shiver:
  solitude: mass
  sorrow: count mass
  stage fright: mass
  suffering: count mass
  suspense: mass
  suspicion: count mass
  sympathy: count mass
  temptation: count mass
  tenderness: mass
  tension: count mass
  terror: count mass
  thrill:
  torment: count mass
  tranquility: {is: mass, also: [tranquillity]}
  uneasiness: count mass
  urge: count mass
  well-being: mass
  whim:
  wrath: mass
