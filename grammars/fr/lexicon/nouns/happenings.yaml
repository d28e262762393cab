# French nouns: events, habits and states of affairs.
format: 1

nouns:
  abdo: m
  abomination: f
  accident de voirie: m
  achèvement: m mass
  activation: f
  acupuncture: f mass
  adage: m
  agence de pub: f
  agence de publicité: f
  aliment de base: m
  angine: f
  anicroche: f
  antécédents judiciaires: m pl
  antécédents médicaux: m pl
  archétype: m
  ardeur: f mass
  arrangement floral: {is: m count mass, head: 1 2}
  assurance-vie: f
  assuétude: f
  aurore boréale: {is: f, head: 1 2}
  avancement: m mass
  avancée: f
  aversion: f
  backgammon: m mass
  bagatelle: f
  ballon prisonnier: {is: m mass, head: 1 2}
  baraka: f
  bassesse: f
  battage: m mass
  battage médiatique: {is: m mass, head: 1 2}
  bol d'air: m
  bol d'air frais: m
  bon vieux temps: {is: m, head: 1 2 3}
  boom: m
  bouffée d'air frais: f
  boîte de Pandore: f
  bringue: f
  broutille: f
  budget nourriture: {is: m, head: 1}
  bug: m
  châtiment corporel: {is: m count mass, head: 1 2}
  claustrophobie: f mass
  clonage: m mass
  coassement: m
  collecte de fonds: f
  combats de coqs: m pl
  commerce extérieur: {is: m mass, head: 1 2}
  conjecture: f
  conscience tranquille: {is: f, head: 1 2}
  contredanse: f
  corpus: m
  cours des actions: m
  degré Celsius: {is: m unit, head: 1}
  degré Fahrenheit: {is: m unit, head: 1}
  demi-vie: f
  dernier cri: {is: m, head: 1 2}
  dernière touche: {is: f, head: 1 2}
  diction: f mass
  disco: m mass
  discours d'ouverture: m
  don en espèces: m
  donation: f
  double nationalité: {is: f, head: 1 2}
  droit humain: {is: m, head: 1 2}
  droit humain fondamental: {is: m, head: 1 2 3}
  déforestation: f mass
  dénégation: f
  désinvolture: f mass
  désuétude: f mass
  effervescence: f
  effronterie: f mass
  embardée: f
  empathie: f mass
  entrain: m mass
  erreur de pilotage: f
  esprit critique: {is: m mass, head: 1 2}
  essor: m
  expérimentation: f count mass
  façon de parler: f
  façon de penser: f
  fisc: m
  flair: m mass
  fluidité: f mass
  fondamentaux: m pl
  fouille au corps: f
  fouille corporelle: {is: f, head: 1 2}
  frais de retard: m pl
  futilité: f
  fête de l'école: f
  garantie de remboursement: f
  guigne: f mass
  halte: f
  hauts et bas: m pl
  hypoxie: f mass
  hémisphère nord: {is: m place, head: 1}
  hémisphère sud: {is: m place, head: 1}
  inculpation: f
  investigation: f
  jour de vacances: m
  kabuki: m mass
  kermesse: f
  lacune: f
  lumière des bougies: f mass
  mahjong: m
  mal de crâne: m
  malaria: f mass
  manière de parler: f
  manière de penser: f
  mantra: m
  marché des valeurs mobilières: m
  massage des pieds: m
  mauvaise conscience: {is: f, head: 1 2}
  meeting: m
  monotonie: f mass
  nez bouché: {is: m, head: 1 2}
  nez qui coule: {is: m, head: 1}
  normalité: f mass
  nouba: f
  néant: m mass
  offre unique: {is: f, head: 1 2}
  outrage: {is: m, cost: 1}
  partiel: {is: m, cost: 0.5}
  passade: f
  pensée critique: {is: f mass, head: 1 2}
  placement: m
  plagiat: m mass
  pluie acide: {is: f count mass, head: 1 2}
  plus bas historique: {is: m, like: prix, head: 1 2}
  plus haut historique: {is: m, like: prix, head: 1 2}
  point d'ébullition: m
  poisse: f mass
  poste aérienne: {is: f mass, head: 1 2}
  prix du marché: m
  problème de vue: m
  promo: f
  préséance: f mass
  pseudo-science: f
  puberté: f mass
  périple: m
  raillerie: f
  record à la baisse: m
  relation libre: {is: f, head: 1 2}
  relation ouverte: {is: f, head: 1 2}
  rengaine: f
  rhétorique: f mass
  risque du métier: m
  risque professionnel: {is: m, head: 1 2}
  réanimation: f mass
  récrimination: f
  récurrence: f
  régime d'assurance: m
  réhabilitation: f mass
  réveillon: m
  rééducation: f mass
  salsa: f mass
  schcoumoune: f mass
  scoumoune: f mass
  sens de l'odorat: m
  service d'étage: m mass
  simulation: f
  sonorité: f
  subsistance: f mass
  subtilité: f
  supposition éclairée: {is: f, head: 1 2}
  série noire: {is: f, head: 1 2}
  temps difficiles: m pl
  tissu de mensonges: m
  titularisation: f mass
  train-train: m
  trajet en bateau: m
  transplantation: f
  vaccin contre la grippe: m
  vaccin contre le tétanos: m
  variable: f
  vente au détail: f mass
  visa vacances-travail: {is: m, head: 1}
  vocable: m
  vogue: f
  véritable amour: {is: m mass, head: 1 2}
  vœu pieux: {is: m, head: 1 2}
  âge avancé: {is: m, head: 1 2}
  échelle de Richter: f
  électronique: f mass
  élocution: f
  énergie hydraulique: {is: f mass, head: 1 2}
  équipe de chantier: f
  équipe de jour: f
  équipe de nuit: f
  équipe locale: {is: f, head: 1 2}
