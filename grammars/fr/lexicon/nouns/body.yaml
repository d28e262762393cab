# French nouns: body.
format: 1

nouns:
  ADN: m mass
  aisselle: f
  amygdale: f
  artère: f
  articulation: f
  avant-bras: {is: m, like: prix}
  barbe: f
  bouche: f
  bout du doigt: m
  bras: m
  caca: m mass
  cadavre: m
  cellule: f
  cerveau: m
  cervelle: f
  chair: f mass
  chevelure: f
  cheveu: m
  cheveux: m pl
  cheville: f
  chewing-gum: {is: m count mass, head: 2}
  chignon: m
  cicatrice: f
  cil: m
  cœur: m
  colonne vertébrale: {is: f, head: 1 2}
  corps: m
  cou: m
  coude: m
  crâne: m
  crotte: f mass
  cuir chevelu: {is: m, head: 1 2}
  cuisse: f
  cul: m
  dent: f
  dent de sagesse: f
  derrière: {is: m, cost: 2, generating cost: -2}
  doigt: m
  dos: m
  épaule: f
  estomac: m
  fesse: f
  figure: f
  flanc: m
  foie: m
  fossette: f
  front: m
  gencive: f count mass
  gène: m
  genou: m
  gorge: f
  groupe sanguin: {is: m, head: 1 2}
  gueule: f
  haleine: f
  hanche: f h
  hormone: f
  intestin: m
  jambe: f
  joint: {is: m, cost: 1}
  joue: {is: f, cost: 0.5, generating cost: -0.5}
  langue: f
  larme: f
  lèvre: f
  ligament: m
  mâchoire: f
  main: f
  mamelon: m
  mèche: f
  mégot: m
  menton: m
  merde: f count mass
  moustache: f
  muscle: m count mass
  narine: f
  natte: f
  nez: m
  nombril: m
  nuque: f
  œil: m
  ongle: m
  ongle de pied: {is: m, also: [ongle de pieds]}
  oreille: f
  organe: m
  organisme: m
  orgue: m
  orteil: m
  os: m
  patte: f
  paume: f
  paupière: f
  peau: f count mass
  pellicule: f
  pénis: m
  pet: m
  petit pain: {is: m, head: 1 2}
  pied: m
  pipi: m mass
  poignet: m
  poil: m
  poing: m
  poitrine: f
  pouce: m
  pouls: m
  poumon: m
  queue de cheval: f
  réflexe: m
  rein: m
  ride: f
  salive: f mass
  sang: m mass
  sein: m
  sexe: m count mass
  sexualité: f mass
  souffle: m count mass
  sourcil: m
  sourire: m
  sperme: m mass
  squelette: m
  système immunitaire: {is: m, head: 1 2}
  tache de rousseur: f
  talon: m
  teint: {is: m, cost: 1}
  tendon: m
  tête: f
  téton: m
  tibia: m
  torse: m
  tresse: f
  urine: f mass
  utérus: m
  vagin: m
  veine: f
  ventre: m
  vessie: f
  visage: m
  voix: f
