# English and French nouns: software, and the office work done with it.
format: 1

nouns:
  add-on: module complémentaire
  array: {fr: tableau, mainly: en-fr}
  attribute: attribut
  authentication: authentification
  bandwidth: bande passante
  buffer: mémoire tampon
  bug report: {fr: rapport de bogue, cost: {fr-en: -0.8}}
  cache: cache
  caption: {fr: légende, mainly: en-fr}
  changelog: {fr: journal des modifications, cost: {fr-en: -0.8}}
  character string: {fr: chaîne de caractères, cost: {fr-en: -0.8}}
  checkbox: {fr: case à cocher, cost: {fr-en: -0.8}}
  clipboard: {fr: presse-papiers, mainly: en-fr}
  command line: {fr: ligne de commande, cost: {fr-en: -0.8}}
  compatibility: compatibilité
  compiler: compilateur
  conference call: conférence téléphonique
  configuration: configuration
  configuration file: {fr: fichier de configuration, cost: {fr-en: -0.8}}
  cross-reference: renvoi
  debugger: débogueur
  default: {fr: valeur par défaut, cost: {fr-en: -0.8}}
  default value: {fr: valeur par défaut, mainly: en-fr}
  dependency: {fr: dépendance, mainly: en-fr}
  dialog box: {fr: boîte de dialogue, cost: {fr-en: -0.8}}
  documentation: documentation
  drop-down menu: menu déroulant
  dropdown: {fr: menu déroulant, mainly: en-fr}
  encoding: encodage
  encryption: chiffrement
  error message: message d'erreur
  file name: {fr: nom de fichier, cost: {fr-en: -0.8}}
  file system: {fr: système de fichiers, cost: {fr-en: -0.8}}
  filename: {fr: nom de fichier, mainly: en-fr}
  filesystem: {fr: système de fichiers, mainly: en-fr}
  firewall: pare-feu
  font: {fr: police de caractères, mainly: fr-en, cost: -0.8}
  footer: {fr: pied de page, cost: {fr-en: -0.8}}
  formatting: {fr: mise en forme, cost: {fr-en: -0.8}}
  framework: {fr: framework, mainly: fr-en}
  functionality: {fr: fonctionnalité, mainly: en-fr}
  gigabyte: gigaoctet
  glossary: glossaire
  header: en-tête
  help desk: service d'assistance
  hyperlink: lien hypertexte
  identifier: identifiant
  implementation: implémentation
  initialization: initialisation
  installer: programme d'installation
  integer: nombre entier
  keyboard shortcut: {fr: raccourci clavier, mainly: en-fr}
  keyword: mot-clé
  kilobyte: kilooctet
  layout: {fr: mise en page, mainly: fr-en, cost: -0.8}
  log file: fichier journal
  login: {fr: identifiant de connexion, cost: {fr-en: -0.8}}
  megabyte: mégaoctet
  metadata: métadonnées
  module: module
  namespace: {fr: espace de noms, cost: {fr-en: -0.8}}
  node: {fr: nœud, mainly: en-fr}
  notification: notification
  output: {fr: sortie, mainly: en-fr}
  parser: analyseur
  patch: {fr: correctif, mainly: fr-en}
  plugin: [module d'extension, {fr: plugin, mainly: fr-en}]
  prefix: préfixe
  privacy policy: {fr: politique de confidentialité, cost: {fr-en: -0.8}}
  purchase order: {fr: bon de commande, cost: {fr-en: -0.8}}
  query: {fr: requête, mainly: en-fr}
  release notes: {fr: notes de version, cost: {fr-en: -0.8}}
  repository: {fr: dépôt, mainly: en-fr}
  scroll bar: {fr: barre de défilement, cost: {fr-en: -0.8}}
  scrollbar: {fr: barre de défilement, mainly: en-fr}
  search result: {fr: résultat de recherche, cost: {fr-en: -0.8}}
  shortcut key: raccourci clavier
  sidebar: barre latérale
  slideshow: diaporama
  source code: code source
  source file: fichier source
  spam: {fr: courrier indésirable, mainly: fr-en}
  specification: spécification
  spreadsheet: {fr: feuille de calcul, mainly: fr-en, cost: -0.8}
  status bar: barre d'état
  subdirectory: sous-répertoire
  subfolder: sous-dossier
  suffix: suffixe
  table of contents: {fr: table des matières, cost: -0.8}
  template: {fr: modèle, mainly: en-fr}
  terms of use: {fr: conditions d'utilisation, cost: {en-fr: -0.8}}
  timeout: délai d'attente
  timestamp: horodatage
  toolbar: barre d'outils
  tutorial: tutoriel
  upgrade: {fr: mise à niveau, cost: {fr-en: -0.8}}
  URL: URL
  user account: compte utilisateur
  user guide: {fr: guide de l'utilisateur, cost: {fr-en: -0.8}}
  user interface: interface utilisateur
  validation: validation
  video conference: visioconférence
  videoconference: {fr: visioconférence, mainly: en-fr}
  warning message: message d'avertissement
  word processor: {fr: traitement de texte, cost: {fr-en: -0.8}}
  workflow: {fr: flux de travail, cost: {fr-en: -0.8}}
  workstation: {fr: poste de travail, cost: {fr-en: -0.8}}
