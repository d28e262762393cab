# Fixed phrases that say when.
format: 1

adverbs:
  a moment ago: il y a un instant
  a very long time ago: [il y a très longtemps, {fr: il y a bien longtemps, mainly: fr-en}]
  after dark: [après la tombée de la nuit, {fr: à la nuit tombée, mainly: fr-en}]
  ahead of schedule: {fr: en avance, mainly: en-fr}
  ahead of time:
    - {fr: à l'avance, mainly: en-fr}
    - {fr: d'avance, mainly: fr-en}
    - {fr: par avance, mainly: fr-en}
  all day: {fr: à longueur de journée, mainly: fr-en}
  always: {fr: depuis toujours, mainly: fr-en}
  another time: une autre fois
  any day now: d'un jour à l'autre
  any minute: {fr: d'une minute à l'autre, mainly: en-fr}
  any minute now: d'une minute à l'autre
  any time soon: {fr: de sitôt, mainly: en-fr}
  anytime soon: de sitôt
  around the clock: vingt-quatre heures sur vingt-quatre
  as we go along: {fr: au fur et à mesure, mainly: en-fr}
  as yet: {fr: jusqu'à présent, mainly: en-fr}
  as you go along: au fur et à mesure
  at all times: {fr: en permanence, mainly: en-fr}
  at daybreak: [au point du jour, {fr: à la pointe du jour, mainly: fr-en}]
  at dusk: au crépuscule
  at first:
    - {fr: dans un premier temps, mainly: fr-en}
    - {fr: de prime abord, mainly: fr-en}
    - {fr: au premier abord, mainly: fr-en}
  at long last: {fr: enfin, mainly: en-fr}
  at nightfall: à la tombée de la nuit
  at one time: à une époque
  at short notice: {fr: au pied levé, mainly: en-fr}
  at some point: [à un moment donné, {fr: à un certain moment, mainly: fr-en}]
  at sunrise: au lever du soleil
  at sunset: au coucher du soleil
  at that moment: [{fr: à ce moment-là, mainly: en-fr}, {fr: à cet instant, mainly: fr-en}]
  at that point: {fr: à ce moment-là, mainly: en-fr}
  at the earliest: au plus tôt
  at the last moment: au dernier moment
  at the latest: au plus tard
  at the moment: {fr: à l'heure actuelle, mainly: fr-en}
  at the right moment: {fr: au bon moment, mainly: en-fr}
  at the right time: au bon moment
  at the wrong time: au mauvais moment
  at this hour: à cette heure-ci
  at this point: à ce stade
  at this stage: {fr: à ce stade, mainly: en-fr}
  at this time: {fr: en ce moment, mainly: en-fr}
  before dark: avant la nuit
  behind schedule: {fr: en retard, mainly: en-fr}
  by day: de jour
  by night: de nuit
  early in the morning:
    - tôt le matin
    - {fr: de bon matin, mainly: fr-en}
    - {fr: au petit matin, mainly: fr-en}
  early this morning: tôt ce matin
  early tomorrow morning: tôt demain matin
  every once in a while: {fr: de temps en temps, mainly: en-fr}
  every other day: [un jour sur deux, {fr: tous les deux jours, mainly: fr-en}]
  every other week: une semaine sur deux
  every single day: {fr: tous les jours, mainly: en-fr}
  every so often: {fr: de temps en temps, mainly: en-fr}
  first thing in the morning: à la première heure
  for a bit: {fr: un petit moment, mainly: en-fr}
  for a little while: un petit moment
  for a minute: une minute
  for a second: une seconde
  for a short time: {fr: un petit moment, mainly: en-fr}
  for a short while: {fr: un petit moment, mainly: en-fr}
  for later: pour plus tard
  for life: {fr: pour la vie, mainly: fr-en}
  for long: {fr: longtemps, mainly: en-fr}
  for now: {fr: pour l'heure, mainly: fr-en}
  for the moment: {fr: dans l'immédiat, mainly: fr-en}
  for the present: {fr: pour le moment, mainly: en-fr}
  for the second time: [pour la deuxième fois, {fr: pour la seconde fois, mainly: fr-en}]
  from beginning to end: du début à la fin
  from morning till night: du matin au soir
  from morning to night: {fr: du matin au soir, mainly: en-fr}
  from now on: [{fr: dès maintenant, mainly: fr-en}, {fr: dès à présent, mainly: fr-en}]
  from start to finish: {fr: du début à la fin, mainly: en-fr}
  from the beginning: {fr: dès le début, mainly: en-fr}
  from the outset: {fr: dès le début, mainly: en-fr}
  from the start: [dès le début, {fr: dès le départ, mainly: fr-en}]
  from then on: [à partir de ce moment-là, {fr: dès lors, mainly: fr-en}]
  in a bit: {fr: dans un moment, mainly: en-fr}
  in a little while: dans un moment
  in a moment: dans un instant
  in a while: {fr: dans un moment, mainly: en-fr}
  in an instant: en un instant
  in broad daylight: en plein jour
  in due course: {fr: en temps voulu, mainly: en-fr}
  in due time: [en temps voulu, {fr: en temps utile, mainly: fr-en}]
  in recent years: ces dernières années
  in the blink of an eye: en un clin d'œil
  in the daytime: pendant la journée
  in the end:
    - {fr: au bout du compte, mainly: fr-en}
    - {fr: au final, mainly: fr-en}
    - {fr: à la fin des fins, mainly: fr-en}
  in the first place: en premier lieu
  in the long run:
    - à long terme
    - {fr: à la longue, mainly: fr-en}
    - {fr: sur le long terme, mainly: fr-en}
  in the long term: {fr: à long terme, mainly: en-fr}
  in the middle of the night: en pleine nuit
  in the near future: [dans un avenir proche, {fr: dans un proche avenir, mainly: fr-en}]
  in the old days:
    - {fr: autrefois, mainly: en-fr}
    - {fr: jadis, mainly: fr-en}
    - {fr: dans le temps, mainly: fr-en}
  in the past: {fr: par le passé, mainly: fr-en}
  in the short run: à court terme
  in the short term: {fr: à court terme, mainly: en-fr}
  in those days:
    - à cette époque
    - {fr: à cette époque-là, mainly: fr-en}
    - {fr: en ce temps-là, mainly: fr-en}
  just in time: juste à temps
  just then: juste à ce moment-là
  last night: [{fr: hier soir, mainly: fr-en, cost: -0.3}, {fr: hier au soir, mainly: fr-en}]
  late at night: [tard le soir, {fr: tard dans la nuit, mainly: fr-en}]
  late last night: tard hier soir
  many times:
    - {fr: à maintes reprises, mainly: fr-en}
    - {fr: à de nombreuses reprises, mainly: fr-en}
    - {fr: bien des fois, mainly: fr-en}
  meanwhile:
    - {fr: entre temps, mainly: fr-en}
    - {fr: pendant ce temps-là, mainly: fr-en}
    - {fr: dans l'intervalle, mainly: fr-en}
  more than once: plus d'une fois
  night and day: nuit et jour
  not long ago:
    - il y a peu
    - {fr: il n'y a pas longtemps, mainly: fr-en}
    - {fr: il y a peu de temps, mainly: fr-en}
  now and again: {fr: de temps en temps, mainly: en-fr}
  of late: {fr: ces derniers temps, mainly: en-fr}
  off and on: {fr: par intermittence, mainly: en-fr}
  on and off: par intermittence
  on arrival: à l'arrivée
  on occasion: {fr: de temps en temps, mainly: en-fr}
  on schedule: dans les temps
  on short notice: au pied levé
  on that day: {fr: ce jour-là, mainly: en-fr}
  on the first try: du premier coup
  on weekdays: en semaine
  once again: {fr: une nouvelle fois, mainly: fr-en}
  once or twice: une ou deux fois
  one last time: une dernière fois
  one more time: {fr: encore une fois, mainly: en-fr}
  out of the blue: {fr: à l'improviste, mainly: en-fr}
  over the weekend: pendant le week-end
  over the years: [au fil des ans, {fr: au fil des années, mainly: fr-en}]
  over time: [avec le temps, {fr: au fil du temps, mainly: fr-en}]
  recently: {fr: depuis peu, mainly: fr-en}
  right away:
    - {fr: sans tarder, mainly: fr-en}
    - {fr: sans attendre, mainly: fr-en}
    - {fr: aussitôt, mainly: fr-en}
    - {fr: illico, mainly: fr-en}
    - {fr: sur le champ, mainly: fr-en}
  right on time: pile à l'heure
  shortly afterward: peu après
  some other time: {fr: une autre fois, mainly: en-fr}
  some time ago: il y a quelque temps
  soon afterward: {fr: peu après, mainly: en-fr}
  soon afterwards: {fr: peu après, mainly: en-fr}
  straight away: {fr: tout de suite, mainly: en-fr}
  that day: ce jour-là
  that evening: {fr: ce soir-là, mainly: en-fr}
  that morning: ce matin-là
  that night: [ce soir-là, {fr: cette nuit-là, mainly: fr-en}]
  that year: cette année-là
  the following morning: {fr: le lendemain matin, mainly: en-fr}
  the next evening: le lendemain soir
  the next morning: le lendemain matin
  the night before: la veille au soir
  the night before last: avant-hier soir
  the previous day: {fr: la veille, mainly: en-fr}
  the previous night: {fr: la veille au soir, mainly: en-fr}
  these days:
    - {fr: ces temps-ci, mainly: en-fr, cost: -0.3}
    - {fr: ces temps-ci, mainly: fr-en, cost: -0.3}
  this month: ce mois-ci
  this time: cette fois-ci
  this time around: {fr: cette fois-ci, mainly: en-fr}
  thus far: {fr: jusqu'à présent, mainly: en-fr}
  till now: {fr: jusqu'à présent, mainly: en-fr}
  time after time: {fr: maintes fois, mainly: en-fr}
  time and again: [maintes fois, {fr: maintes et maintes fois, mainly: fr-en}]
  time and time again: {fr: maintes fois, mainly: en-fr}
  to date: à ce jour
  to this day: {fr: à ce jour, mainly: en-fr}
  twenty-four hours a day: {fr: vingt-quatre heures sur vingt-quatre, mainly: en-fr}
  twice: {fr: à deux reprises, mainly: fr-en}
  until further notice: jusqu'à nouvel ordre
  until late: jusque tard
  until later: jusqu'à plus tard
  until recently: jusqu'à récemment
  up till now: {fr: jusqu'à présent, mainly: en-fr}
  up until now: {fr: jusqu'à présent, mainly: en-fr}
  without notice: {fr: sans prévenir, mainly: en-fr}
  without warning:
    - sans prévenir
    - {fr: sans crier gare, mainly: fr-en}
    - {fr: sans préavis, mainly: fr-en}
  year after year: [année après année, {fr: d'année en année, mainly: fr-en}]
  yet again: {fr: une fois de plus, mainly: en-fr}
