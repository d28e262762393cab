# Fixed phrases for a part of the day, an amount or a fine point.
format: 1

adverbs:
  au juste:
  au rabais:
  aux enchères:
  avant le coucher: when
  avec incrédulité:
  comme ci comme ça: manner where
  dans leur dos:
  de l'aube au crépuscule: when
  de très bonne humeur: where
  de très mauvaise humeur: where
  depuis l'espace: manner where
  des pieds à la tête:
  du coin de l'œil:
  en abondance:
  en bord de mer: where
  en chœur:
  en clair:
  en cours: {is: where, cost: 0.5}
  en début d'après-midi: when
  en début de soirée: when
  en fin d'après-midi: when
  en fin de journée: when
  en fin de matinée: when
  en fin de soirée: when
  en grand nombre:
  en grande quantité:
  en grandes quantités:
  en main: where
  en mains: where
  en masse:
  en termes simples:
  en un éclair:
  en état de légitime défense:
  malgré moi:
  n'importe comment:
  noir sur blanc:
  par beau temps: when
  par mauvais temps: when
  par énigmes:
  par étapes:
  sans discontinuer:
  sous traitement: where
  sur le chemin de la maison: when
  tant bien que mal:
  à deux pas: where
  à l'excès: {is: manner, cost: 0.3}
  à l'heure qu'il est: when
  à la vitesse de l'éclair:
  à mi-parcours: where
  à mourir: {is: manner, cost: 0.5}
  à toute heure: when
