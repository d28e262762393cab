# French market reports: units, grades and the words that bound an amount.
format: 1

units:
  tonne: f
  tonne courte: {is: f, head: 1 2}
  boisseau: m
  livre: f
  kilogramme: m
  quintal: m
  balle: f
  tête: f rated:par
  douzaine: f
  litre: m
  gallon: m
  hectolitre: m
  baril: m
  once: f
  acre: f rated:à
  hectare: m rated:à
  sac: m
  point: m rated:par
  point de pourcentage: m rated:par
  cent: m measures:money rated:par
  pouce: m rated:par
  millimètre: m rated:par
  lb: {is: f rated:slash, like: prix}
  kg: {is: m rated:slash, like: prix}
  t: {is: f rated:slash, like: prix}
  kt: {is: f rated:slash, like: prix}
  Mt: {is: f rated:slash, like: prix}
  ha: {is: m h rated:slash, like: prix}
  Mha: {is: m rated:slash, like: prix}
  quintal métrique: {is: m, head: 1 2}
  jour (unité): m measures:time rated:par
  semaine (unité): f measures:time rated:par
  mois (unité): m measures:time rated:par
  an: m measures:time rated:par

bounds:
  environ:
  près de:
  plus de:
  moins de:
  au moins:
  un peu plus de:
  un peu moins de:
  au plus:
  seulement (quantité):
  le plus souvent:
  encore:

shares:
  la moitié: f sg
  un tiers: m sg
  deux tiers: m pl
  un quart: m sg
  trois quarts: m pl
  la majeure partie: f sg
  la totalité: f sg
  la quasi-totalité: f sg
  une partie: f sg

mints:
  US (dollars):
  CA: {also: [CAN]}

grades:
  A (catégorie):
  AA:
  AAA:
  Primé:
  Choice:
  Select:
  B4:
  D1:
  D2:
  D3:
  D4:
  A1:
  A2:
  CWRS:
  CWAD:
  CPSR:
  CWRW:
  CW:
  HRW:
  HRS:
  SRW:
  d'indice 100:
  de catégorie A:

moments:
  an dernier: {is: m the, also: [an passé]}
  cette année:
  an prochain: m the
  ce mois-ci:
  cette semaine:
  cette saison:
  ce trimestre:
  ce printemps:
  cet été:
  cet automne:
  cet hiver:
  ce matin:
  aujourd'hui:
  hier:
  il y a un an:
  il y a un mois:
  il y a une semaine:
  année précédente: f the
  mois précédent: m the
  semaine précédente: f the
  même période l'an dernier: f the
  même semaine l'an dernier: f the
  milieu de la semaine: m the

compass:
  sud:
  nord:
  est:
  ouest:
  centre:
  sud-ouest:
  sud-est:
  nord-ouest:
  nord-est:
