# French nouns: time.
format: 1

nouns:
  an: m time
  année: f time
  anniversaire: m
  août: m time
  après-midi: m time
  automne: m count mass time
  avenir: m
  avril: m time
  bout: m
  calendrier: m
  date: f
  début: m
  décembre: m time
  dimanche: m time
  été: m count mass time
  février: m time
  fin: f
  fois: f time
  futur: m
  heure: f time
  hiver: m count mass time
  horaire: m
  instant: m time
  janvier: m time
  jeudi: m time
  jour: m time
  journée: f time
  juillet: m time
  juin: m time
  lundi: m time
  mai: m time
  mardi: m time
  mars: m time
  matin: m time
  matinée: f time
  mercredi: m time
  midi: m mass time
  minuit: m mass time
  minute: f time
  mois: m time
  moment: m time
  novembre: m time
  nuit: f time
  octobre: m time
  passé: m
  pause: f
  période: f time
  printemps: m count mass time
  retard: m
  saison: f time
  samedi: m time
  seconde: f time
  semaine: f time
  septembre: m time
  siècle: m time
  soir: m time
  soirée: f time
  temps: m mass time
  vendredi: m time
  week-end: m time
