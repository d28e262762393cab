# Market reports: the weather, the fields and the calendar.
format: 1

nouns:
  weather.mk: conditions météorologiques.mk
  dry weather.mk: temps sec.mk
  wet weather.mk: temps pluvieux.mk
  cold weather.mk: temps froid.mk
  hot weather.mk: temps chaud.mk
  drought.mk: sécheresse.mk
  dryness.mk: manque d'eau.mk
  rain.mk: pluie.mk
  rainfall.mk: précipitations.mk
  moisture.mk: humidité.mk
  soil moisture.mk: humidité du sol.mk
  flooding.mk: inondations.mk
  frost.mk: gel.mk
  hail.mk: grêle.mk
  heat.mk: chaleur.mk
  snow.mk: neige.mk
  snow cover.mk: couverture de neige.mk
  storm.mk: tempête.mk
  hurricane.mk: ouragan.mk
  monsoon.mk: mousson.mk
  temperature.mk: température.mk
  winterkill.mk: destruction par l'hiver.mk
  irrigation.mk: irrigation.mk
  irrigation supplies.mk: réserves d'eau d'irrigation.mk
  water.mk: eau.mk
  soil.mk: sol.mk
  land.mk: terres.mk
  condition.mk: condition.mk
  crop condition.mk: état des cultures.mk
  growing condition.mk: condition de croissance.mk
  rating.mk: cote.mk
  emergence.mk: levée.mk
  germination.mk: germination.mk
  flowering.mk: floraison.mk
  pollination.mk: pollinisation.mk
  heading.mk: épiaison.mk
  maturity.mk: maturité.mk
  development.mk: développement.mk
  sprouting.mk: germination sur pied.mk
  lodging.mk: verse.mk
  damage.mk: dommages.mk
  stress.mk: stress.mk
  fieldwork.mk: travaux des champs.mk
  rotation.mk: rotation.mk
  disease.mk: maladie.mk
  outbreak.mk: éclosion (de maladie).mk
  pest.mk: ravageur.mk
  weed.mk: mauvaise herbe.mk
  rust.mk: rouille.mk
  fusarium.mk: fusariose.mk
  avian influenza.mk: influenza aviaire.mk
  African swine fever.mk: peste porcine africaine.mk
  foot-and-mouth disease.mk: fièvre aphteuse.mk
  BSE.mk: ESB.mk
  day.mk: jour.mk
  week.mk: semaine.mk
  month.mk: mois.mk
  quarter.mk: trimestre.mk
  year.mk: année.mk
  decade.mk: décennie.mk
  period.mk: période.mk
  season.mk: saison.mk
  session.mk: séance.mk
  crop year.mk: campagne agricole.mk
  marketing year.mk: campagne de commercialisation.mk
  calendar year.mk: année civile.mk
  fiscal year.mk: exercice.mk
  trade year.mk: campagne commerciale.mk
  growing season.mk: saison de croissance.mk
  grilling season.mk: saison du barbecue.mk
  first half.mk: premier semestre.mk
  second half.mk: second semestre.mk
  first quarter.mk: premier trimestre.mk
  second quarter.mk: deuxième trimestre.mk
  third quarter.mk: troisième trimestre.mk
  fourth quarter.mk: quatrième trimestre.mk
  spring.mk: printemps.mk
  summer.mk: été.mk
  fall.mk: automne.mk
  winter.mk: hiver.mk
  start.mk: début.mk
  middle.mk: milieu.mk
  end.mk: fin.mk
  close.mk: clôture.mk
  time (occasion).mk: fois.mk
  short term.mk: court terme.mk
  long term.mk: long terme.mk
  date.mk: date.mk
  weekend.mk: fin de semaine.mk
  harvest time.mk: temps des récoltes.mk
  half.mk: moitié (de période).mk
