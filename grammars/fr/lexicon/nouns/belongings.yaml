# French nouns: things that people own, wear and use.
format: 1

nouns:
  abricotier: m
  adresse personnelle: {is: f, head: 1 2}
  ameublement: m mass
  ampoule lumineuse: {is: f, head: 1 2}
  ampoule électrique: {is: f, head: 1 2}
  appareil dentaire: {is: m, head: 1 2}
  appendice: m
  arme à feux: f
  article de luxe: m
  as de cœur: m
  as de pique: m
  asticot: m
  avion à hélice: m
  aérosol: m
  baume: m
  bedaine: f
  bicarbonate de soude: m mass
  bled: m place
  bois (forêt): {is: m pl place, cost: 0.3}
  bombe à retardement: f
  bordure du trottoir: f
  bracelet-montre: m
  C.V.: {is: m, like: prix}
  camouflage: m mass
  canalisation: f
  canoé: m
  carte de fidélité: f
  cellier: m
  chambrée: f place
  chemise à manches courtes: f
  chemise à manches longues: f
  chien de chasse: m
  chien de compagnie: m animal
  chignole: f
  chou à la crème: m
  citronnier: m
  cochonneries: f pl
  collier anti-puces: {is: m, head: 1}
  collier antipuces: {is: m, head: 1}
  compte Facebook: {is: m, head: 1}
  concession automobile: {is: f, head: 1 2}
  cottage: m
  couguar: m animal
  cour avant: {is: f place, head: 1}
  couvre-chef: {is: m, head: 2}
  croquettes: f pl
  curriculum vitae: {is: m, like: prix, head: 1 2}
  dame de cœur: f
  demi-bouteille: f
  disque rayé: {is: m, head: 1 2}
  document juridique: {is: m, head: 1 2}
  double fond: {is: m, head: 1 2}
  duplicata: m
  durite: f
  engelure: f
  ferme d'élevage: f
  feu arrière: {is: m, head: 1}
  figuier: m
  fève: f
  gilet pare-balles: {is: m, head: 1}
  GSM: m
  herbe à chat: f mass
  hymne de l'école: m
  hématome: m
  héro: f mass
  idéogramme: m
  interphone: m
  jardin de devant: m place
  levure chimique: {is: f mass, head: 1 2}
  liquide amniotique: {is: m mass, head: 1 2}
  livre audio: {is: m, head: 1}
  lobe: m
  maison à deux étages: f place
  maquette de bateau: f
  marchandises: {is: f pl, cost: 1}
  mél: m
  natel: m
  navigateur Internet: {is: m, head: 1}
  navigateur web: {is: m, head: 1}
  oseille: f mass
  parties intimes: f pl
  passe-partout: {is: m, like: prix}
  passe-plat: m
  patio: m
  peinture fraîche: {is: f mass, head: 1 2}
  piquette: f count mass
  plan des lignes: m
  plan des lignes de bus: m
  plancton: m mass
  plaque tournante: {is: f, head: 1 2}
  point-virgule: {is: m, head: 1 2}
  porte-bonheur: {is: m, like: prix}
  praline: f
  produits de luxe: m pl
  prunier: m
  pupitre: m
  pêcher: {is: m, cost: 0.5}
  résidu de poudre: m count mass
  saucière: f
  site de reproduction: m
  siège-auto: m
  skate: m
  solderie: f place
  soupe de miso: f count mass
  soupe miso: {is: f count mass, head: 1}
  soutane: f
  standard: m
  suture: f
  teinturerie: f place
  timbre-poste: m
  titre de propriété: m
  toison: f
  tourte: f
  train de pneus: m
  train miniature: {is: m, head: 1 2}
  triangle équilatéral: {is: m, head: 1 2}
  vaisselier: m
  van: {is: m, cost: 0.5}
  vanne: f
  vivres: m pl
  voiture de fonction: f
  voiture économique: {is: f, head: 1 2}
  wombat: m animal
  âtre: m
  échasse: f
  échoppe: f
  émoticône: f
  éraflure: f
  île déserte: {is: f place, head: 1 2}
