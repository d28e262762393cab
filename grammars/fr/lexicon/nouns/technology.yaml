# French nouns: technology.
format: 1

nouns:
  appareil: m
  appareil photo: m
  batterie: f
  caméra: f
  clavier: m
  code: m
  courriel: m count mass
  données: f pl
  dossier: m
  écran: m
  électricité: f mass
  énergie: f mass
  fichier: m
  imprimante: f
  internet: m
  lien: m
  logiciel: m count mass
  machine: f
  mot de passe: m
  moteur: m
  option: f
  ordinateur: m
  pile: f
  portable: m
  programme: m
  radio: f
  réseau: m
  robot: m
  serveur (informatique): m
  site: m
  système: m
  technologie: f count mass
  télé: f
  téléphone: m
  télévision: f count mass
  vidéo: f
