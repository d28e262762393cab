# French nouns: objects of the house, the workshop and the countryside.
format: 1

nouns:
  acier inoxydable: {is: m mass, head: 1 2}
  amplificateur: m
  anaconda: m
  anime: {is: m, cost: 1}
  anticorps: m
  après-shampoing: m count mass
  artefact: m
  auvent: m
  aérodrome: m
  babeurre: m mass
  banquette: f
  bois dur: {is: m mass, head: 1 2}
  bordure: f
  borne: f
  boulier: m
  box: m
  bride: f
  buste: m
  cabaret: m
  cale: f
  capote: f
  carcasse: f
  carriole: f
  catapulte: f
  cellophane: f mass
  charcuterie: f count mass
  chiottes: f pl
  chlore: m mass
  cime: f
  cinoche: m
  clou de girofle: m
  clébard: m
  composé: {is: m, cost: 1}
  conque: f
  coquille Saint-Jacques: {is: f, head: 1}
  coupe glacée: {is: f, head: 1 2}
  criquet: m
  dentier: m
  dépêche: {is: f, cost: 1}
  déshabillé: {is: m, cost: 1}
  embryon: m
  encoche: f
  enregistreur: m
  entaille: f
  fauve: m
  frange: f
  fret: m mass
  galet: m
  geyser: m
  gousse d'ail: f
  gruau: m mass
  houle: f
  imprimerie: f
  lactose: m mass
  leurre: m
  littoral: m
  molaire: f
  mulet: m
  oiseau de mer: m
  ordinateur de bureau: m
  palace: m
  palissandre: m mass
  papeterie: f count mass
  pepperoni: m mass
  persienne: f
  piaule: f
  piquet: m
  piédestal: m
  plant: m
  planétarium: m
  postiche: m
  potence: f
  puce électronique: {is: f, head: 1 2}
  pélican: m
  radium: m mass
  recoin: m
  relique: f
  rouflaquettes: f pl
  réglisse: f mass
  répertoire: m
  sac de sable: m
  sac marin: {is: m, head: 1 2}
  salle d'exposition: f
  saloon: m
  sashimi: m count mass
  script: m
  sillage: m
  soufflet: m
  stalactite: f
  stéroïde: m
  talisman: m
  teckel: m
  tempura: f count mass
  textile: m
  toiture: f
  tonique: m
  touffe: f
  transistor: m
  trouvaille: f
  vestibule: m
  vison: m
  vomi: {is: m mass, cost: 1}
  édredon: m
  éperon: m
  étalage: m
