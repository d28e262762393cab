# Market reports: cattle, hogs, sheep and poultry.
format: 1

nouns:
  cattle.mk: bovins.mk
  livestock.mk: bétail.mk
  animal.mk: animal.mk
  feeder cattle.mk: bovins d'engraissement.mk
  fed cattle.mk: bovins finis.mk
  slaughter cattle.mk: bovins d'abattage.mk
  live cattle.mk: bovins vivants.mk
  beef cattle.mk: bovins de boucherie.mk
  dairy cattle.mk: bovins laitiers.mk
  cattle on feed.mk: bovins en engraissement.mk
  replacement cattle.mk: bovins de remplacement.mk
  grass cattle.mk: bovins de pâturage.mk
  non-fed cattle.mk: bovins non engraissés.mk
  stocker.mk: bovin de long engraissement.mk
  steer.mk: bouvillon.mk
  feeder steer.mk: bouvillon d'engraissement.mk
  fed steer.mk: bouvillon fini.mk
  slaughter steer.mk: bouvillon d'abattage.mk
  heifer.mk, fed heifer.mk: génisse.mk
  feeder heifer.mk: génisse d'engraissement.mk
  slaughter heifer.mk: génisse d'abattage.mk
  replacement heifer.mk: génisse de remplacement.mk
  bred heifer.mk: taure gestante.mk
  cow.mk: vache.mk
  beef cow.mk: vache de boucherie.mk
  dairy cow.mk: vache laitière.mk
  cull cow.mk: vache de réforme.mk
  slaughter cow.mk: vache d'abattage.mk
  bred cow.mk: vache gestante.mk
  cow-calf pair.mk: couple vache-veau.mk
  bull.mk: taureau.mk
  slaughter bull.mk: taureau d'abattage.mk
  calf.mk: veau.mk
  feeder calf.mk: veau d'embouche.mk
  steer calf.mk: veau mâle.mk
  heifer calf.mk: veau femelle.mk
  bob calf.mk: veau de boucherie naissant.mk
  grain-fed calf.mk: veau de grain.mk
  milk-fed calf.mk: veau de lait.mk
  yearling.mk: bovin d'un an.mk
  yearling steer.mk: bouvillon d'un an.mk
  yearling heifer.mk: génisse d'un an.mk
  hog.mk: porc.mk
  market hog.mk: porc d'abattage.mk
  lean hog.mk: porc maigre.mk
  feeder pig.mk: porc d'engraissement.mk
  weanling.mk: porcelet sevré.mk
  piglet.mk: porcelet.mk
  sow.mk: truie.mk
  cull sow.mk: truie de réforme.mk
  gilt.mk: cochette.mk
  barrow.mk: castrat.mk
  boar.mk: verrat.mk
  sheep.mk: ovins.mk
  lamb.mk: agneau.mk
  feeder lamb.mk: agneau d'engraissement.mk
  ewe.mk: brebis.mk
  ram.mk: bélier.mk
  goat.mk: chèvre.mk
  bison.mk: bison.mk
  poultry.mk: volaille.mk
  broiler.mk: poulet à griller.mk
  chicken.mk: poulet.mk
  turkey.mk: dindon.mk
  hen.mk: poule.mk
  layer.mk: pondeuse.mk
  pullet.mk: poulette.mk
  chick.mk: poussin.mk
  poult.mk: dindonneau.mk
  breeding stock.mk: animaux reproducteurs.mk
  carcass.mk: carcasse.mk
  load.mk: chargement.mk
  lot.mk: lot.mk
  breed.mk: race.mk
  herd.mk: cheptel.mk
  breeding herd.mk: cheptel reproducteur.mk
  flock.mk: troupeau.mk
  litter.mk: portée.mk
  calf crop.mk: production de veaux.mk
  pig crop.mk: production de porcelets.mk
  slaughter.mk: abattages.mk
  placement.mk: mise en parc.mk
  feedlot placement.mk: placement en parc d'engraissement.mk
  marketings.mk: mises en marché.mk
  farrowing.mk: mise bas.mk
  farrowing intentions.mk: intentions de mise bas.mk
  calving.mk: vêlage.mk
  weaning.mk: sevrage.mk
  culling.mk: réforme.mk
  retention.mk: rétention.mk
  liquidation.mk: liquidation.mk
  herd rebuilding.mk: reconstitution du cheptel.mk
  weight.mk: poids.mk
  carcass weight.mk: poids de carcasse.mk
  live weight.mk: poids vif.mk
  dressed weight.mk: poids habillé.mk
  slaughter weight.mk: poids d'abattage.mk
  dressing percentage.mk: rendement en carcasse.mk
  weight class.mk: catégorie de poids.mk
  daily gain.mk: gain quotidien.mk
  cost of gain.mk: coût du gain.mk
  feed conversion.mk: conversion alimentaire.mk
  death loss.mk: mortalité.mk
  hatch.mk: éclosion.mk
  hatchability.mk: taux d'éclosion.mk
  eggs set.mk: œufs mis en incubation.mk
  lay rate.mk: taux de ponte.mk
  milk per cow.mk: production par vache.mk
  cow numbers.mk: nombre de vaches.mk
  marbling.mk: persillage.mk
  show list.mk: liste d'offre.mk
  hog price.mk: prix du porc.mk
  run.mk: arrivage.mk
  feedlot.mk: parc d'engraissement.mk
  pasture.mk: pâturage.mk
  hog market.mk: marché du porc.mk
  packing plant.mk: abattoir.mk
  hatchery.mk: couvoir.mk
  stockyard.mk: parc à bestiaux.mk
  barn.mk: étable.mk
  ranch.mk: ranch.mk
  fed slaughter.mk: abattages de bovins finis.mk
  non-fed slaughter.mk: abattages de bovins non engraissés.mk
  laying flock.mk: troupeau de pondeuses.mk
  cow herd.mk: cheptel de vaches.mk
  pigs per litter.mk: porcelets par portée.mk
  sows farrowing.mk: truies mettant bas.mk
  cattle price.mk: prix des bovins.mk
