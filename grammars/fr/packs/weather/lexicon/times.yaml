# French forecasts: times.
format: 1

dayparts:
  matin: {forms: {ce matin: day=this, le matin: day=named, matin: day=dated}}
  après-midi: {forms: {cet après-midi: day=this, en après-midi: day=named, après-midi: day=dated}}
  soir: {forms: {ce soir: day=this, en soirée: day=named, soir: day=dated}}

instants:
  l'aube:
  le matin:
  midi:
  le soir:
  minuit:
  l'après-midi:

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
  en début de journée:
  en fin de journée:
  en fin de nuit:
  en mi-journée:
  en quelques minutes:
  par la suite:

phases:
  plus tard:
  tard:
  tôt:

frequencies:
  localement: before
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
