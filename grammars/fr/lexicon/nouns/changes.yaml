# French nouns: changes.
format: 1

nouns:
  acquisition: f
  adaptation: f
  admission: f count mass
  adoption: f count mass
  ajustement: m
  alerte: f
  annulation: f
  bévue: f
  bilan: m
  bilan de santé: m
  calamité: f
  confirmation: f count mass
  conquête: f
  conservation: f mass
  consultation: f
  contretemps: m
  correction: f
  coup de chance: m
  coupure: f
  débris: m
  démolition: f
  destruction: f mass
  devis: m
  distribution: f count mass
  division: f count mass
  effondrement: m
  estimation: f
  évacuation: f
  évaluation: f
  évolution: f count mass
  expansion: f count mass
  exploitation: f mass
  exploration: f count mass
  extension: f
  extinction: f mass
  fabrication: f mass
  famine: f count mass
  fermeture: f
  fondation: f
  fondement: m
  fusion: f
  gaffe: f
  identification: f count mass
  imitation: f count mass
  imprudence: f mass
  innovation: f count mass
  inscription: f count mass
  inspection: f
  installation: f
  intervention: f
  introduction: f
  intrusion: f
  lancement: m
  lavage: m mass
  libération: f count mass
  mésaventure: f
  mise à jour: f
  modification: f
  naufrage: m
  négligence: f mass
  nettoyage: m mass
  noyade: f count mass
  oubli: m
  panne de courant: f
  partage: {is: m mass, cost: 1}
  percée: f
  péril: m count mass
  perturbation: f
  poursuite: f
  présentation: f
  préservation: f mass
  prévention: f mass
  prolongation: f
  publication: f count mass
  quête: f
  ravage: m
  réforme: f
  réglage: m
  remplaçant: m human
  remplaçante: f human
  remplacement: m
  renouvellement: m
  rénovation: f
  répétition: f count mass
  reproduction: f count mass
  restauration: f
  retrait: m
  revers: m
  rupture: f
  sélection: f
  séparation: f count mass
  stimulation: f count mass
  substitut: m
  suite: f
  tournant: {is: m, cost: 1, generating cost: -1}
  transfert: m
  transformation: f
  transition: f
  transmission: f
  triomphe: m
  variation: f
  vérification: f
