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
  email: [envoyer un courriel, {fr: envoyer, cost: {fr-en: 2}}]
  encode: encoder
  encrypt: chiffrer, crypter
  fax: faxer
  file: [{fr: classer, cost: {fr-en: 2}}, {fr: déposer, cost: {fr-en: 2}}]
  format: formater
  forward: [{fr: transférer, cost: {fr-en: 1}}, faire suivre]
  function: {fr: fonctionner, cost: {fr-en: 2}}
  google: googler
  hack: pirater
  insulate: {fr: isoler, cost: {fr-en: 1}}
  log in: se connecter
  log on: {fr: se connecter, cost: {fr-en: 2}}
  log out, log off: se déconnecter
  mail: [poster, {fr: envoyer, cost: {fr-en: 2}}]
  number: numéroter
  post:
    - {fr: poster, cost: {fr-en: 1}}
    - {fr: publier, cost: {fr-en: 2}}
    - {fr: afficher, cost: {fr-en: 1}}
  power, fuel: alimenter
  print out: {fr: imprimer, cost: {fr-en: 1}}
  program: {fr: programmer, cost: {fr-en: 1}}
  reboot: {fr: redémarrer, cost: {fr-en: 1}}
  recharge: recharger
  register:
    - {fr: s'inscrire, cost: {fr-en: 1}}
    - {fr: enregistrer, cost: {fr-en: 2}}
    - {fr: inscrire, cost: {fr-en: 1}}
  regulate: réguler, réglementer
  reinstall: réinstaller
  reset: réinitialiser
  rewind: rembobiner
  scroll: faire défiler
  subscribe: s'abonner, souscrire
  synchronize: synchroniser
  tape: {fr: enregistrer, cost: {fr-en: 2}}
  telephone: {fr: téléphoner, cost: {fr-en: 2}}
  text: envoyer un SMS, envoyer un texto
  time: chronométrer
  transmit: transmettre
  tweet: tweeter
  type: taper, dactylographier
  uninstall: désinstaller
  unsubscribe: se désabonner
  upload: [{fr: télécharger, cost: {fr-en: 1}}, téléverser]
  vacuum: passer l'aspirateur, aspirer
  validate: valider
  zoom: zoomer
