# French adverbs: means.
format: 1

adverbs:
  à ce sujet: {also: [à ce propos]}
  à cheval: manner where
  à crédit:
  à l'unisson:
  à la chandelle:
  à la dure:
  à la fois:
  à la main:
  à mort:
  à pied: manner where
  à tour de rôle:
  à tout prix:
  à toute vitesse:
  à vélo: manner where
  à vie:
  à voix basse:
  au hasard:
  au téléphone: manner where
  au total: manner sentence
  avec certitude:
  avec difficulté:
  avec plaisir:
  d'un coup:
  d'un seul coup:
  de force:
  de la même façon:
  de la même manière:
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
  en entier:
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
  en public: manner where
  en silence:
  en taxi:
  en tout: manner sentence
  en train:
  en vain: manner where
  en voiture: manner where
  exprès:
  faux: {cost: 1}
  gratuitement:
  hors de contrôle: where h
  hors de question: where h
  intégralement:
  jusqu'au bout: {cost: 0.6}
  là-dessus: {cost: 0.3}
  longuement:
  par courriel:
  par cœur:
  par curiosité: manner sentence
  par écrit:
  par erreur:
  par habitude:
  par hasard:
  par la poste:
  par téléphone:
  pareil: {cost: 0.5}
  pour affaires:
  pour de vrai: manner where
  pour le plaisir:
  pour rien:
  sans faute:
  sous contrôle: where
  sur la pointe des pieds:
  sur place: manner where
  tout le chemin:
