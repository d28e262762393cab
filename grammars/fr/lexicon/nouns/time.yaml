# French nouns: time.
format: 1

nouns:
  an: m time
  année: f time
  anniversaire: m
  août: m time
  après-midi: m time
  automne: m count mass time
  avance: f
  avenir: m
  avril: m time
  bout: m
  calendrier: m
  commencement: m
  date: f
  début: m
  décembre: m time
  décennie: f time
  demi-heure: {is: f time, head: 2}
  dimanche: m time
  durée: f
  emploi du temps: m
  époque: f time
  ère: f time
  été: m count mass time
  février: m time
  fin: f
  fois: f time
  futur: m
  génération: f
  heure: f time
  heure de pointe: f count mass
  heure du coucher: f mass
  hiver: m count mass time
  horaire: m
  instant: m time
  janvier: m time
  jeudi: m time
  jour: m time
  journée: f time
  juillet: m time
  juin: m time
  lendemain: m time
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
  présent: {is: m, cost: 1}
  printemps: m count mass time
  quart d'heure: m time
  retard: m
  routine: f
  saison: f time
  samedi: m time
  seconde: f time
  semaine: f time
  septembre: m time
  siècle: m time
  soir: m time
  soirée: f time
  temps: m mass time
  temps libre: {is: m mass, head: 1 2}
  veille: f time
  vendredi: m time
  week-end: m time
