# English and French adverbs: time.
format: 1

adverbs:
  again: [de nouveau, à nouveau, {fr: encore, cost: {fr-en: 1}}]
  already: déjà
  always: toujours
  at first: d'abord
  at midnight: à minuit
  at night: la nuit
  at noon: à midi
  before: auparavant
  constantly: constamment
  currently: actuellement
  earlier: plus tôt
  early: tôt
  finally, at last: enfin, finalement
  for a long time, long: longtemps
  forever: pour toujours
  formerly: autrefois
  from time to time: de temps en temps
  generally: généralement
  hardly, barely: à peine
  immediately: immédiatement
  in advance: à l'avance
  just: juste
  last night: hier soir
  late: tard
  later: plus tard
  never: jamais
  no longer: plus temps
  now: maintenant
  often: souvent
  on time: à l'heure
  once: une fois
  rarely, seldom: rarement
  recently, lately: récemment
  right away, at once: tout de suite
  right now: en ce moment
  sometimes: parfois, quelquefois
  soon: bientôt
  still: [encore, {fr: toujours, cost: {fr-en: 1}}]
  suddenly: soudain, soudainement
  then: alors, ensuite, puis
  today: aujourd'hui
  tomorrow: demain
  tonight: ce soir
  twice: deux fois
  usually: d'habitude, habituellement
  yesterday: hier
