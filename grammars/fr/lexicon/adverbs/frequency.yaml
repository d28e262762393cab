# French adverbs: frequency.
format: 1

adverbs:
  à nouveau: manner mid
  à plusieurs reprises:
  annuellement: when
  autrefois: when
  chaque semaine: when
  communément: mid
  constamment: mid
  continuellement: mid manner
  d'affilée:
  d'habitude: when
  de jour en jour: when
  de nombreuses fois: when
  de nouveau: manner when mid
  de suite:
  de temps à autre: when
  de temps en temps: when
  deux fois:
  encore et encore:
  encore une fois: when
  fréquemment: mid manner
  généralement: mid sentence
  habituellement: mid
  jamais: negative
  jour après jour: when
  la plupart du temps: when
  mensuellement: when
  occasionnellement: [mid, {is: when, generating cost: 0.1}]
  par moments: when
  parfois: [mid, {is: when, generating cost: 0.1}]
  plusieurs fois: when
  pour la dernière fois: when
  pour la première fois: when
  quelquefois: [mid, {is: when, generating cost: 0.1}]
  quotidiennement: when
  rarement: mid
  sans cesse: mid manner
  souvent: mid
  toujours: mid
  tous les jours: when
  tout le temps: when
  une fois:
  une fois de plus: when
  une fois pour toutes: when
