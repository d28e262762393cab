# Market reports: prices, markets and those who deal in them.
format: 1

nouns:
  price.mk: prix.mk
  cash price.mk: prix au comptant.mk
  spot price.mk: prix du disponible.mk
  farm price.mk: prix à la ferme.mk
  producer price.mk: prix à la production.mk
  wholesale price.mk: prix de gros.mk
  retail price.mk: prix de détail.mk
  export price.mk: prix à l'exportation.mk
  futures price.mk: prix à terme.mk
  closing price.mk: cours de clôture.mk
  asking price.mk: prix demandé.mk
  selling price.mk: prix de vente.mk
  floor price.mk: prix plancher.mk
  support price.mk: prix de soutien.mk
  base price.mk: prix de base.mk
  pool price.mk: prix de pool.mk
  market price.mk: prix du marché.mk
  price range.mk: fourchette de prix.mk
  farm price range.mk: fourchette des prix à la ferme.mk
  range.mk: fourchette.mk
  midpoint.mk: point médian.mk
  low end.mk: bas.mk
  high end.mk: haut.mk
  value.mk: valeur.mk
  cutout.mk: valeur des découpes.mk
  quote.mk: cotation.mk
  bid.mk: offre d'achat.mk
  offer.mk: offre de vente.mk
  offering.mk: arrivages.mk
  receipts.mk: recettes.mk
  basis.mk: base.mk
  basis level.mk: niveau de la base.mk
  spread.mk: écart.mk
  premium.mk: prime.mk
  discount.mk: escompte.mk
  margin.mk: marge.mk
  crush margin.mk: marge de trituration.mk
  cost.mk: coût.mk
  feed cost.mk: coût d'alimentation.mk
  production cost.mk: coût de production.mk
  freight rate.mk: taux de fret.mk
  freight.mk: fret.mk
  break-even.mk: seuil de rentabilité.mk
  profit.mk: profit.mk
  profitability.mk: rentabilité.mk
  return.mk: rendement financier.mk
  income.mk: revenu.mk
  expense.mk: dépense.mk
  payment.mk: paiement.mk
  subsidy.mk: subvention.mk
  loan.mk: prêt.mk
  loan rate.mk: taux de prêt.mk
  index.mk: indice.mk
  futures.mk: contrats à terme.mk
  contract.mk: contrat.mk
  forward contract.mk: contrat à livraison différée.mk
  option.mk: option.mk
  position.mk: position.mk
  open interest.mk: intérêt en cours.mk
  trading.mk: négociations.mk
  transaction.mk: transaction.mk
  cash trade.mk: échanges au comptant.mk
  activity.mk: activité.mk
  buying.mk: achats (activité).mk
  selling.mk: ventes (activité).mk
  bidding.mk: enchères (activité).mk
  interest.mk: intérêt.mk
  buying interest.mk: intérêt des acheteurs.mk
  competition.mk: concurrence.mk
  competitiveness.mk: compétitivité.mk
  volatility.mk: volatilité.mk
  exchange rate.mk: taux de change.mk
  interest rate.mk: taux d'intérêt.mk
  inflation.mk: inflation.mk
  dollar.mk: dollar.mk
  loonie.mk: huard.mk
  currency.mk: devise.mk
  euro.mk: euro.mk
  short covering.mk: rachats de positions vendeur.mk
  profit-taking.mk: prises de bénéfices.mk
  hedging.mk: opérations de couverture.mk
  speculation.mk: spéculation.mk
  support.mk: soutien.mk
  resistance.mk: résistance.mk
  pressure.mk: pression.mk
  downward pressure.mk: pression à la baisse.mk
  upward pressure.mk: pression à la hausse.mk
  strength.mk: vigueur.mk
  weakness.mk: faiblesse.mk
  tone.mk: ton.mk
  trend.mk: tendance.mk
  sentiment.mk: climat (du marché).mk
  momentum.mk: élan.mk
  uncertainty.mk: incertitude.mk
  concern.mk: inquiétude.mk
  risk.mk: risque.mk
  optimism.mk: optimisme.mk
  fundamentals.mk: facteurs fondamentaux.mk
  tariff.mk: droit de douane.mk
  duty.mk: droit.mk
  quota.mk: contingent.mk
  tariff-rate quota.mk: contingent tarifaire.mk
  export tax.mk: taxe à l'exportation.mk
  tax.mk: taxe.mk
  ban.mk: interdiction.mk
  restriction.mk: restriction.mk
  embargo.mk: embargo.mk
  sanction.mk: sanction.mk
  trade agreement.mk: accord commercial.mk
  agreement.mk: accord.mk
  trade dispute.mk: différend commercial.mk
  policy.mk: politique.mk
  program.mk: programme.mk
  regulation.mk: règlement.mk
  mandate.mk: obligation.mk
  tender.mk: appel d'offres.mk
  market access.mk: accès aux marchés.mk
  supply management.mk: gestion de l'offre.mk
  crop insurance.mk: assurance récolte.mk
  food aid.mk: aide alimentaire.mk
  strike.mk: grève.mk
  closure.mk: fermeture.mk
  reopening.mk: réouverture.mk
  disruption.mk: perturbation.mk
  delay.mk: retard.mk
  backlog.mk: arriéré.mk
  transportation.mk: transport.mk
  logistics.mk: logistique.mk
  movement.mk: mouvement.mk
  report.mk: rapport.mk
  survey.mk: enquête.mk
  census.mk: recensement.mk
  summary.mk: sommaire.mk
  update.mk: mise à jour.mk
  announcement.mk: annonce.mk
  information.mk: renseignements.mk
  news.mk: nouvelles.mk
  indication.mk: indication.mk
  assumption.mk: hypothèse.mk
  result.mk: résultat.mk
  effect.mk: effet.mk
  impact.mk: incidence.mk
  factor.mk: facteur.mk
  reason.mk: raison.mk
  opportunity.mk: possibilité.mk
  lack.mk: absence.mk
  pattern.mk: structure.mk
  situation.mk: situation.mk
  economy.mk: économie.mk
  grade.mk: catégorie.mk
  class.mk: classe.mk
  type.mk: type.mk
  grading.mk: classement.mk
  need.mk: besoin.mk
  requirement.mk: exigence.mk
  incentive.mk: incitatif.mk
  holiday.mk: congé.mk
  progress.mk: avancement.mk
  buyer.mk: acheteur.mk
  seller.mk: vendeur.mk
  producer.mk: producteur.mk
  grower.mk: cultivateur.mk
  farmer.mk: agriculteur.mk
  rancher.mk: éleveur.mk
  feeder (person).mk: engraisseur.mk
  backgrounder.mk: semi-finisseur.mk
  packer.mk: abattoir (entreprise).mk
  processor.mk: transformateur.mk
  crusher.mk: triturateur.mk
  miller.mk: meunier.mk
  maltster.mk: malteur.mk
  refiner.mk: raffineur.mk
  exporter.mk: exportateur.mk
  importer.mk: importateur.mk
  supplier.mk: fournisseur.mk
  competitor.mk: concurrent.mk
  customer.mk: client.mk
  consumer.mk: consommateur.mk
  end user.mk: utilisateur.mk
  trader.mk: négociant.mk
  dealer.mk: marchand.mk
  broker.mk: courtier.mk
  order buyer.mk: acheteur à commission.mk
  speculator.mk: spéculateur.mk
  investor.mk: investisseur.mk
  fund.mk: fonds.mk
  analyst.mk: analyste.mk
  retailer.mk: détaillant.mk
  wholesaler.mk: grossiste.mk
  shipper.mk: expéditeur.mk
  government.mk: gouvernement.mk
  ministry.mk: ministère.mk
  agency.mk: organisme.mk
  company.mk: entreprise.mk
  marketing board.mk: office de commercialisation.mk
  co-operative.mk: coopérative.mk
  railway.mk: chemin de fer.mk
  source.mk: source.mk
  market.mk: marché.mk
  cash market.mk: marché au comptant.mk
  futures market.mk: marché à terme.mk
  auction.mk: encan.mk
  exchange.mk: bourse.mk
  elevator.mk: silo.mk
  terminal.mk: terminal.mk
  port.mk: port.mk
  plant.mk: usine.mk
  mill.mk: moulin.mk
  farm.mk: ferme.mk
  operation.mk: exploitation.mk
  field.mk: champ.mk
  border.mk: frontière.mk
  country.mk: pays.mk
  region.mk: région.mk
  area (region).mk: zone.mk
  province.mk: province.mk
  state.mk: État.mk
  destination.mk: destination.mk
  origin.mk: origine.mk
  sector.mk: secteur.mk
  industry.mk: industrie.mk
  complex.mk: complexe.mk
  supply side.mk: côté de l'offre.mk
  use side.mk: côté de l'utilisation.mk
  demand side.mk: côté de la demande.mk
  world.mk: monde.mk
  part.mk: partie.mk
  category.mk: rubrique.mk
