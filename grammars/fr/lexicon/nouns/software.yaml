# French nouns: software, and the office work done with it.
format: 1

nouns:
  analyseur: m
  attribut: m
  authentification: f mass
  bande passante: {is: f mass, head: 1 2}
  barre d'outils: f
  barre d'état: f
  barre de défilement: f
  barre latérale: {is: f, head: 1 2}
  bon de commande: m
  boîte de dialogue: f
  cache: m
  case à cocher: f
  chaîne de caractères: f
  chiffrement: m mass
  code source: {is: m count mass, head: 1}
  compatibilité: f mass
  compilateur: m
  compte utilisateur: {is: m, head: 1}
  conditions d'utilisation: f pl
  configuration: f count mass
  conférence téléphonique: {is: f, head: 1 2}
  correctif: m
  courrier indésirable: {is: m mass, head: 1 2}
  diaporama: m
  documentation: f count mass
  débogueur: m
  délai d'attente: m
  en-tête: {is: m, head: 2}
  encodage: m count mass
  espace de noms: m
  feuille de calcul: f
  fichier de configuration: m
  fichier journal: {is: m, head: 1}
  fichier source: {is: m, head: 1}
  flux de travail: m
  framework: m
  gigaoctet: m unit
  glossaire: m
  guide de l'utilisateur: m
  horodatage: m
  identifiant: m
  identifiant de connexion: m
  implémentation: f
  initialisation: f count mass
  interface utilisateur: {is: f, head: 1}
  journal des modifications: m
  kilooctet: m unit
  lien hypertexte: {is: m, head: 1 2}
  ligne de commande: f
  menu déroulant: {is: m, head: 1 2}
  message d'avertissement: m
  message d'erreur: m
  mise en forme: f count mass
  mise en page: f
  mise à niveau: f
  module: m
  module complémentaire: {is: m, head: 1 2}
  module d'extension: m
  mot-clé: {is: m, head: 1 2}
  mégaoctet: m unit
  mémoire tampon: {is: f, head: 1}
  métadonnées: f pl
  nom de fichier: m
  nombre entier: {is: m, head: 1 2}
  notes de version: f pl
  notification: f
  pare-feu: {is: m, like: prix}
  pied de page: m
  plugin: m
  police de caractères: f
  politique de confidentialité: f
  poste de travail: m
  programme d'installation: m
  préfixe: m
  raccourci clavier: {is: m, head: 1}
  rapport de bogue: m
  renvoi: m
  résultat de recherche: m
  service d'assistance: m
  sous-dossier: {is: m, head: 2}
  sous-répertoire: {is: m, head: 2}
  spécification: f
  suffixe: m
  système de fichiers: m
  table des matières: f
  traitement de texte: m
  tutoriel: m
  URL: {is: f, like: prix}
  valeur par défaut: f
  validation: f count mass
  visioconférence: f
