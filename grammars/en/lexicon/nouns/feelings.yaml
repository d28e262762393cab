# English nouns: feelings.
format: 1

nouns:
  affection: count mass
  anxiety: count mass
  boredom: mass
  comfort: mass
  compassion: mass
  crush:
  curiosity: count mass
  despair: mass
  disappointment: count mass
  distress: mass
  embarrassment: count mass
  enthusiasm: mass
  envy: count mass
  excitement: mass
  forgiveness: mass
  frustration: count mass
  fun: mass
  gratitude: mass
  grief: count mass
  guilt: mass
  horror: count mass
  hunch:
  impatience: mass
  jealousy: count mass
  loneliness: mass
  mercy: mass
  panic: count mass
  passion: count mass
  premonition:
  privacy: mass
  rage: count mass
  recognition: mass
  regret: count mass
  relief: count mass
  revenge: count mass
  satisfaction: count mass
  sensation: count mass
  solitude: mass
  sorrow: count mass
  suffering: count mass
  suspicion: count mass
  sympathy: count mass
  temptation: count mass
  tension: count mass
  urge: count mass
