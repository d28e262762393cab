# French nouns: trades.
format: 1

nouns:
  acheteuse: f human
  actionnaire: m f human
  adjoint: m human
  adjointe: f human
  administrateur: m human
  administratrice: f human
  agent de sécurité: m human
  agent immobilier: {is: m human, head: 1 2}
  agricultrice: f human
  analyste: m f human
  anthropologue: m f human
  artisan: m human
  assistant social: {is: m human, head: 1 2}
  assistante sociale: {is: f human, head: 1 2}
  associé: {is: m human, cost: 1}
  associée: {is: f human, cost: 1}
  astronaute: m f human
  astronome: m f human
  autrice: f human
  aviateur: m human
  aviatrice: f human
  berger: m human
  bergère: f human
  bibliothécaire: m f human
  bijoutier: m human
  bijoutière: f human
  boulangère: f human
  bûcheron: m human
  caissier: m human
  caissière: f human
  caméraman: m human
  camionneur: m human
  chauffeur de bus: m human
  chauffeur de taxi: m human
  chef d'orchestre: m human
  chercheur: m human
  chercheuse: f human
  chimiste: m f human
  collaborateur: m human
  collaboratrice: f human
  commerçant: m human
  commerçante: f human
  concierge: m f human
  conductrice: f human
  constructeur: m human
  consultant: m human
  consultante: f human
  contrôleur: m human
  contrôleuse: f human
  cordonnier: m human
  coursier: m human
  courtier: m human
  courtière: f human
  couturier: m human
  couturière: f human
  cow-boy: {is: m human, head: 2}
  criminelle: {is: f human, cost: 1}
  croque-mort: {is: m human, head: 2}
  dactylo: m f human
  designer: m human
  développeur: m human
  développeuse: f human
  douanier: m human
  douanière: f human
  économiste: m f human
  écrivaine: f human
  employé de bureau: m human
  ennemie: f human
  enquêteur: m human
  enquêtrice: f human
  entrepreneur: m human
  entrepreneuse: f human
  épicier: m human
  épicière: f human
  érudit: {is: m human, cost: 1}
  érudite: {is: f human, cost: 1}
  experte: f human
  fabricant: m human
  femme d'affaires: f human
  femme de ménage: f human
  fonctionnaire: m f human
  forgeron: m human
  fournisseur: m human
  gardienne: f human
  géologue: m f human
  gouvernante: f human
  historien: m human
  historienne: f human
  hôtesse de l'air: f human
  instructeur: m human
  instructrice: f human
  investisseur: m human
  laitier: {is: m human, cost: 1}
  libraire: m f human
  linguiste: m f human
  livreur: m human
  livreuse: f human
  maçon: m human
  maître-nageur: {is: m human, head: 1 2}
  majordome: m human
  marchand: m human
  marchande: f human
  mathématicien: m human
  mathématicienne: f human
  médium: m human
  moniteur: m human
  monitrice: f human
  navigateur: m human
  navigatrice: f human
  notaire: m f human
  opérateur: m human
  opératrice: f human
  ouvrière: f human
  pâtissier: m human
  pâtissière: f human
  PDG: {is: m f human, like: prix}
  philosophe: m f human
  poissonnier: m human
  poissonnière: f human
  policière: f human
  porte-parole: {is: m f human, like: prix}
  porteur: m human
  porteuse: f human
  portier: m human
  potier: m human
  potière: f human
  présentateur: m human
  présentatrice: f human
  prisonnière: f human
  producteur: m human
  productrice: f human
  réceptionniste: m f human
  routier: {is: m human, cost: 1}
  sauveteur: m human
  savant: {is: m human, cost: 1}
  serrurier: m human
  soudeur: m human
  soudeuse: f human
  stagiaire: m f human
  steward: m human
  styliste: m f human
  survivante: f human
  tailleur: m human
  technicien: m human
  technicienne: f human
  travailleuse: f human
  vigile: m human
  visiteuse: f human
  voyant: {is: m human, cost: 1}
  voyante: {is: f human, cost: 1}
