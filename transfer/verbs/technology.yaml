# English and French verbs: technology.
format: 1

verbs:
  activate: activer
  archive: archiver
  automate: automatiser
  calibrate: calibrer
  clone: cloner
  code: coder
  compute: {fr: calculer, cost: {fr-en: 1}}
  configure: configurer
  customize: personnaliser
  deactivate, disable: désactiver
  debug: déboguer
  decipher: déchiffrer
  decode: décoder
  dial: {fr: composer, cost: {fr-en: 1}}
  digitize: numériser
  email: [{fr: envoyer un courriel, cost: {fr-en: -0.3}}, {fr: envoyer, cost: {fr-en: 2}}]
  encode: encoder
  encrypt: chiffrer, crypter
  fax: faxer
  file: {fr: "classer, déposer", cost: {fr-en: 2}}
  format: formater
  forward: [{fr: transférer, cost: {fr-en: 1}}, faire suivre]
  function: {fr: fonctionner, cost: {fr-en: 2}}
  google: googler
  hack: pirater
  insulate: {fr: isoler, cost: {fr-en: 1}}
  log in: {fr: se connecter, cost: {fr-en: -0.3}}
  log on: {fr: se connecter, cost: {fr-en: 1.7}}
  log out, log off: {fr: se déconnecter, cost: {en-fr: -0.7, fr-en: -0.3}}
  mail: [poster, {fr: envoyer, cost: {fr-en: 2}}]
  number: numéroter
  post:
    - {fr: poster, cost: {fr-en: 1}}
    - {fr: publier, cost: {fr-en: 2}}
    - {fr: afficher, cost: {fr-en: 1}}
  power, fuel: alimenter
  print out: {fr: imprimer, cost: {en-fr: -0.7, fr-en: 1}}
  program: {fr: programmer, cost: {fr-en: 1}}
  reboot: {fr: redémarrer, cost: {fr-en: 1}}
  recharge: recharger
  register:
    - {fr: s'inscrire, cost: {fr-en: 0.7}}
    - {fr: enregistrer, cost: {fr-en: 2}}
    - {fr: inscrire, cost: {fr-en: 1}}
  regulate: réguler, réglementer
  reinstall: réinstaller
  reset: réinitialiser
  rewind: rembobiner
  scroll: faire défiler
  subscribe: [{fr: s'abonner, cost: {fr-en: -0.3}}, souscrire]
  synchronize: synchroniser
  tape: {fr: enregistrer, cost: {fr-en: 2}}
  telephone: {fr: téléphoner, cost: {fr-en: 2}}
  text: {fr: "envoyer un SMS, envoyer un texto", cost: {fr-en: -0.3}}
  time: chronométrer
  transmit: transmettre
  tweet: tweeter
  type: taper, dactylographier
  uninstall: désinstaller
  unsubscribe: {fr: se désabonner, cost: {fr-en: -0.3}}
  upload: [{fr: télécharger, cost: {fr-en: 1}}, téléverser]
  vacuum: [{fr: passer l'aspirateur, cost: {fr-en: -0.3}}, aspirer]
  validate: valider
  zoom: zoomer
