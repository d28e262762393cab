# French verbs: technology.
format: 1

verbs:
  (s')abonner: intr pp:à reflexive
  activer: np np_inf:à
  alimenter: np
  archiver: np
  aspirer: intr np
  automatiser: np
  calibrer: np
  chiffrer: np
  chronométrer: np
  cloner: np
  coder: intr np
  configurer: np
  (se) connecter: intr reflexive
  crypter: np
  dactylographier: intr np
  déboguer: np
  déchiffrer: np
  décoder: np
  (se) déconnecter: intr reflexive
  (se) désabonner: intr reflexive
  désactiver: np
  désinstaller: np
  encoder: np
  envoyer (un courriel): dat particle:un_courriel
  envoyer (un SMS): intr dat particle:un_SMS
  envoyer (un texto): intr dat particle:un_texto
  faire (défiler): intr np particle:défiler
  faire (suivre): np np_dat particle:suivre
  faxer: np np_dat
  formater: np
  googler: np
  numériser: np
  numéroter: np
  passer (l'aspirateur): intr particle:l'aspirateur
  personnaliser: np
  pirater: np
  poster: np np_dat
  recharger: np
  réglementer: np
  réguler: np
  réinitialiser: np
  réinstaller: np
  rembobiner: np
  souscrire: pp:à
  synchroniser: np
  taper: intr np
  téléverser: np
  transmettre: np np_dat
  tweeter: intr np
  valider: np
  zoomer: intr
