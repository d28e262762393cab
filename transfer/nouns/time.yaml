# English and French nouns: time.
format: 1

nouns:
  advance: avance
  afternoon: après-midi
  April: avril
  August: août
  autumn, fall: automne
  bedtime: heure du coucher
  beginning: début, commencement
  birthday, anniversary: anniversaire
  break: pause
  calendar: calendrier
  century: siècle
  date: [date, {fr: rendez-vous, cost: {fr-en: 1}}, rencard]
  day: jour, journée
  decade: décennie
  December: décembre
  delay: retard
  duration: durée
  end: fin, bout
  era: [{fr: époque, cost: {fr-en: 1}}, ère]
  eve: veille
  evening: soir, soirée
  February: février
  free time, spare time: temps libre
  Friday: vendredi
  future: avenir, futur
  generation: génération
  half hour, half-hour: demi-heure
  hour: heure
  January: janvier
  July: juillet
  June: juin
  March: mars
  May: mai
  midnight: minuit
  minute: minute
  moment: moment, instant
  Monday: lundi
  month: mois
  morning: matin, matinée
  next day: lendemain
  night: nuit
  noon: midi
  November: novembre
  October: octobre
  past: passé
  period: période
  present time: présent
  quarter of an hour: quart d'heure
  routine: routine
  rush hour: heure de pointe
  Saturday: samedi
  schedule: [horaire, emploi du temps, {fr: programme, cost: {fr-en: 1}}]
  season: saison
  second: seconde
  September: septembre
  spring: printemps
  start: {fr: début, cost: {fr-en: 1}}
  summer: été
  Sunday: dimanche
  Thursday: jeudi
  time:
    - temps
    - fois
    - {fr: heure, cost: {fr-en: 1}}
    - époque
    - fr: fois
      if_en: "(x :ARG1-of (y / first.adj|last.adj|next.adj))"
      only: en-fr
      cost: -5
  timetable: [{fr: horaire, cost: {fr-en: 1}}, {fr: emploi du temps, cost: {fr-en: 1}}]
  Tuesday: mardi
  Wednesday: mercredi
  week: semaine
  weekend: week-end
  while: {fr: moment, only: en-fr}
  winter: hiver
  year:
    - an
    - année
    - fr: année
      if_en: "(x :ARG1-of y)"
      only: en-fr
      cost: -3
