# Market reports: supply, use and forecasts.
format: 1

nouns:
  production.mk: production.mk
  supply.mk: offre.mk
  supplies.mk: disponibilités.mk
  demand.mk: demande.mk
  stock.mk: stocks.mk
  ending stock.mk: stocks de clôture.mk
  beginning stock.mk: stocks d'ouverture.mk
  carry-out stock.mk: stocks de fin de campagne.mk
  carry-in stock.mk: stocks de début de campagne.mk
  carryover.mk: report.mk
  carryin.mk: report initial.mk
  inventory.mk: inventaire.mk
  reserve.mk: réserve.mk
  stocks-to-use ratio.mk: ratio stocks-utilisation.mk
  use.mk: utilisation.mk
  food use.mk: utilisation alimentaire.mk
  feed use.mk: utilisation fourragère.mk
  domestic use.mk: utilisation intérieure.mk
  domestic and residual use.mk: utilisation intérieure et résiduelle.mk
  seed use.mk: utilisation comme semence.mk
  feed and residual use.mk: utilisation fourragère et résiduelle.mk
  residual.mk: solde résiduel.mk
  FSI use.mk: utilisation à des fins alimentaires et industrielles et comme semence.mk
  domestic mill use.mk: consommation intérieure des filatures.mk
  mill use.mk: consommation des filatures.mk
  disappearance.mk: écoulement.mk
  consumption.mk: consommation.mk
  crush.mk: trituration.mk
  milling.mk: mouture.mk
  processing.mk: transformation.mk
  extraction rate.mk: taux d'extraction.mk
  export.mk: exportation.mk
  import.mk: importation.mk
  re-export.mk: réexportation.mk
  shipment.mk: expédition.mk
  delivery.mk: livraison.mk
  sale.mk: vente.mk
  purchase.mk: achat.mk
  export sale.mk: vente à l'exportation.mk
  export demand.mk: demande à l'exportation.mk
  import demand.mk: demande d'importation.mk
  export opportunity.mk: possibilité d'exportation.mk
  export commitment.mk: engagement à l'exportation.mk
  export market.mk: marché d'exportation.mk
  export inspection.mk: inspection à l'exportation.mk
  feed demand.mk: demande fourragère.mk
  consumer demand.mk: demande des consommateurs.mk
  trade.mk: échanges.mk
  trade data.mk: données sur le commerce.mk
  trade balance.mk: balance commerciale.mk
  surplus.mk: excédent.mk
  deficit.mk: déficit.mk
  shortage.mk: pénurie.mk
  shortfall.mk: manque.mk
  glut.mk: surabondance.mk
  availability.mk: disponibilité.mk
  balance.mk: bilan.mk
  balance sheet.mk: bilan prévisionnel.mk
  supply and use balance.mk: bilan offre-utilisation.mk
  crop.mk: récolte.mk
  harvest.mk: moisson.mk
  bumper crop.mk: récolte exceptionnelle.mk
  yield.mk: rendement.mk
  trend yield.mk: rendement tendanciel.mk
  area.mk: superficie.mk
  harvested area.mk: superficie récoltée.mk
  seeded area.mk: superficie ensemencée.mk
  acres.mk: superficies.mk
  planting.mk: ensemencement.mk
  plantings.mk: semis.mk
  planting intentions.mk: intentions d'ensemencement.mk
  abandonment.mk: abandon.mk
  summerfallow.mk: jachère.mk
  volume.mk: volume.mk
  quantity.mk: quantité.mk
  amount (of goods).mk: montant (somme).mk
  number (of things).mk: nombre.mk
  numbers.mk: effectifs.mk
  total.mk: total.mk
  share.mk: part.mk
  market share.mk: part de marché.mk
  level.mk: niveau.mk
  pace.mk: rythme.mk
  rate.mk: taux.mk
  ratio.mk: ratio.mk
  percentage.mk: pourcentage.mk
  proportion.mk: proportion.mk
  average.mk: moyenne.mk
  record.mk: record.mk
  record high.mk: sommet historique.mk
  record low.mk: creux historique.mk
  high.mk: sommet.mk
  low.mk: creux.mk
  peak.mk: pic.mk
  capacity.mk: capacité.mk
  forecast.mk: prévision.mk
  projection.mk: projection.mk
  estimate.mk: estimation.mk
  outlook.mk: perspectives.mk
  prospects.mk: perspectives (d'avenir).mk
  expectation.mk: attente.mk
  potential.mk: potentiel.mk
  yield potential.mk: potentiel de rendement.mk
  target.mk: cible.mk
  figure.mk: chiffre.mk
  data.mk, data (plural).mk: données.mk
  statistics.mk: statistiques.mk
  size.mk: taille.mk
  quality.mk: qualité.mk
  content.mk: teneur.mk
  protein content.mk: teneur en protéines.mk
  oil content.mk: teneur en huile.mk
  moisture content.mk: teneur en eau.mk
  test weight.mk: poids spécifique.mk
  loss.mk: perte.mk
  waste.mk: déchets.mk
  dockage.mk: impuretés.mk
  storage.mk: entreposage.mk
  cold storage.mk: entreposage frigorifique.mk
  productivity.mk: productivité.mk
  efficiency.mk: efficacité.mk
  remainder.mk: reste.mk
  majority.mk: majorité.mk
  portion.mk: portion.mk
  increase.mk: augmentation.mk
  rise.mk: hausse.mk
  decline.mk: baisse.mk
  decrease.mk: diminution.mk
  reduction.mk: réduction.mk
  drop.mk: recul.mk
  fall (in price).mk: chute.mk
  gain.mk: gain.mk
  growth.mk: croissance.mk
  expansion.mk: expansion.mk
  contraction.mk: contraction.mk
  rebound.mk: rebond.mk
  recovery.mk: reprise.mk
  rally.mk: remontée.mk
  jump.mk: bond.mk
  spike.mk: flambée.mk
  slump.mk: effondrement.mk
  dip.mk: repli.mk
  slowdown.mk: ralentissement.mk
  improvement.mk: amélioration.mk
  deterioration.mk: détérioration.mk
  change.mk: changement.mk
  revision.mk: révision.mk
  adjustment.mk: ajustement.mk
  shift.mk: déplacement.mk
  fluctuation.mk: fluctuation.mk
  advance.mk: progression.mk
  correction.mk: correction.mk
  drawdown.mk: prélèvement.mk
  buildup.mk: accumulation.mk
  tightening.mk: resserrement.mk
  difference.mk: différence.mk
  upturn.mk: redressement.mk
  downturn.mk: fléchissement.mk
  analysis.mk: analyse.mk
  series.mk: série.mk
  table.mk: tableau.mk
  page.mk: page.mk
  note.mk: note.mk
  database.mk: base de données.mk
  export pace.mk: rythme des exportations.mk
  import volume.mk: volume des importations.mk
  export volume.mk: volume des exportations.mk
  performance.mk: performance.mk
  intention.mk: intention.mk
  commitment.mk: engagement.mk
  allocation.mk: attribution.mk
  intake.mk: admission.mk
  release.mk: publication.mk
  arrival.mk: arrivée.mk
  inspection.mk: inspection.mk
  movement (of goods).mk: flux.mk
  handling.mk: manutention.mk
  marketing.mk: commercialisation.mk
  pricing.mk: établissement des prix.mk
  reporting.mk: déclaration.mk
  procurement.mk: approvisionnement.mk
  stockpile.mk: stock de réserve.mk
  blending.mk: mélange.mk
  throughput.mk: débit.mk
  Hogs and Pigs report.mk: rapport trimestriel sur les porcs.mk
  Cattle on Feed report.mk: rapport sur les bovins en engraissement.mk
  Grain Stocks report.mk: rapport sur les stocks de céréales.mk
  Acreage report.mk: rapport sur les superficies.mk
  Crop Production report.mk: rapport sur la production végétale.mk
  Prospective Plantings report.mk: rapport sur les intentions d'ensemencement.mk
  Milk Production report.mk: rapport sur la production laitière.mk
  Cattle report.mk: rapport sur les bovins.mk
