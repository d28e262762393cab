# French nouns: characters.
format: 1

nouns:
  alcoolique: {is: m f human, cost: 1}
  avare: {is: m f human, cost: 1}
  barbare: {is: m f human, cost: 1}
  bâtard: m human
  bavard: {is: m human, cost: 1}
  bavarde: {is: f human, cost: 1}
  bourreau de travail: m human
  brute: f human
  buveur: m human
  buveuse: f human
  canaille: f human
  cannibale: m f human
  casse-cou: {is: m f human, like: prix}
  charmeur: m human
  charmeuse: f human
  chienne: f animal
  cinglé: {is: m human, cost: 1, generating cost: -1}
  cinglée: {is: f human, cost: 1}
  connard: m human
  coquin: m human
  couche-tard: {is: m f human, like: prix}
  dégonflé: {is: m human, cost: 1}
  dégonflée: {is: f human, cost: 1}
  dormeur: m human
  dormeuse: f human
  empoté: m human
  empotée: f human
  enfoiré: m human
  ermite: m human
  extraverti: {is: m human, cost: 1}
  extravertie: {is: f human, cost: 1}
  fainéant: {is: m human, cost: 1}
  fainéante: {is: f human, cost: 1}
  fanatique: {is: m f human, cost: 1}
  farceur: m human
  farceuse: f human
  fauteur de troubles: m human
  folle: {is: f human, cost: 1}
  garce: f human
  geek: m f human
  glouton: m human
  gloutonne: f human
  gourmet: m human
  gros bonnet: {is: m human, head: 1 2}
  hypocrite: {is: m f human, cost: 1}
  idéaliste: {is: m f human, cost: 1}
  imitateur: m human
  imitatrice: f human
  imposteur: m human
  intellectuel: {is: m human, cost: 1}
  intellectuelle: {is: f human, cost: 1}
  intello: m f human
  introverti: {is: m human, cost: 1}
  introvertie: {is: f human, cost: 1}
  je-sais-tout: {is: m f human, like: prix, also: [Je-sais-tout]}
  joker: m
  larbin: m human
  lève-tôt: {is: m f human, like: prix}
  loser: m human
  mangeur: m human
  mangeuse: f human
  maniaque: {is: m f human, cost: 1}
  marcheur: m human
  marcheuse: f human
  masochiste: m f human
  mauviette: f human
  méchant: {is: m human, cost: 1}
  morveux: m human
  mouchard: m human
  moucharde: f human
  moulin à paroles: m human
  novice: m f human
  nuisance: f
  optimiste: {is: m f human, cost: 1}
  outsider: m human
  paresseux: {is: m human, cost: 1}
  parieur: m human
  parieuse: f human
  passionné: {is: m human, cost: 1}
  passionnée: {is: f human, cost: 1}
  penseur: m human
  pervers: {is: m human, cost: 1}
  pessimiste: {is: m f human, cost: 1}
  pipelette: f human
  pleurnichard: m human
  pleurnicharde: f human
  pro: m f human
  prodige: m human
  professionnel: {is: m human, cost: 1}
  professionnelle: {is: f human, cost: 1}
  promeneur: m human
  promeneuse: f human
  prude: {is: f human, cost: 1}
  psychopathe: m f human
  puriste: m f human
  putain: f human
  pute: f human
  raciste: {is: m f human, cost: 1}
  radin: {is: m human, cost: 1}
  râleur: m human
  râleuse: f human
  rapporteur: m human
  rapporteuse: f human
  rat de bibliothèque: m human
  raté: {is: m human, cost: 1, generating cost: -1}
  réaliste: {is: m f human, cost: 1}
  romantique: {is: m f human, cost: 2}
  salaud: m human
  sale gosse: {is: m f human, head: 1 2}
  sale type: {is: m human, head: 1 2}
  salopard: m human
  salope: f human
  sauvage: {is: m f human, cost: 1}
  scélérat: m human
  sceptique: {is: m f human, cost: 1}
  sectaire: {is: m f human, cost: 1}
  snob: m f human
  solitaire: {is: m f human, cost: 1}
  somnambule: m f human
  souillon: m f human
  tordu: {is: m human, cost: 1}
  tricheur: m human
  tricheuse: f human
  trou du cul: m human
  tyran: m human
  vaurien: m human
  voyou: m human
