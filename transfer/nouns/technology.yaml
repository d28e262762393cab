# English and French nouns: technology.
format: 1

nouns:
  battery: batterie, pile
  camera: appareil photo, caméra
  cell phone: portable
  code: code
  computer: ordinateur
  data: données
  device: appareil
  electricity: électricité
  email: courriel
  energy: énergie
  engine, motor: moteur
  file: fichier
  folder: dossier
  internet: internet
  keyboard: clavier
  link: lien
  machine: machine
  network: réseau
  option: option
  password: mot de passe
  phone, telephone: téléphone
  printer: imprimante
  program: programme
  radio: radio
  robot: robot
  screen: écran
  server: serveur informatique
  site, website: site
  software: logiciel
  system: système
  technology: technologie
  television, TV: télévision, télé
  video: vidéo

# Nouns that are singular in one language and plural in the other.
rules:
  - en: "(x / data.n :number sg)"
    fr: "(x / données.n :number pl)"
