# English and French adverbs: means.
format: 1

adverbs:
  about that: là-dessus
  all the way: jusqu'au bout, tout le chemin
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
  by email: par courriel
  by far: {fr: de loin, cost: {fr-en: 2}}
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
  for life: à vie
  for nothing: pour rien
  for real: pour de vrai
  for sure, for certain: avec certitude
  in a hurry: {fr: à la hâte, cost: {fr-en: 2}}
  in a low voice: à voix basse
  in all, in total: en tout, au total
  in bulk: {fr: en gros, cost: {fr-en: 1}}
  in cash: en espèces, en liquide
  in cold blood: de sang-froid
  in common: en commun
  in detail: en détail
  in full: en entier, intégralement
  in good health: en bonne santé
  in half, in two: en deux
  in one go, in one gulp: d'un coup, d'un seul coup
  in order: en ordre
  in part: {fr: en partie, cost: {fr-en: 2}}
  in person: en personne
  in place: en place
  in private: en privé
  in public: [en public, {fr: publiquement, cost: {fr-en: 1}}]
  in secret: {fr: "secrètement, en secret", cost: {fr-en: 1}}
  in silence: [en silence, {fr: silencieusement, cost: {fr-en: 2}}]
  in tune: {fr: juste, cost: {fr-en: 2}}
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
  on tiptoe: sur la pointe des pieds
  out of control: hors de contrôle
  out of curiosity: par curiosité
  out of habit: par habitude
  out of the question: hors de question
  out of tune: faux
  the hard way: à la dure
  the same way, in the same way: de la même manière, de la même façon, pareil
  to death: à mort
  to the end: {fr: jusqu'au bout, cost: {fr-en: 1}}
  under control: sous contrôle
  with difficulty: difficilement, avec difficulté
  with pleasure: avec plaisir
  without fail: sans faute
