# French nouns: feelings.
format: 1

nouns:
  affection: f count mass
  amusement: m mass
  angoisse: f count mass
  anxiété: f count mass
  béguin: m
  chagrin: m count mass
  compassion: f mass
  confort: m mass
  crainte: f count mass
  culpabilité: f mass
  curiosité: f count mass
  déception: f count mass
  désespoir: m mass
  détresse: f mass
  embarras: m count mass
  enthousiasme: m mass
  envie: f count mass
  excitation: f mass
  frustration: f count mass
  gêne: f count mass
  gratitude: f mass
  horreur: f count mass
  impatience: f mass
  intimité: f mass
  jalousie: f count mass
  miséricorde: f mass
  panique: f count mass
  pardon: {is: m mass, cost: 1}
  passion: f count mass
  peine: f count mass
  prémonition: f
  pressentiment: m
  rage: f count mass
  réconfort: m mass
  reconnaissance: f mass
  regret: m count mass
  revanche: f count mass
  satisfaction: f count mass
  sensation: f count mass
  solitude: f mass
  souffrance: f count mass
  soulagement: m count mass
  soupçon: m count mass
  sympathie: f count mass
  tension: f count mass
  tentation: f count mass
  vengeance: f count mass
  vie privée: {is: f mass, head: 1 2}
