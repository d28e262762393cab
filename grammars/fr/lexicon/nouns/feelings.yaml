# French nouns: feelings.
format: 1

nouns:
  admiration: f mass
  affection: f count mass
  agacement: m count mass
  agonie: f count mass
  amertume: f mass
  amour-propre: m mass
  amusement: m mass
  angoisse: f count mass
  anxiété: f count mass
  appréciation: f mass
  appréhension: f count mass
  attirance: f count mass
  attraction: f count mass
  béguin: m
  bien-être: {is: m mass, like: prix}
  bonne humeur: {is: f mass, head: 1 2}
  calme: {is: m mass, cost: 1}
  caprice: m
  chagrin: m count mass
  compassion: f mass
  confiance en soi: f mass
  confort: m mass
  consolation: f count mass
  consternation: f mass
  coup de foudre: m mass
  crainte: f count mass
  culpabilité: f mass
  curiosité: f count mass
  déception: f count mass
  dégoût: m mass
  délice: m count mass
  désarroi: m mass
  désespoir: m mass
  déshonneur: m count mass
  détresse: f mass
  deuil: m mass
  disgrâce: f count mass
  embarras: m count mass
  enthousiasme: m mass
  envie: f count mass
  épuisement: m mass
  estime: {is: f mass, cost: 1}
  estime de soi: f mass
  étonnement: m mass
  excitation: f mass
  extase: f mass
  fascination: f count mass
  félicité: f mass
  frayeur: f count mass
  frisson: m
  frousse: f mass
  frustration: f count mass
  fureur: f mass
  gêne: f count mass
  gratitude: f mass
  hésitation: f count mass
  histoire d'amour: f count mass
  horreur: f count mass
  hostilité: f count mass
  humiliation: f count mass
  impatience: f mass
  impulsion: f
  incrédulité: f mass
  indifférence: f mass
  indignation: f mass
  intimité: f mass
  irritation: f count mass
  jalousie: f count mass
  mal du pays: m mass
  malaise: m count mass
  mauvaise humeur: {is: f mass, head: 1 2}
  méfiance: f mass
  mélancolie: f mass
  mépris: m mass sg
  misère: f count mass
  miséricorde: f mass
  motivation: f count mass
  nervosité: f mass
  nostalgie: f mass
  obsession: f
  panique: f count mass
  pardon: {is: m mass, cost: 1}
  passion: f count mass
  peine: f count mass
  phobie: f
  prémonition: f
  pressentiment: m
  rage: f count mass
  rancune: f count mass
  réconfort: m mass
  reconnaissance: f mass
  regret: m count mass
  remords: m count mass
  ressentiment: m mass
  réticence: f mass
  revanche: f count mass
  romance: f count mass
  satisfaction: f count mass
  scrupule: m
  sensation: f count mass
  sérénité: f mass
  solitude: f mass
  souffrance: f count mass
  soulagement: m count mass
  soupçon: m count mass
  stupéfaction: f mass
  supplice: m count mass
  suspense: m mass
  sympathie: f count mass
  tendresse: f mass
  tension: f count mass
  tentation: f count mass
  terreur: f count mass
  tourment: m count mass
  trac: m mass
  tranquillité: f mass
  trouille: f mass
  vengeance: f count mass
  vie privée: {is: f mass, head: 1 2}
