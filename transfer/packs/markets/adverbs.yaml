# Market reports: adverbs and set phrases.
format: 1

adverbs:
  also.mk: également.mk
  again.mk: de nouveau.mk
  still.mk: toujours.mk
  now.mk: maintenant.mk
  already.mk: déjà.mk
  likely.mk: probablement.mk
  currently.mk: actuellement.mk
  recently.mk: récemment.mk
  generally.mk: généralement.mk
  typically.mk: habituellement.mk
  previously.mk: précédemment.mk
  steadily.mk: régulièrement.mk
  gradually.mk: graduellement.mk
  quickly.mk: rapidement.mk
  slowly.mk: lentement.mk
  further.mk: davantage.mk
  seasonally.mk: de façon saisonnière.mk
  respectively.mk: respectivement.mk
  each.mk: dans chaque cas.mk
  actively.mk: activement.mk
  readily.mk: facilement.mk
  more than.mk: largement.mk
  only partially.mk: seulement en partie.mk
  then.mk: ensuite.mk
  eventually.mk: finalement.mk
  thus.mk: donc.mk
  thereby.mk: ainsi.mk
  monthly.mk: chaque mois.mk
  weekly.mk: chaque semaine.mk
  frequently.mk: souvent.mk
  less frequently.mk: moins souvent.mk
  mostly.mk: surtout.mk
  primarily.mk: principalement.mk
  largely.mk: en grande partie.mk
  partly.mk: en partie.mk
  only.mk: seulement.mk
  entirely.mk: entièrement.mk
  especially.mk: particulièrement.mk
  nearly.mk: presque.mk
  virtually.mk: pratiquement.mk
  very.mk: très.mk
  fairly.mk: assez.mk
  relatively.mk: relativement.mk
  somewhat.mk: quelque peu.mk
  extremely.mk: extrêmement.mk
  too.mk: trop.mk
  historically.mk: historiquement.mk
  unusually.mk: exceptionnellement.mk
  just.mk: tout juste.mk
  about (the same).mk: à peu près.mk
  barely.mk: à peine.mk
  however.mk: toutefois.mk
  nevertheless.mk: néanmoins.mk
  similarly.mk: de même.mk
  meanwhile.mk: par ailleurs.mk
  in addition.mk: de plus.mk
  as a result.mk: par conséquent.mk
  overall.mk: dans l'ensemble.mk
  in contrast.mk: en revanche.mk
  elsewhere.mk: ailleurs.mk
  globally.mk: à l'échelle mondiale.mk
  nationally.mk: à l'échelle nationale.mk
  domestically.mk: sur le marché intérieur.mk
  for example.mk: par exemple.mk
  in particular.mk: en particulier.mk
  if realized.mk: le cas échéant.mk
  looking ahead.mk: à l'avenir.mk
  in total.mk: au total.mk
  on each end.mk: à chaque extrémité.mk
  on both ends.mk: aux deux extrémités.mk
  on both ends of the range.mk: aux deux extrémités de la fourchette.mk
  on each end of the range.mk: à chaque extrémité de la fourchette.mk
  on average.mk: en moyenne.mk
  year over year.mk: sur un an.mk
  month over month.mk: sur un mois.mk
  week over week.mk: sur une semaine.mk
  on the day.mk: sur la séance.mk
  year to date.mk: depuis le début de l'année.mk
  to date.mk: à ce jour.mk
  so far.mk: jusqu'ici.mk
  at this time.mk: à l'heure actuelle.mk
  in a row.mk: de suite.mk
  as expected.mk: comme prévu.mk
  as well.mk: aussi.mk
  per capita.mk: par habitant.mk
  across the board.mk: dans toutes les catégories.mk
  on a live basis.mk: sur pied.mk
  on a dressed basis.mk: en carcasse.mk
  on a fat basis.mk: sur la base de la matière grasse.mk
  on a skim-solids basis.mk: sur la base des solides non gras.mk
  on a rough basis.mk: en équivalent paddy.mk
  raw value.mk: en valeur brute.mk
  on a milled basis.mk: en équivalent usiné.mk
  delivered.mk: livraison comprise.mk
  FOB.mk: FAB.mk
  on offer.mk: en vente.mk
  on hand.mk: en stock.mk
  on farms.mk: dans les fermes.mk
  at auction.mk: à l'encan.mk
  for export.mk: pour l'exportation.mk
  for slaughter.mk: pour l'abattage.mk
  abroad.mk: à l'étranger.mk
  worldwide.mk: dans le monde entier.mk
  overnight.mk: pendant la nuit.mk
  under pressure.mk: sous pression.mk
  in demand.mk: en demande.mk
  in short supply.mk: en quantité insuffisante.mk
  underway.mk: en cours.mk
  ahead of schedule.mk: en avance.mk
  behind schedule.mk: en retard.mk
  in good condition.mk: en bon état.mk
  on record.mk: de l'histoire.mk
  by a like amount.mk: d'autant.mk
  by commodity.mk: par produit.mk
  in value.mk: en valeur.mk
  in volume.mk: en volume.mk
  at harvest.mk: à la récolte.mk
  at the midpoint.mk: au point médian.mk
  at the close.mk: à la clôture.mk
  in sympathy.mk: dans la foulée.mk
