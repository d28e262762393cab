# English and French nouns: technology.
format: 1

nouns:
  algorithm: algorithme
  android: androïde
  answering machine: répondeur
  antenna: antenne
  app: application, appli
  appliance: {fr: appareil, cost: {fr-en: 1}}
  attachment: pièce jointe, attachement
  backup: sauvegarde
  battery: batterie, pile
  binoculars: jumelles optique
  browser: {fr: navigateur, cost: {fr-en: 1}}
  byte: octet
  camera: [appareil photo, caméra, {fr: appareil de photo, mainly: fr-en}]
  cell phone: portable, téléphone portable
  charger: chargeur
  chip: [{fr: puce, cost: {fr-en: 1}}, {fr: chips, cost: {fr-en: 1}}]
  circuit: circuit
  code: code
  compass: boussole, compas
  computer: ordinateur
  console: console
  cursor: curseur
  data: données
  database: base de données
  detector: détecteur
  device: appareil, dispositif
  dial: cadran
  download: téléchargement
  drone: drone
  earphone: écouteur
  electricity: électricité
  email: [courriel, e-mail, mail, {fr: courrier électronique, mainly: fr-en}]
  email address: adresse électronique, adresse e-mail
  energy: énergie
  engine: moteur, engin
  extension cord: rallonge
  fax: fax
  file: [fichier, dossier, {fr: lime, mainly: fr-en}]
  filter: filtre
  flash drive, USB stick: clé USB
  folder: {fr: dossier, cost: {fr-en: 1}}
  font: police caractères
  format: format
  forum: forum
  gadget: gadget
  gauge: jauge
  generator: générateur
  GPS: GPS
  hard drive, hard disk: disque dur
  hardware: {fr: matériel, cost: {fr-en: 1}}
  home page: page d'accueil
  icon: icône
  inbox: boîte de réception
  info: info
  interface: interface
  internet: internet
  iPad: iPad
  iPhone: iPhone
  iPod: iPod
  keyboard: clavier
  landline: ligne fixe
  link: lien
  loudspeaker: haut-parleur
  machine, machinery: machine
  magnifying glass: loupe
  mobile phone, mobile:
    - {fr: téléphone portable, cost: {fr-en: 1}}
    - {fr: portable, cost: {fr-en: 1}}
  modem: modem
  monitor: [{fr: écran, cost: {fr-en: 1}}, {fr: moniteur, cost: {fr-en: 1}}]
  motor: {fr: moteur, cost: {fr-en: 1}}
  network: réseau
  operating system: système d'exploitation
  option: option
  outlet: [{fr: prise, cost: {fr-en: 1}}, {fr: exutoire, mainly: fr-en}]
  parameter: paramètre
  password: mot de passe
  PC: PC
  phone, telephone: téléphone
  phone booth: cabine téléphonique
  photocopier, copier: photocopieuse
  pixel: pixel
  plug: [prise, {fr: bouchon, cost: {fr-en: 3}}]
  post: [poste courrier, {fr: publication, cost: {fr-en: 1}}, {fr: poteau, cost: {fr-en: 1}}]
  printer: imprimante
  processor: processeur
  program: [programme, {fr: émission, cost: {fr-en: 3}}]
  programming: programmation
  programming language: langage de programmation
  projector, spotlight: projecteur
  pump, push-up: pompe
  radio: radio
  record player: tourne-disque
  robot: robot
  router: routeur
  scanner: scanner
  screen: écran
  search engine: moteur de recherche
  sensor: capteur
  server: serveur informatique
  setting:
    - {fr: paramètre, cost: {fr-en: 1}}
    - {fr: réglage, cost: {fr-en: 1}}
    - {fr: cadre, cost: {fr-en: 2}}
  short circuit: court-circuit
  site: site
  smartphone: smartphone
  social network: réseau social
  socket: {fr: prise, cost: {fr-en: 5}}
  software: logiciel
  solar panel: panneau solaire
  spam: spam
  spreadsheet: tableur
  stereo: chaîne stéréo
  stopwatch: chronomètre
  system: système
  tape recorder: magnétophone
  technology: technologie
  telegraph: télégraphe
  television: [télévision, {fr: télé, cost: {fr-en: 1}}]
  television set: téléviseur
  thermostat: thermostat
  timer: minuteur
  tripod: trépied
  TV: [télé, {fr: télévision, cost: {fr-en: 1}}]
  TV set:
    - {fr: télévision, cost: {fr-en: 2}}
    - {fr: téléviseur, cost: {fr-en: 1}}
    - {fr: poste de télévision, mainly: fr-en}
  username: nom d'utilisateur
  valve: valve, soupape
  VCR: magnétoscope
  video: vidéo
  video game: jeu vidéo
  web page: page web
  webcam: webcam
  website: [site web, {fr: site, cost: {fr-en: 1}}]
  wifi: wifi

# Nouns that are singular in one language and plural in the other.

rules:
  - en: "(x / data.n :number sg)"
    fr: "(x / données.n :number pl)"
  - en: "(x / data.n :number sg :det mass)"
    fr: "(x / données.n :number pl :det indef)"
  - en: "(x / headphones.n :number pl)"
    fr: "(x / casque.n :number sg)"
    cost: {fr-en: 1}
  - en: "(x / info.n :number sg)"
    fr: "(x / info.n :number pl)"
  - en: "(x / info.n :number sg :det mass)"
    fr: "(x / info.n :number pl :det indef)"
  - en: "(x / machinery.n :number sg)"
    fr: "(x / machine.n :number pl)"
    cost: {fr-en: 1}
  - en: "(x / machinery.n :number sg :det mass)"
    fr: "(x / machine.n :number pl :det indef)"
    cost: {fr-en: 1}
