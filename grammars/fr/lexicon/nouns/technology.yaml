# French nouns: technology.
format: 1

nouns:
  adresse e-mail: f
  adresse électronique: {is: f, head: 1 2}
  algorithme: m
  androïde: m
  antenne: f
  appareil: m
  appareil photo: {is: m, also: [appareil-photo]}
  appli: f
  attachement: m
  base de données: f
  batterie: f
  boîte de réception: f
  boussole: f
  cabine téléphonique: {is: f, head: 1 2}
  cadran: m
  caméra: f
  capteur: m
  chaîne stéréo: f
  chargeur: m
  chips: f
  chronomètre: m
  circuit: m
  clavier: m
  clé USB: f
  code: m
  compas: m
  compteur: m
  console: {is: f, cost: 1}
  courriel: m count mass
  court-circuit: m
  curseur: m
  détecteur: m
  dispositif: m
  disque dur: {is: m, head: 1 2}
  données: f pl
  dossier: m
  drone: m
  e-mail: {is: m, head: 2}
  écouteur: m
  écran: m
  électricité: f mass
  énergie: f mass count
  engin: m
  fax: m
  fichier: m
  filtre: m
  format: m
  forum: m
  gadget: m
  générateur: m
  GPS: {is: m, like: prix}
  icône: f
  imprimante: f
  info: f
  interface: f
  internet: m
  iPad: m
  iPhone: m
  iPod: m
  jauge: f
  jeu vidéo: m
  jumelles (optique): f pl
  langage de programmation: m
  lien: m
  ligne fixe: {is: f, head: 1 2}
  logiciel: m count mass
  loupe: f
  machine: f
  magnétophone: m
  magnétoscope: m
  mail: m
  minuteur: m
  modem: m
  mot de passe: m
  moteur: m
  moteur de recherche: m
  nom d'utilisateur: m
  octet: m unit
  option: f
  ordinateur: m
  page d'accueil: f
  page web: f
  panneau solaire: {is: m, head: 1 2}
  paramètre: m
  PC: {is: m, like: prix}
  photocopieuse: f
  pièce jointe: {is: f, head: 1 2}
  pile: f
  pixel: m unit
  police (caractères): {is: f, cost: 2}
  portable: m
  poste (courrier): {is: f place, cost: 0.5}
  processeur: m
  programmation: f mass
  programme: m
  projecteur: m
  radio: f
  rallonge: f
  répondeur: m
  réseau: m count mass
  réseau social: {is: m, head: 1 2}
  robot: m
  routeur: m
  sauvegarde: f
  scanner: m
  serveur (informatique): {is: m, cost: 0.3}
  site: m
  site web: m
  smartphone: m
  soupape: f
  spam: m mass
  système: m
  système d'exploitation: m
  tableur: m
  technologie: f count mass
  télé: {is: f, also: [TV]}
  téléchargement: m
  télégraphe: m
  téléphone: m
  téléphone portable: {is: m, head: 1 2}
  téléviseur: m
  télévision: f count mass
  thermostat: m
  tourne-disque: {is: m, head: 2}
  trépied: m
  valve: f
  vidéo: f
  webcam: f
  wifi: {is: m mass, also: [Wi-Fi]}
