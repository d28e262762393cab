# French adverbs: means.
format: 1

adverbs:
  à cheval:
  à la main:
  à pied:
  à tout prix:
  à toute vitesse:
  à vélo:
  à voix basse:
  au téléphone: manner where
  avec certitude:
  avec difficulté:
  avec plaisir:
  difficilement:
  en avion:
  en bateau:
  en bus:
  en détail:
  en deux:
  en espèces:
  en liquide:
  en métro:
  en personne:
  en taxi:
  en train:
  en vain:
  en voiture:
  exprès:
  gratuitement:
  par cœur:
  par écrit:
  par erreur:
  par hasard:
  par la poste:
  par téléphone:
  pour le plaisir:
  pour rien:
  sans faute:
