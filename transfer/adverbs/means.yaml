# English and French adverbs: means.
format: 1

adverbs:
  at all costs, at any cost: à tout prix
  at full speed: à toute vitesse
  at random: au hasard
  by accident: [{fr: accidentellement, cost: {fr-en: 1}}, {fr: par accident, cost: {fr-en: 1}}]
  by bicycle, by bike: à vélo
  by boat, by ship: en bateau
  by bus: en bus
  by car: en voiture
  by chance: par hasard
  by hand: à la main
  by heart: par cœur
  by mail: par la poste
  by mistake: par erreur
  by phone, by telephone: par téléphone
  by plane, by air: en avion
  by subway: en métro
  by taxi: en taxi
  by train: en train
  for free: gratuitement
  for fun: pour le plaisir
  for nothing: pour rien
  for sure, for certain: avec certitude
  in a low voice: à voix basse
  in cash: en espèces, en liquide
  in detail: en détail
  in half, in two: en deux
  in person: en personne
  in private: en privé
  in public: [en public, {fr: publiquement, cost: {fr-en: 1}}]
  in secret: [{fr: secrètement, cost: {fr-en: 1}}, {fr: en secret, cost: {fr-en: 1}}]
  in silence: [en silence, {fr: silencieusement, cost: {fr-en: 2}}]
  in vain: en vain
  in writing: par écrit
  on foot: à pied
  on horseback: à cheval
  on purpose: exprès
  on the phone: au téléphone
  with difficulty: difficilement, avec difficulté
  with pleasure: avec plaisir
  without fail: sans faute
