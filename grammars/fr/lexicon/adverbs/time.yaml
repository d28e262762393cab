# French adverbs: time.
format: 1

adverbs:
  à ce moment-là: when
  à jamais:
  à l'aube: when
  à l'avance: when
  à l'avenir: when
  à l'époque: when
  à l'heure: manner where
  à l'instant: when
  à l'origine: when mid
  à la dernière minute: when
  à la fin: when
  à midi: when
  à minuit: when
  à partir de maintenant: when
  à peine: mid degree
  à présent: when
  à temps: when
  à tout moment: when
  actuellement: mid when
  alors: when mid sentence
  après: {is: when, cost: 1}
  après-demain: when
  au début: when
  au départ: when mid
  au préalable: when
  aujourd'hui: when
  auparavant: when
  avant: {is: when, cost: 0.5}
  avant-hier: when
  bientôt: [mid, {is: when, generating cost: 0.1}]
  ce soir: when
  ces derniers temps: when
  ces jours-ci: when
  cette nuit: when
  d'abord: when mid
  d'ici là: when
  d'un moment à l'autre: when
  dans le futur: when
  dans le passé: when
  dans une minute: when
  de bonne heure: manner when
  de nos jours: when
  définitivement: mid
  déjà: mid
  demain: when
  demain après-midi: when
  demain matin: when
  demain soir: when
  depuis: {is: when, cost: 1}
  depuis des lustres: when
  depuis le début: when
  depuis lors: when
  dernièrement: when
  dès que possible: when
  désormais: when mid
  dorénavant: when
  du jour au lendemain: when
  en attendant: when
  en avance:
  en ce moment: when
  en dernier: when
  en fin de compte: when mid
  en même temps: when
  en permanence: manner mid
  en premier: when mid
  en retard:
  en un rien de temps: when
  encore: mid
  enfin: [mid sentence, {is: when, generating cost: 0.1}]
  ensuite: when
  entre-temps: when
  éternellement: mid degree
  finalement: [mid sentence, {is: when, generating cost: 0.1}]
  fraîchement: degree
  hier: when
  hier après-midi: when
  hier matin: when
  hier soir: when
  il y a longtemps: when
  immédiatement: when mid
  indéfiniment:
  initialement: when mid
  instantanément: manner mid
  jour et nuit: when
  jusqu'à maintenant: when
  jusqu'à présent: when
  jusqu'ici: when
  jusque-là: when
  juste: mid
  l'après-midi: when
  l'autre jour: when
  la dernière fois: when
  la nuit: when
  la nuit dernière: when
  la prochaine fois: when
  la veille: when
  le lendemain: when
  le matin: when
  le plus tôt possible: when
  le soir: when
  longtemps: mid
  maintenant: when mid
  momentanément: manner mid
  n'importe quand: when
  nouvellement: degree
  par la suite: when
  pendant ce temps: when
  pendant la nuit: when
  pendant un moment: when
  plus tard: when
  plus (temps): negative
  plus tôt: when
  pour de bon: when
  pour l'instant: when
  pour le moment: when
  pour toujours: manner where
  précédemment: when mid
  prématurément:
  presque jamais: negative
  prochainement: when mid
  promptement: manner mid
  puis: when
  récemment: when mid degree
  sans délai: when
  simplement: mid degree
  simultanément: when
  soudain: [mid, {is: when, generating cost: 0.1}]
  soudainement: [mid, {is: when, generating cost: 0.1}]
  sous peu: when mid
  subitement: [mid, {is: when, generating cost: 0.1}]
  sur-le-champ: manner where
  tard:
  temporairement: manner mid degree
  tôt:
  tôt ou tard: when
  tout à coup: when
  tout à l'heure: when
  tout d'un coup: when
  tout de suite: when
  tout l'après-midi: when
  tout simplement: mid degree
  toute l'année: when
  toute la journée: when
  toute la matinée: when
  toute la nuit: when
  toute la semaine: when
  toute la soirée: when
  un certain temps: when
  un de ces jours: when
  un instant: when
  un jour: when
  un moment: when
  depuis longtemps: when
