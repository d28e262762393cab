# French adverbs: ways of doing things, and times.
format: 1

adverbs:
  au moins une fois: when
  au réveil: {is: when, cost: 0.3}
  au vent: {cost: 0.5}
  aux heures de pointe: when
  avant peu: when
  avec mention:
  avec surprise: {cost: 0.3}
  avec étonnement:
  beaucoup plus tard: when
  beaucoup plus tôt: when
  bien plus tard: when
  bien plus tôt: when
  ci et là: where
  comme un pied:
  contraire aux règles: where
  d'ici peu: when
  dans la poche: {is: where, cost: 1.5}
  dans les limites du raisonnable:
  de ce côté-ci: where
  de ce côté-là: where
  de différentes façons:
  de plusieurs façons:
  de très nombreuses fois: when
  de-ci de-là: where
  depuis une éternité: when
  en état d'ivresse: where
  en état d'ébriété: where
  jusqu'à la maison:
  juste au cas où: sentence
  juste pour cette fois: when
  l'autre nuit: when
  l'autre soir: when
  la nuit d'Halloween: when
  la tête haute:
  les bras croisés:
  par légitime défense:
  par mes propres moyens:
  par mesure de précaution:
  par mesure de sécurité:
  par plaisanterie:
  par ses propres moyens:
  par tes propres moyens:
  par vos propres moyens:
  pendant mon temps libre: when
  pendant son temps libre: when
  pendant ton temps libre: when
  pendant votre temps libre: when
  pour cette fois: when
  pour le dire brutalement: sentence
  pour le dire franchement: sentence
  pour ma défense: sentence
  pour parler sans détour: sentence
  pour sa défense:
  pratiquement jamais: negative
  presque toujours: mid
  quasiment jamais: negative
  quelque fois: mid when
  sans hésiter:
  si Dieu le veut: sentence
  tout le jour: when
  toute l'après-midi: when
  trop de fois: when
  trop tôt: {is: when, cost: 0.3}
  un certain nombre de fois: when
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
