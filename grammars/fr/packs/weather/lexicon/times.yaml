# French forecasts: times.
format: 1

dayparts:
  matin: {forms: {ce matin: day=this, le matin: day=named}}
  après-midi: {forms: {cet après-midi: day=this, en après-midi: day=named}}
  soir: {forms: {ce soir: day=this, en soirée: day=named}}

instants:
  l'aube:
  le matin:
  midi:
  le soir:
  minuit:

time prepositions:
  après:
  avant:
  d'ici:
  jusqu'à (temps):
  vers:

times:
  au cours de la journée:
  au cours de la nuit:
  aujourd'hui:
  cette nuit:
  en fin de nuit:
  en mi-journée:
  en quelques minutes:
  par la suite:

phases:
  plus tard:
  tard:
  tôt:

frequencies:
  par moments: after
  parfois: before

weekdays:
  lundi:
  mardi:
  mercredi:
  jeudi:
  vendredi:
  samedi:
  dimanche:
  demain:

headings:
  aujourd'hui (période):
  ce soir et cette nuit:
  normales de la période: {also: [normales pour la période]}
