# French question adverbs of several words, and "comment" after "être".
format: 1

question adverbs:
  comment: manner attach=predicate
  combien de temps: when
  pendant combien de temps: when
  depuis combien de temps: when
  depuis quand: when
  jusqu'à quand: when
  combien de fois: when
  à quelle fréquence: when
  à quelle heure: when attach=verb|predicate
  à quelle distance: where attach=verb|predicate
  à quelle vitesse: manner
  à quel point: slot=clause
  quand: {is: when attach=predicate, cost: 0.3}
