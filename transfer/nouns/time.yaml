# English and French nouns: time.
format: 1

nouns:
  advance: avance
  afternoon: après-midi
  all-nighter: nuit blanche
  April: avril
  August: août
  autumn, fall: automne
  bedtime: heure du coucher
  beginning: début, commencement
  birthday, anniversary: anniversaire
  break, pause: pause
  calendar: calendrier
  century: siècle
  coffee break: pause-café
  daily life, everyday life: vie quotidienne, quotidien
  date:
    - date
    - {fr: rendez-vous, cost: {fr-en: 1}}
    - rencard
    - {fr: rendez-vous galant, mainly: fr-en}
    - {fr: rendez-vous amoureux, mainly: fr-en}
    - {fr: rancard, mainly: fr-en}
    - {fr: datte, mainly: fr-en}
  date of birth: date de naissance
  day:
    - jour
    - journée
    - fr: journée
      if_en: "(x :whole w)"
      mainly: en-fr
      cost: -3
    - fr: journée
      if_en: "(x :ARG1-of (y / good.adj|nice.adj|long.adj|hard.adj|bad.adj|busy.adj))"
      mainly: en-fr
      cost: -4
  daytime: {fr: journée, cost: {fr-en: 1}}
  decade: décennie
  December: décembre
  delay: retard, délai
  dinnertime: heure du dîner
  duration: durée
  end: [fin, bout, extrémité, {fr: terme, cost: {fr-en: 2}}]
  epoch: {fr: époque, cost: {fr-en: 2}}
  era: [{fr: époque, cost: {fr-en: 1}}, ère]
  eve: veille
  evening:
    - soir
    - soirée
    - fr: soirée
      if_en: "(x :whole w)"
      mainly: en-fr
      cost: -3
  expiration date: date d'expiration
  February: février
  fortnight: quinzaine
  free time, spare time: temps libre
  Friday: vendredi
  future: avenir, futur
  generation: génération
  half hour, half-hour: demi-heure
  hour: heure
  hourglass: sablier
  instant: {fr: instant, cost: {fr-en: 1}}
  January: janvier
  July: juillet
  June: juin
  leap year: année bissextile
  lunch break: pause déjeuner
  lunchtime: heure du déjeuner
  March: [mars, {fr: marche, cost: {fr-en: 4}}]
  May: mai
  Middle Ages: Moyen Âge
  midnight: minuit
  millennium: millénaire
  minute: minute
  moment: moment, instant
  Monday: lundi
  month: mois
  morning:
    - matin
    - matinée
    - fr: matinée
      if_en: "(x :whole w)"
      mainly: en-fr
      cost: -3
  next day: lendemain
  night: [nuit, {fr: soir, cost: {fr-en: 1}}, {fr: soirée, cost: {fr-en: 2}}]
  nighttime: {fr: nuit, cost: {fr-en: 1}}
  noon, midday: midi
  November: novembre
  October: octobre
  past: passé
  payday: jour de paie
  period: [période, {fr: règles, mainly: fr-en}]
  postponement: report
  present time: présent
  quarter of an hour: quart d'heure
  respite: répit
  routine: routine
  rush hour: heure de pointe
  Saturday: samedi
  schedule: [emploi du temps, horaire, {fr: programme, cost: {fr-en: 2}}]
  season: saison
  second: seconde
  September: septembre
  spring: [printemps, ressort, {fr: source, cost: {fr-en: 1}}]
  start: {fr: début, cost: {fr-en: 1}}
  summer: été
  Sunday: dimanche
  Thursday: jeudi
  time:
    - temps
    - fois
    - {fr: heure, cost: {fr-en: 1}}
    - époque
    - {fr: moment, cost: {fr-en: 1}}
    - fr: fois
      if_en: "(x :ARG1-of (y / first.adj|last.adj|next.adj))"
      mainly: en-fr
      cost: -6
    - fr: fois
      if_en: "(x :count n)"
      mainly: en-fr
      cost: -7
    - fr: fois
      if_en: "(x :number pl)"
      unless_en: "(v :ARG1 x :tense t)"
      mainly: en-fr
      cost: -8
    - fr: heure
      if_en: "(x :quant (q / which.det))"
      mainly: en-fr
      cost: -9
    - fr: heure
      if_fr: "(x :quant (q / quel.det))"
      mainly: fr-en
      cost: -1
    - fr: heure
      if_fr: "(x :det def :number sg)"
      unless_fr: "(x :ARG1-of m)"
      mainly: fr-en
      cost: -1
  timetable: [{fr: horaire, cost: {fr-en: 1}}, {fr: emploi du temps, cost: {fr-en: 1}}]
  timing: timing
  Tuesday: mardi
  waste of time: perte de temps
  Wednesday: mercredi
  week: semaine
  weekday: jour de semaine
  weekend: week-end
  while: {fr: moment, mainly: en-fr}
  winter: hiver
  workday, working day: jour ouvrable, journée de travail
  year:
    - an
    - année
    - fr: année
      if_en: "(x :ARG1-of y)"
      mainly: en-fr
      cost: -3
    - fr: année
      if_en: "(x :quant q)"
      mainly: en-fr
      cost: -4
