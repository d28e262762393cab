# French adverbs: ways of doing things, and times.
format: 1

adverbs:
  au moins une fois: when
  au réveil: {is: when, cost: 0.3}
  au vent: {cost: 0.5}
  aux heures de pointe: when
  ci et là: where
  contraire aux règles: where
  dans les limites du raisonnable:
  de ce côté-ci: where
  de ce côté-là: where
  de différentes façons:
  de plusieurs façons:
  de très nombreuses fois: when
  de-ci de-là: where
  en état d'ivresse: where
  en état d'ébriété: where
  juste au cas où: sentence
  juste pour cette fois: when
  la nuit d'Halloween: when
  la tête haute:
  les bras croisés:
  par mes propres moyens:
  par mesure de précaution:
  par mesure de sécurité:
  par plaisanterie:
  par ses propres moyens:
  par tes propres moyens:
  par vos propres moyens:
  pour cette fois: when
  pour le dire brutalement: sentence
  pour parler sans détour: sentence
  pratiquement jamais: negative
  quasiment jamais: negative
  quelque fois: mid when
  sans hésiter:
  si Dieu le veut: sentence
  tout le jour: when
  toute l'après-midi: when
  trop de fois: when
  trop tôt: {is: when, cost: 0.3}
  une semaine plus tôt: {is: when, cost: 0.5}
  à dos de chameau:
  à dos de mule:
  à dos de mulet:
  à Halloween: when
  à l'esprit: {is: where, cost: 0.5}
  à l'heure de pointe: when
  à la seconde: when
  à portée de voix: where
  à table: {is: where, cost: 0.3}
