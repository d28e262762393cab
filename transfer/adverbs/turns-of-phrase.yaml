# English and French adverbs: turns of phrase for time, place and manner.
format: 1

adverbs:
  a while: {fr: un moment, mainly: en-fr}
  all but: {fr: presque, mainly: en-fr}
  all by herself: {fr: à elle toute seule, cost: -0.8}
  all by himself: {fr: à lui tout seul, cost: -0.8}
  all by myself: {fr: à moi tout seul, cost: -0.8}
  all day: {fr: toute la journée durant, mainly: fr-en, cost: -0.8}
  all night: {fr: toute la nuit durant, mainly: fr-en, cost: -0.8}
  all through the night: {fr: toute la nuit, mainly: en-fr, cost: -0.8}
  among ourselves: entre nous
  among themselves: entre eux
  among yourselves: entre vous
  any time: {fr: n'importe quand, mainly: en-fr}
  around the corner: {fr: juste au coin, mainly: fr-en, cost: -0.8}
  as you please:
    - {fr: comme bon vous semble, mainly: fr-en, cost: -0.8}
    - {fr: comme bon te semble, mainly: fr-en, cost: -0.8}
    - {fr: comme il vous plaira, mainly: fr-en, cost: -0.8}
    - {fr: comme il te plaira, mainly: fr-en, cost: -0.8}
  at her own pace: {fr: à son rythme, mainly: en-fr, cost: -0.8}
  at his own pace: {fr: à son rythme, cost: -0.8}
  at least: {fr: au minimum, mainly: fr-en}
  at most: {fr: au maximum, mainly: fr-en}
  at our own pace: {fr: à notre rythme, cost: -0.8}
  at that time: {fr: à ce moment là, mainly: fr-en, cost: -0.8}
  at the same time: {fr: dans le même temps, mainly: fr-en, cost: -0.8}
  by airmail: {fr: par avion, mainly: en-fr}
  by fax: par fax
  by letter: par lettre
  by text: par SMS
  by weight: au poids
  deep down: {fr: au fond, mainly: en-fr}
  ever since then: {fr: depuis lors, mainly: en-fr, cost: -0.8}
  extra: {fr: particulièrement, mainly: en-fr}
  for the worse: {fr: pour le pire, mainly: fr-en, cost: -0.8}
  from next door: {fr: d'à côté, cost: {en-fr: -0.8}}
  from the get-go: {fr: dès le départ, mainly: en-fr, cost: -0.8}
  his own way: {fr: à sa façon, mainly: en-fr}
  in a better mood: {fr: de meilleure humeur, cost: -0.8}
  in any way: [{fr: en aucune manière, cost: {en-fr: -0.8}}, {fr: en aucune façon, mainly: fr-en}]
  in our own way: {fr: à notre façon, mainly: en-fr, cost: -0.8}
  in perspective: {fr: en perspective, mainly: en-fr}
  in private:
    - {fr: seul à seul, mainly: fr-en, cost: -0.8}
    - {fr: seule à seul, mainly: fr-en, cost: -0.8}
    - {fr: seule à seule, mainly: fr-en, cost: -0.8}
    - {fr: seul à seule, mainly: fr-en, cost: -0.8}
  in the right place: {fr: au bon endroit, cost: -0.8}
  in the wrong place: {fr: au mauvais endroit, cost: -0.8}
  into perspective: en perspective
  just: {fr: tout juste, mainly: fr-en}
  later: {fr: à plus tard, mainly: fr-en}
  my own way: {fr: à ma façon, mainly: en-fr}
  my way: {fr: à ma façon, mainly: en-fr}
  next door: {fr: la porte à côté, mainly: fr-en, cost: -0.8}
  on Christmas Day: {fr: le jour de Noël, cost: {en-fr: -0.8}}
  on Christmas Eve: {fr: la veille de Noël, cost: {en-fr: -0.8}}
  on New Year's Day: {fr: le jour de l'An, cost: {en-fr: -0.8}}
  on parole: {fr: sur parole, mainly: fr-en}
  on the best of terms: {fr: en très bons termes, cost: -0.8}
  on urgent business: {fr: pour une affaire urgente, cost: -0.8}
  one hundred percent: {fr: à cent pour cent, cost: {fr-en: -0.8}}
  one way or other: {fr: d'une façon ou d'une autre, mainly: en-fr, cost: -0.8}
  our own way:
    - {fr: à notre façon, cost: {fr-en: -0.8}}
    - {fr: à notre manière, mainly: fr-en, cost: -0.8}
  that day: {fr: ce jour là, mainly: fr-en, cost: -0.8}
  that morning: {fr: ce matin là, mainly: fr-en, cost: -0.8}
  that night:
    - {fr: ce soir là, mainly: fr-en, cost: -0.8}
    - {fr: cette nuit là, mainly: fr-en, cost: -0.8}
  that year: {fr: cette année là, mainly: fr-en, cost: -0.8}
  through the day: {fr: toute la journée, mainly: en-fr}
  through the night: {fr: toute la nuit, mainly: en-fr}
  throughout the day: {fr: toute la journée, mainly: en-fr, cost: -0.8}
  throughout the night: {fr: toute la nuit, mainly: en-fr, cost: -0.8}
  to tell the truth: {fr: à dire vrai, mainly: fr-en, cost: -0.8}
  too long: trop longtemps
  unsuccessfully: sans succès
  very long: {fr: très longtemps, mainly: en-fr}
  wherever you like:
    - {fr: où bon vous semble, cost: -0.8}
    - {fr: où bon te semble, mainly: fr-en, cost: -0.8}
    - {fr: où ça te chante, mainly: fr-en, cost: -0.8}
    - {fr: où ça vous chante, mainly: fr-en, cost: -0.8}
  with both hands:
    - {fr: avec les deux mains, mainly: fr-en, cost: -0.8}
    - {fr: des deux mains, mainly: fr-en, cost: -0.8}
  without saying anything: {fr: sans rien dire, cost: -0.8}
  your own way: {fr: à votre façon, mainly: en-fr}
  your way: {fr: à votre façon, mainly: en-fr}
