# French adverbs: time.
format: 1

adverbs:
  à l'avance: when
  à l'heure:
  à midi: when
  à minuit: when
  à nouveau:
  à peine: mid
  actuellement: mid when
  alors: when
  aujourd'hui: when
  auparavant: when
  autrefois: when
  bientôt: when mid
  ce soir: when
  constamment: mid
  d'abord: when
  d'habitude: when
  de nouveau:
  de temps en temps: when
  déjà: mid
  demain: when
  deux fois:
  en ce moment: when
  encore: mid
  enfin: mid sentence
  ensuite: when
  finalement: mid sentence
  généralement: mid
  habituellement: mid
  hier: when
  hier soir: when
  immédiatement: when mid
  jamais: negative
  juste: mid
  la nuit: when
  longtemps: mid
  maintenant: when
  parfois: mid when
  plus (temps): negative
  plus tard: when
  plus tôt: when
  pour toujours:
  puis: when
  quelquefois: mid when
  rarement: mid
  récemment: when mid
  soudain: when
  soudainement: mid
  souvent: mid
  tard:
  tôt:
  toujours: mid
  tout de suite: when
  une fois:
