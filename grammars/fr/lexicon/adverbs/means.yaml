# French adverbs: means.
format: 1

adverbs:
  à cheval:
  à crédit:
  à l'unisson:
  à la chandelle:
  à la fois:
  à la main:
  à pied:
  à tour de rôle:
  à tout prix:
  à toute vitesse:
  à vélo:
  à voix basse:
  au hasard:
  au téléphone: manner where
  avec certitude:
  avec difficulté:
  avec plaisir:
  de force:
  de nature:
  de sang-froid:
  de vue:
  difficilement:
  en avion:
  en bateau:
  en bonne santé: where
  en bus:
  en commun: manner where
  en détail:
  en deux:
  en espèces:
  en guerre: where
  en jeu: where
  en liquide:
  en métro:
  en ordre: where
  en paix: where
  en personne:
  en place: where
  en privé:
  en public:
  en silence:
  en taxi:
  en train:
  en vain:
  en voiture:
  exprès:
  gratuitement:
  hors de contrôle: where
  hors de question: where
  longuement:
  par cœur:
  par écrit:
  par erreur:
  par hasard:
  par la poste:
  par téléphone:
  pour affaires:
  pour le plaisir:
  pour rien:
  sans faute:
  sous contrôle: where
  sur place: manner where
