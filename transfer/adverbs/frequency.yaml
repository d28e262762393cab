# English and French adverbs: frequency.
format: 1

adverbs:
  again: [de nouveau, à nouveau, {fr: encore, cost: {fr-en: 1}}]
  again and again, over and over, over and over again: encore et encore
  all the time: tout le temps
  almost never, hardly ever: presque jamais
  always: toujours
  annually, yearly: annuellement
  at times: [{fr: parfois, cost: {fr-en: 2}}, par moments]
  commonly: [communément, {fr: couramment, cost: {fr-en: 1}}]
  constantly: constamment
  continually: continuellement, sans cesse
  continuously: {fr: continuellement, cost: {fr-en: 1}}
  daily: [quotidiennement, {fr: tous les jours, mainly: en-fr}]
  day by day, day after day: jour après jour, de jour en jour
  every now and then: {fr: "de temps en temps, de temps à autre", cost: {fr-en: 2}}
  for the first time: pour la première fois
  for the last time: pour la dernière fois
  frequently: [fréquemment, {fr: souvent, cost: {fr-en: 1}}]
  from time to time: de temps en temps
  generally: {fr: généralement, cost: {fr-en: 1}}
  in a row: d'affilée, de suite
  many times: [de nombreuses fois, {fr: souvent, cost: {fr-en: 2}}]
  monthly: mensuellement
  most of the time: la plupart du temps
  never: jamais
  now and then:
    - {fr: de temps en temps, cost: {fr-en: 2}}
    - {fr: de temps à autre, cost: {fr-en: 1}}
  occasionally: [occasionnellement, {fr: "de temps en temps, parfois", cost: {fr-en: 1}}]
  often: souvent
  once: une fois, autrefois
  once again: [encore une fois, {fr: une fois de plus, cost: {fr-en: 1}}]
  once and for all: une fois pour toutes
  once in a while: [{fr: de temps en temps, cost: {fr-en: 2}}, de temps à autre]
  once more: [{fr: encore une fois, cost: {fr-en: 1}}, une fois de plus]
  rarely, seldom: rarement
  repeatedly: à plusieurs reprises
  several times: plusieurs fois
  sometimes: parfois, quelquefois
  twice: deux fois
  usually: [habituellement, d'habitude, généralement, {fr: en général, cost: {fr-en: 1}}]
  weekly: chaque semaine
