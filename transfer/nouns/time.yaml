# English and French nouns: time.
format: 1

nouns:
  afternoon: après-midi
  April: avril
  August: août
  autumn, fall: automne
  beginning, start: début
  birthday, anniversary: anniversaire
  break: pause
  calendar: calendrier
  century: siècle
  date: date
  day: jour, journée
  December: décembre
  delay: retard
  end: fin, bout
  evening: soir, soirée
  February: février
  Friday: vendredi
  future: avenir, futur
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
  night: nuit
  noon: midi
  November: novembre
  October: octobre
  past: passé
  period: période
  Saturday: samedi
  schedule: horaire
  season: saison
  second: seconde
  September: septembre
  spring: printemps
  summer: été
  Sunday: dimanche
  Thursday: jeudi
  time:
    - temps
    - fois
    - {fr: fois, if_en: "(x :ARG1-of (y / first.adj|last.adj|next.adj))", only: en-fr, cost: -3}
    - {fr: heure, cost: {fr-en: 1}}
  Tuesday: mardi
  Wednesday: mercredi
  week: semaine
  weekend: week-end
  winter: hiver
  year: [an, année, {fr: année, if_en: "(x :ARG1-of y)", only: en-fr, cost: -3}]
