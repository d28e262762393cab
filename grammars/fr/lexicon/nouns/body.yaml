# French nouns: body.
format: 1

nouns:
  barbe: f
  bouche: f
  bras: m
  cerveau: m
  cheveux: m pl
  cheville: f
  corps: m
  cou: m
  cœur: m
  dent: f
  doigt: m
  dos: m
  épaule: f
  estomac: m
  genou: m
  gorge: f
  haleine: f
  œil: m
  jambe: f
  joue: f
  langue: f
  larme: f
  lèvre: f
  main: f
  nez: m
  oreille: f
  orteil: m
  os: m
  patte: f
  peau: f count mass
  pied: m
  poitrine: f
  pouce: m
  sang: m mass
  souffle: m count mass
  sourire: m
  tête: f
  ventre: m
  visage: m
  voix: f
