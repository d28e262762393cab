# Market reports: cereals, oilseeds, pulses and what is made of them.
format: 1

nouns:
  wheat.mk: blé.mk
  durum.mk: blé dur.mk
  winter wheat.mk: blé d'hiver.mk
  spring wheat.mk: blé de printemps.mk
  hard red winter wheat.mk: blé de force rouge d'hiver.mk
  hard red spring wheat.mk: blé de force roux de printemps.mk
  soft red winter wheat.mk: blé tendre rouge d'hiver.mk
  white wheat.mk: blé blanc.mk
  soft wheat.mk: blé tendre.mk
  feed wheat.mk: blé fourrager.mk
  milling wheat.mk: blé de mouture.mk
  non-durum wheat.mk: blé autre que le blé dur.mk
  corn.mk: maïs.mk
  grain corn.mk: maïs-grain.mk
  silage corn.mk: maïs à ensilage.mk
  sweet corn.mk: maïs sucré.mk
  barley.mk: orge.mk
  feed barley.mk: orge fourragère.mk
  malting barley.mk: orge brassicole.mk
  malt.mk: malt.mk
  oat.mk: avoine.mk
  rye.mk: seigle.mk
  fall rye.mk: seigle d'automne.mk
  sorghum.mk: sorgho.mk
  millet.mk: millet.mk
  buckwheat.mk: sarrasin.mk
  triticale.mk: triticale.mk
  rice.mk: riz.mk
  rough rice.mk: riz paddy.mk
  milled rice.mk: riz usiné.mk
  brown rice.mk: riz brun.mk
  broken rice.mk: brisures de riz.mk
  long-grain rice.mk: riz à grain long.mk
  medium-grain rice.mk: riz à grain moyen.mk
  short-grain rice.mk: riz à grain court.mk
  medium- and short-grain rice.mk: riz à grain moyen et court.mk
  grain.mk: céréales.mk
  coarse grain.mk: céréales secondaires.mk
  feed grain.mk: céréales fourragères.mk
  mixed grain.mk: céréales mélangées.mk
  small grain.mk: petites céréales.mk
  cereal.mk: culture céréalière.mk
  field crop.mk: grande culture.mk
  special crop.mk: culture spéciale.mk
  cash crop.mk: culture commerciale.mk
  cover crop.mk: culture de couverture.mk
  oilseed.mk: oléagineux.mk
  canola.mk: canola.mk
  rapeseed.mk: colza.mk
  soybean.mk: soja.mk
  flaxseed.mk: lin.mk
  sunflowerseed.mk: tournesol.mk
  cottonseed.mk: graines de coton.mk
  peanut.mk: arachide.mk
  mustard seed.mk: graines de moutarde.mk
  canary seed.mk: alpiste des Canaries.mk
  safflower.mk: carthame.mk
  copra.mk: coprah.mk
  palm kernel.mk: palmiste.mk
  hemp.mk: chanvre.mk
  pulse.mk: légumineuse.mk
  dry pea.mk: pois sec.mk
  pea.mk: pois.mk
  lentil.mk: lentille.mk
  chickpea.mk: pois chiche.mk
  dry bean.mk: haricot sec.mk
  bean.mk: haricot.mk
  faba bean.mk: féverole.mk
  seed.mk: graines.mk
  planting seed.mk: semences.mk
  meal.mk: tourteau.mk
  protein meal.mk: tourteaux protéiques.mk
  soybean meal.mk: tourteau de soja.mk
  fish meal.mk: farine de poisson.mk
  oil.mk: huile.mk
  vegetable oil.mk: huile végétale.mk
  soybean oil.mk: huile de soja.mk
  palm oil.mk: huile de palme.mk
  olive oil.mk: huile d'olive.mk
  coconut oil.mk: huile de coco.mk
  flour.mk: farine.mk
  semolina.mk: semoule.mk
  bran.mk: son.mk
  starch.mk: amidon.mk
  pasta.mk: pâtes alimentaires.mk
  distillers grain.mk: drêches de distillerie.mk
  ethanol.mk: éthanol.mk
  biodiesel.mk: biodiesel.mk
  biofuel.mk: biocarburants.mk
  renewable diesel.mk: diesel renouvelable.mk
  sweetener.mk: édulcorant.mk
  glucose.mk: glucose.mk
  dextrose.mk: dextrose.mk
  high-fructose corn syrup.mk: sirop de maïs à haute teneur en fructose.mk
  protein.mk: protéines.mk
  hay.mk: foin.mk
  straw.mk: paille.mk
  silage.mk: ensilage.mk
  alfalfa.mk: luzerne.mk
  forage.mk: fourrage.mk
  feed.mk: aliments pour animaux.mk
  old crop.mk: ancienne récolte.mk
  new crop.mk: nouvelle récolte.mk
  screenings.mk: criblures.mk
