# French nouns: finance.
format: 1

nouns:
  allocation: f
  antiquité: f
  argent de poche: m mass
  aubaine: f
  aumône: f
  austérité: f mass
  bail: m
  billet de banque: m
  bonus: m
  bric-à-brac: {is: m mass, like: prix}
  camelote: f mass
  capital: {is: m mass, cost: 1}
  cargaison: f
  chariot: m
  charrette: f
  chéquier: m
  chiffre d'affaires: m
  compensation: f count mass
  compte bancaire: {is: m, head: 1 2}
  compte en banque: m
  contrefaçon: f
  coupon: m
  coût de la vie: m mass
  créancier: m human
  créancière: f human
  déficit: m
  denrée: f
  distributeur automatique: {is: m, head: 1 2}
  emballage: m count mass
  embargo: m
  enchère: f
  envoi: m
  excédent: m
  exportation: f
  faux: {is: m, cost: 2}
  finance: f count mass
  financement: m mass
  franc: {is: m unit, cost: 1}
  gros lot: {is: m, head: 1 2}
  hypothèque: f
  immobilier: {is: m mass, cost: 1}
  importation: f
  impôt sur le revenu: m count mass
  indemnité: f count mass
  inflation: f mass count
  jeton: m
  liste de courses: f
  location: f
  monopole: m
  niveau de vie: m
  objet de valeur: m
  péage: m
  peso: m unit
  pièce de dix cents: f
  prêt immobilier: {is: m, head: 1 2}
  prime: f
  prospérité: f mass
  rançon: f
  relevé de compte: m
  rouble: m unit
  roupie: f unit
  salaire minimum: {is: m, head: 1 2}
  sponsor: m human
  subvention: f
  supplément: m
  surplus: m
  taux d'intérêt: m
  taux de change: m
  tirelire: f
  tombola: f
  transaction: f
  vente aux enchères: f
  versement: m
  yuan: m unit
