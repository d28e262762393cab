# English and French adverbs: time.
format: 1

adverbs:
  a long time ago, long ago: il y a longtemps
  a while ago, a little while ago: tout à l'heure
  afterward: [après, {fr: ensuite, cost: {fr-en: 2}}, par la suite]
  all afternoon: tout l'après-midi
  all along: depuis le début
  all day, all day long: toute la journée
  all evening: toute la soirée
  all morning: toute la matinée
  all night, all night long: toute la nuit
  all of a sudden, all at once: [tout à coup, tout d'un coup, {fr: soudain, cost: {fr-en: 1}}]
  all week: toute la semaine
  all year, all year round: toute l'année
  already: déjà
  anytime, at any time: à tout moment, n'importe quand
  as soon as possible: dès que possible, le plus tôt possible
  at any moment: [{fr: à tout moment, cost: {fr-en: 2}}, d'un moment à l'autre]
  at dawn: à l'aube
  at first: [au début, {fr: d'abord, cost: {fr-en: 1}}]
  at last: {fr: "enfin, finalement", cost: {fr-en: 1}}
  at midnight: à minuit
  at night: la nuit
  at noon: à midi
  at once:
    - {fr: immédiatement, cost: {fr-en: 2}}
    - {fr: "tout de suite, à la fois", cost: {fr-en: 1}}
  at present, presently: {fr: "à présent, actuellement", cost: {fr-en: 1}}
  at that time: [à ce moment-là, {fr: à l'époque, cost: {fr-en: 1}}]
  at the last minute: à la dernière minute
  at the moment: {fr: "pour le moment, en ce moment", cost: {fr-en: 1}}
  at the same time: en même temps
  at the time: [à l'époque, {fr: à ce moment-là, cost: {fr-en: 1}}]
  back then: {fr: "à l'époque, à ce moment-là", cost: {fr-en: 2}}
  before: avant, auparavant
  before long: [{fr: bientôt, cost: {fr-en: 2}}, {fr: sous peu, cost: {fr-en: 1}}]
  beforehand: [{fr: à l'avance, cost: {fr-en: 1}}, au préalable]
  by now: {fr: maintenant, cost: {fr-en: 1}}
  by then: d'ici là
  currently: actuellement
  day and night: jour et nuit
  earlier, sooner: plus tôt
  early: tôt, de bonne heure, en avance
  eternally: {fr: éternellement, cost: {fr-en: 1}}
  eventually: {fr: finalement, cost: {fr-en: 2}}
  finally: finalement, enfin
  first: d'abord, en premier
  for a long time, long: longtemps
  for a moment: un instant
  for a while: un moment, pendant un moment, un certain temps
  for ages: depuis des lustres
  for good: pour de bon
  for now: pour le moment, pour l'instant
  for the moment: [{fr: pour le moment, cost: {fr-en: 2}}, {fr: pour l'instant, cost: {fr-en: 1}}]
  for the time being: {fr: "pour le moment, pour l'instant", cost: {fr-en: 2}}
  forever: pour toujours, éternellement, à jamais
  formerly: {fr: autrefois, cost: {fr-en: 1}}
  freshly: fraîchement
  from now on: [{fr: désormais, cost: {fr-en: 1}}, à partir de maintenant, dorénavant]
  hardly, barely: à peine
  immediately: immédiatement
  in a minute: dans une minute
  in advance: à l'avance
  in no time: en un rien de temps
  in the afternoon: l'après-midi
  in the beginning, at the beginning: {fr: au début, cost: {fr-en: 1}}
  in the end: [{fr: finalement, cost: {fr-en: 2}}, à la fin]
  in the evening: le soir
  in the future: à l'avenir, dans le futur
  in the morning: le matin
  in the past: [dans le passé, {fr: autrefois, cost: {fr-en: 2}}]
  in time: à temps
  indefinitely: indéfiniment
  initially, originally: initialement, à l'origine, au départ
  instantly: instantanément
  just: [juste, simplement, tout simplement, {fr: seulement, cost: {fr-en: 2}}]
  just now: à l'instant
  last: en dernier
  last night: [la nuit dernière, hier soir, {fr: cette nuit, cost: {fr-en: 1}}]
  last time: la dernière fois
  late: tard, en retard
  lately: [ces derniers temps, {fr: récemment, cost: {fr-en: 1}}, dernièrement]
  later, later on: plus tard
  meanwhile, in the meantime: pendant ce temps, entre-temps, en attendant
  momentarily: momentanément
  newly: [nouvellement, {fr: récemment, cost: {fr-en: 2}}]
  next: {fr: ensuite, cost: {fr-en: 1}}
  next time: la prochaine fois
  no longer: plus temps
  now: maintenant, désormais, à présent
  nowadays: [de nos jours, {fr: ces jours-ci, cost: {fr-en: 1}}]
  on time: [à l'heure, {fr: à temps, cost: {fr-en: 1}}]
  one of these days: un de ces jours
  overnight: pendant la nuit, du jour au lendemain
  permanently: définitivement, en permanence
  prematurely: prématurément
  previously: [précédemment, {fr: auparavant, cost: {fr-en: 1}}]
  promptly: [promptement, {fr: rapidement, cost: {fr-en: 2}}]
  recently: récemment
  right away: tout de suite, sur-le-champ
  right now:
    - en ce moment
    - {fr: "maintenant, tout de suite", cost: {fr-en: 2}}
    - {fr: immédiatement, cost: {fr-en: 1}}
  shortly: [sous peu, {fr: bientôt, cost: {fr-en: 1}}]
  simultaneously: simultanément
  since then, ever since: depuis lors, depuis
  so far, until now, up to now: jusqu'à présent, jusqu'ici, jusqu'à maintenant
  someday, some day, one day: un jour
  sometime: {fr: un jour, cost: {fr-en: 2}}
  soon: bientôt, prochainement
  sooner or later: tôt ou tard
  still: [encore, {fr: toujours, cost: {fr-en: 1}}]
  suddenly: soudain, soudainement, subitement
  temporarily: temporairement
  the day after tomorrow: après-demain
  the day before: la veille
  the day before yesterday: avant-hier
  the next day, the following day: le lendemain
  the other day: l'autre jour
  then: alors, ensuite, puis
  these days: [{fr: de nos jours, cost: {fr-en: 1}}, ces jours-ci]
  today: aujourd'hui
  tomorrow: demain
  tomorrow afternoon: demain après-midi
  tomorrow morning: demain matin
  tomorrow night, tomorrow evening: demain soir
  tonight: ce soir, cette nuit
  ultimately: en fin de compte
  until then: jusque-là
  without delay: sans délai
  yesterday: hier
  yesterday afternoon: hier après-midi
  yesterday evening: {fr: hier soir, cost: {fr-en: 1}}
  yesterday morning: hier matin
