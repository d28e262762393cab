# French nouns: time.
format: 1

nouns:
  an: m time
  année: f time
  année bissextile: {is: f time, head: 1 2}
  anniversaire: m
  août: {is: m time, also: [aout]}
  après-midi: m time
  automne: m count mass time
  avance: f count mass
  avenir: m
  avril: m time
  bout: m
  calendrier: m
  commencement: m
  date: f
  date d'expiration: f
  date de naissance: f
  début: m
  décembre: m time
  décennie: f time
  demi-heure: {is: f time, head: 2}
  dimanche: m time
  durée: f
  emploi du temps: m
  époque: f time
  ère: f time
  été: {is: m count mass time, cost: 1}
  février: m time
  fin: f
  fois: f time
  futur: m
  génération: f
  heure: f time
  heure de pointe: f count mass
  heure du coucher: f mass
  heure du déjeuner: f mass time
  heure du dîner: f mass time
  hiver: m count mass time
  horaire: m
  instant: m time
  janvier: m time
  jeudi: m time
  jour: m time
  jour de paie: m time
  jour de semaine: m time
  jour ouvrable: {is: m time, head: 1 2}
  journée: f time
  journée de travail: f time
  juillet: m time
  juin: m time
  lendemain: m time
  lundi: m time
  mai: m time sg
  mardi: m time
  mars: m time
  matin: m time
  matinée: f time
  mercredi: m time
  midi: m mass time
  millénaire: m time
  minuit: m mass time
  minute: f time
  mois: m time
  moment: m time
  Moyen Âge: {is: m pl, like: prix, also: [Moyen-Âge]}
  novembre: m time
  nuit: f time
  nuit blanche: {is: f, head: 1 2}
  octobre: m time
  passé: {is: m, cost: 1, generating cost: -1}
  pause: f
  pause déjeuner: f
  pause-café: f
  période: f time
  perte de temps: f
  présent: {is: m, cost: 2, generating cost: -2}
  printemps: m count mass time
  quart d'heure: m time
  quinzaine: f time
  quotidien: {is: m mass, cost: 1}
  répit: m count mass
  report: m
  retard: m count mass
  routine: f
  sablier: m
  saison: f time
  samedi: m time
  seconde: f time
  semaine: f time
  septembre: m time
  siècle: m time
  soir: m time
  soirée: f time
  temps: [m mass time sg, {is: m pl time, cost: 1}]
  temps libre: {is: m mass, head: 1 2}
  timing: m mass
  veille: f time
  vendredi: m time
  vie quotidienne: {is: f mass, head: 1 2}
  week-end: {is: m time, also: [weekend]}
