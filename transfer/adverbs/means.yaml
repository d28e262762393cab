# English and French adverbs: means.
format: 1

adverbs:
  at a time: à la fois
  at all costs, at any cost: à tout prix
  at full speed: à toute vitesse
  at length: longuement
  at peace, in peace: en paix
  at random: au hasard
  at stake: en jeu
  at war: en guerre
  by accident: {fr: "accidentellement, par accident", cost: {fr-en: 1}}
  by bicycle, by bike: à vélo
  by boat, by ship: en bateau
  by bus: en bus
  by candlelight: à la chandelle
  by car: en voiture
  by chance: par hasard
  by force: de force
  by hand: à la main
  by heart: par cœur
  by mail: par la poste
  by mistake: par erreur
  by nature: de nature
  by phone, by telephone: par téléphone
  by plane, by air: en avion
  by sight: de vue
  by subway: en métro
  by taxi: en taxi
  by train: en train
  for free: gratuitement
  for fun: pour le plaisir
  for nothing: pour rien
  for sure, for certain: avec certitude
  in a low voice: à voix basse
  in cash: en espèces, en liquide
  in cold blood: de sang-froid
  in common: en commun
  in detail: en détail
  in good health: en bonne santé
  in half, in two: en deux
  in order: en ordre
  in person: en personne
  in place: en place
  in private: en privé
  in public: [en public, {fr: publiquement, cost: {fr-en: 1}}]
  in secret: {fr: "secrètement, en secret", cost: {fr-en: 1}}
  in silence: [en silence, {fr: silencieusement, cost: {fr-en: 2}}]
  in turn: à tour de rôle
  in unison: à l'unisson
  in vain: en vain
  in writing: par écrit
  on business: pour affaires
  on credit: à crédit
  on foot: à pied
  on horseback: à cheval
  on purpose: exprès
  on the phone: au téléphone
  on the spot: [sur place, {fr: sur-le-champ, cost: {fr-en: 1}}]
  out of control: hors de contrôle
  out of the question: hors de question
  under control: sous contrôle
  with difficulty: difficilement, avec difficulté
  with pleasure: avec plaisir
  without fail: sans faute
