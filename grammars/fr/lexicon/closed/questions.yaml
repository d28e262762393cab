# French question adverbs of several words, and "comment" after "être".
format: 1

question adverbs:
  comment: manner attach=predicate
  combien de temps: when
  pendant combien de temps: {is: when, also: [durant combien de temps, pour combien de temps]}
  depuis combien de temps: when
  depuis quand: when
  jusqu'à quand: when
  combien de fois: when
  à quelle fréquence: when
  à quelle heure: when attach=verb|predicate
  à quelle distance: where attach=verb|predicate
  jusqu'où: where
  à quelle vitesse: manner
  à quel point: slot=clause
  quand: {is: when attach=predicate, cost: 0.3}
  combien de temps encore: when
  de quel côté: where attach=verb|predicate
  par où: where
  où d'autre: where
  comment autrement: manner
  dans quel but: slot=clause
  pour quelle raison: {is: slot=clause, also: [pour quelles raisons]}
  en quoi: {is: manner, cost: 0.3}
  de quelle manière: {is: manner, also: [de quelle façon]}
  vers quelle heure: when
  pour quand: when
