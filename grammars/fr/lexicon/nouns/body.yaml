# French nouns: body.
format: 1

nouns:
  barbe: f
  bouche: f
  bras: m
  cadavre: m
  cellule: f
  cerveau: m
  chair: f mass
  chevelure: f
  cheveux: m pl
  cheville: f
  cicatrice: f
  cœur: m
  corps: m
  cou: m
  coude: m
  crâne: m
  dent: f
  doigt: m
  dos: m
  épaule: f
  estomac: m
  foie: m
  front: m
  genou: m
  gorge: f
  gueule: f
  haleine: f
  jambe: f
  joue: f
  langue: f
  larme: f
  lèvre: f
  mâchoire: f
  main: f
  menton: m
  moustache: f
  muscle: m count mass
  nez: m
  œil: m
  ongle: m
  oreille: f
  organe: m
  orgue: m
  orteil: m
  os: m
  patte: f
  peau: f count mass
  pied: m
  poignet: m
  poil: m
  poing: m
  poitrine: f
  pouce: m
  pouls: m
  poumon: m
  rein: m
  sang: m mass
  sein: m
  souffle: m count mass
  sourcil: m
  sourire: m
  squelette: m
  talon: m
  tête: f
  veine: f
  ventre: m
  visage: m
  voix: f
