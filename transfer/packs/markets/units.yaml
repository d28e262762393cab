# Market reports: units, grades and the words that bound an amount.
format: 1

nouns:
  tonne.mk: tonne.mk
  short ton.mk: tonne courte.mk
  bushel.mk, bu.mk: boisseau.mk
  pound.mk: livre.mk
  kilogram.mk: kilogramme.mk
  cwt.mk: quintal.mk
  bale.mk: balle.mk
  head.mk: tête.mk
  dozen.mk: douzaine.mk
  litre.mk: litre.mk
  gallon.mk: gallon.mk
  hectolitre.mk: hectolitre.mk
  barrel.mk: baril.mk
  ounce.mk: once.mk
  acre.mk, ac.mk: acre.mk
  hectare.mk: hectare.mk
  bag.mk: sac.mk
  point.mk: point.mk
  percentage point.mk: point de pourcentage.mk
  cent.mk: cent.mk
  inch.mk: pouce.mk
  millimetre.mk: millimètre.mk
  lb.mk: lb.mk
  kg.mk: kg.mk
  t.mk: t.mk
  kt.mk: kt.mk
  Mt.mk: Mt.mk
  ha.mk: ha.mk
  Mha.mk: Mha.mk
  ckg.mk: quintal métrique.mk
  day (unit).mk: jour (unité).mk
  week (unit).mk: semaine (unité).mk
  month (unit).mk: mois (unité).mk
  year (unit).mk: an.mk
  half.mk: la moitié.mk
  a third.mk: un tiers.mk
  two-thirds.mk: deux tiers.mk
  a quarter.mk: un quart.mk
  three-quarters.mk: trois quarts.mk
  most (part).mk: la majeure partie.mk
  all (of it).mk: la totalité.mk
  nearly all.mk: la quasi-totalité.mk
  some (part).mk: une partie.mk
  A (grade).mk: A (catégorie).mk
  AA.mk: AA.mk
  AAA.mk: AAA.mk
  Prime.mk: Primé.mk
  Choice.mk: Choice.mk
  Select.mk: Select.mk
  B4.mk: B4.mk
  D1.mk: D1.mk
  D2.mk: D2.mk
  D3.mk: D3.mk
  D4.mk: D4.mk
  A1.mk: A1.mk
  A2.mk: A2.mk
  CWRS.mk: CWRS.mk
  CWAD.mk: CWAD.mk
  CPSR.mk: CPSR.mk
  CWRW.mk: CWRW.mk
  CW.mk: CW.mk
  HRW.mk: HRW.mk
  HRS.mk: HRS.mk
  SRW.mk: SRW.mk
  Index 100.mk: d'indice 100.mk
  Grade A.mk: de catégorie A.mk
  southern (part).mk: sud.mk
  northern (part).mk: nord.mk
  eastern (part).mk: est.mk
  western (part).mk: ouest.mk
  central (part).mk: centre.mk
  southwestern.mk: sud-ouest.mk
  southeastern.mk: sud-est.mk
  northwestern.mk: nord-ouest.mk
  northeastern.mk: nord-est.mk

adverbs:
  about.mk: environ.mk
  nearly.mk: près de.mk
  more than.mk: plus de.mk
  less than.mk: moins de.mk
  at least.mk: au moins.mk
  just over.mk: un peu plus de.mk
  just under.mk: un peu moins de.mk
  up to.mk: au plus.mk
  only.mk: seulement (quantité).mk
  mostly (amount).mk: le plus souvent.mk
  another.mk: encore.mk
  last year.mk: an dernier.mk
  this year.mk: cette année.mk
  next year.mk: an prochain.mk
  this month.mk: ce mois-ci.mk
  this week.mk: cette semaine.mk
  this season.mk: cette saison.mk
  this quarter.mk: ce trimestre.mk
  this spring.mk: ce printemps.mk
  this summer.mk: cet été.mk
  this fall.mk: cet automne.mk
  this winter.mk: cet hiver.mk
  this morning.mk: ce matin.mk
  today.mk: aujourd'hui.mk
  yesterday.mk: hier.mk
  a year ago.mk: il y a un an.mk
  a month ago.mk: il y a un mois.mk
  a week ago.mk: il y a une semaine.mk
  a year earlier.mk: année précédente.mk
  a month earlier.mk: mois précédent.mk
  a week earlier.mk: semaine précédente.mk
  the same time last year.mk: même période l'an dernier.mk
  the same week last year.mk: même semaine l'an dernier.mk
  midweek.mk: milieu de la semaine.mk

adjectives:
  US (dollars).mk: US (dollars).mk
  Cdn.mk: CA.mk
