# Market reports: verbs.
format: 1

verbs:
  increase.mk, rise.mk: augmenter.mk
  go up.mk: monter (en valeur).mk
  fall.mk, go down.mk: baisser.mk
  decline.mk, decrease.mk: diminuer.mk
  drop.mk, lose (ground).mk: reculer.mk
  climb.mk: grimper.mk
  advance.mk, gain.mk: progresser.mk
  grow.mk: croître.mk
  expand.mk: (s')accroître.mk
  jump.mk: bondir.mk
  rally.mk: remonter.mk
  rebound.mk: rebondir.mk
  recover.mk: (se) redresser.mk
  strengthen.mk: (se) raffermir.mk
  improve.mk: (s')améliorer.mk
  weaken.mk: faiblir.mk
  ease.mk: fléchir.mk
  slip.mk: glisser.mk
  dip.mk: (se) replier.mk
  plunge.mk: chuter.mk
  shrink.mk: (se) contracter.mk
  tighten.mk: (se) resserrer.mk
  narrow.mk: (se) rétrécir.mk
  widen.mk: (s')élargir.mk
  slow.mk: ralentir.mk
  accelerate.mk: (s')accélérer.mk
  deteriorate.mk: (se) détériorer.mk
  double.mk: doubler.mk
  change.mk: changer.mk
  shift.mk: évoluer.mk
  edge up.mk: progresser légèrement.mk
  edge down.mk: reculer légèrement.mk
  trend higher.mk: tendre à la hausse.mk
  trend lower.mk: tendre à la baisse.mk
  stand.mk: (s')établir.mk
  range.mk: varier.mk
  fluctuate.mk: fluctuer.mk
  peak.mk: culminer.mk
  bottom out.mk: toucher un creux.mk
  stabilize.mk: (se) stabiliser.mk
  occur.mk: (se) produire.mk
  persist.mk: persister.mk
  continue (going on).mk: (se) poursuivre.mk
  begin (going on).mk: débuter.mk
  resume.mk: reprendre.mk
  progress.mk: avancer.mk
  lag.mk: tarder.mk
  return.mk: revenir.mk
  arrive.mk: arriver.mk
  develop.mk: (se) développer.mk
  dominate.mk: dominer.mk
  come.mk: provenir.mk
  hover.mk: osciller.mk
  sell.mk: (se) vendre.mk
  trade.mk: (se) négocier.mk
  close.mk: clôturer.mk
  open.mk: ouvrir.mk
  end.mk: terminer.mk
  remain.mk: rester.mk
  become.mk: devenir.mk
  look.mk: sembler.mk
  raise.mk, increase (a forecast).mk: relever.mk
  lower.mk: abaisser.mk
  reduce.mk, decrease (something).mk: réduire.mk
  trim.mk: réduire légèrement.mk
  increase (something).mk, expand (something).mk: accroître.mk
  boost.mk: stimuler.mk
  revise.mk: réviser.mk
  adjust.mk: ajuster.mk
  change (something).mk: modifier.mk
  revise up.mk: réviser à la hausse.mk
  revise down.mk: réviser à la baisse.mk
  narrow (something).mk, tighten (something).mk: resserrer.mk
  widen (something).mk: élargir.mk
  improve (something).mk: améliorer.mk
  exceed.mk: dépasser.mk
  outpace.mk: devancer.mk
  reach.mk: atteindre.mk
  total.mk: totaliser.mk
  average.mk: (s')établir en moyenne.mk
  amount to.mk: (s')élever.mk
  bring.mk: porter.mk
  put.mk: situer.mk
  set.mk: fixer.mk
  estimate.mk: estimer.mk
  value.mk: évaluer.mk
  price.mk: tarifer.mk
  quote.mk: coter.mk
  leave.mk: laisser.mk
  project.mk, forecast.mk: prévoir.mk
  expect.mk: attendre.mk
  sell (something).mk: vendre.mk
  buy.mk: acheter.mk
  trade (something).mk: négocier.mk
  offer.mk: offrir.mk
  pay.mk: payer.mk
  fetch.mk: rapporter.mk
  weigh.mk: peser.mk
  rate.mk: juger.mk
  report.mk: signaler.mk
  record.mk: enregistrer.mk
  keep.mk: maintenir.mk
  offset.mk: compenser.mk
  support.mk: soutenir.mk
  pressure.mk: peser (sur).mk
  pressure (down).mk, curb.mk: freiner.mk
  limit.mk: limiter.mk
  slow (something).mk: ralentir (quelque chose).mk
  delay.mk: retarder.mk
  affect.mk: toucher.mk
  hurt.mk: endommager.mk
  hamper.mk: entraver.mk
  favor.mk: favoriser.mk
  encourage.mk: encourager.mk
  drive.mk: alimenter.mk
  lead.mk: mener.mk
  follow.mk: suivre.mk
  reflect.mk: refléter.mk
  match.mk: égaler.mk
  cause.mk: causer.mk
  result in.mk: entraîner.mk
  translate into.mk: (se) traduire.mk
  account for.mk: représenter.mk
  contribute to.mk: contribuer.mk
  add to.mk: (s')ajouter.mk
  depend on.mk: dépendre.mk
  benefit from.mk: profiter.mk
  result from.mk: découler.mk
  meet.mk: répondre.mk
  respond to.mk: réagir.mk
  face.mk: faire face.mk
  compete with.mk: concurrencer.mk
  approach.mk: approcher.mk
  be for.mk: laisser entrevoir.mk
  show.mk: afficher.mk
  indicate.mk: indiquer.mk
  include.mk: comprendre.mk
  exclude.mk: exclure.mk
  provide.mk: procurer.mk
  create.mk: créer.mk
  have.mk: avoir.mk
  experience.mk, see.mk: connaître.mk
  note.mk: observer.mk
  make.mk: apporter.mk
  find.mk: trouver.mk
  receive.mk: recevoir.mk
  require.mk: nécessiter.mk
  assume.mk: supposer.mk
  confirm.mk: confirmer.mk
  announce.mk: annoncer.mk
  release.mk: publier.mk
  update.mk: actualiser.mk
  incorporate.mk: intégrer.mk
  add.mk: ajouter.mk
  remove.mk: retirer.mk
  replace.mk: remplacer.mk
  lose.mk: perdre.mk
  erase.mk: effacer.mk
  extend.mk: prolonger.mk
  impose.mk: imposer.mk
  ban.mk: interdire.mk
  suspend.mk: suspendre.mk
  produce.mk: produire.mk
  grow (something).mk: cultiver.mk
  harvest.mk: récolter.mk
  plant.mk: ensemencer.mk
  export.mk: exporter.mk
  import.mk: importer.mk
  ship.mk: expédier.mk
  deliver.mk: livrer.mk
  store.mk: entreposer.mk
  crush.mk: triturer.mk
  process.mk: transformer.mk
  use.mk: utiliser.mk
  consume.mk: consommer.mk
  feed.mk: nourrir.mk
  slaughter.mk: abattre.mk
  market.mk: commercialiser.mk
  grade.mk: classer.mk
  inspect.mk: inspecter.mk
  cull.mk: réformer.mk
  retain.mk: conserver.mk
  hold (something).mk: détenir.mk
  complete.mk: achever.mk
  rebuild.mk: reconstituer.mk
  draw down.mk: épuiser.mk
  attract.mk: attirer.mk
  watch.mk: surveiller.mk
  await.mk: guetter.mk
  push (somewhere).mk: pousser.mk
  continue.mk: continuer.mk
  begin.mk: commencer.mk
  help.mk, help (do).mk: contribuer (à faire).mk
  tend.mk: tendre.mk
  intend.mk: compter.mk
  appear (to).mk: sembler (faire).mk
  expect (to do).mk: prévoir (de faire).mk
  expect (to).mk, project (to).mk, forecast (to).mk, anticipate (to).mk: devoir.mk
  encourage (someone).mk: inciter.mk
  force.mk: obliger.mk
  allow.mk: permettre.mk
  say.mk: dire.mk
  report (that).mk: signaler (que).mk
  indicate (that).mk: indiquer (que).mk
  estimate (that).mk: estimer (que).mk
  note (that).mk: noter.mk
  expect (that).mk: prévoir (que).mk
  assume (that).mk: supposer (que).mk
  announce (that).mk: annoncer (que).mk
  mean.mk: signifier.mk
  appreciate.mk: (s')apprécier.mk
  depreciate.mk: (se) déprécier.mk
  moderate.mk: (se) modérer.mk
  build.mk: (s')accumuler.mk
  fall back.mk: refluer.mk
  carry forward.mk: (se) reporter.mk
  go back.mk: remonter (dans le temps).mk
  run.mk: (se) maintenir.mk
  counterbalance.mk: faire contrepoids.mk
  prevail.mk: prévaloir.mk
  emerge.mk: apparaître.mk
  expire.mk: expirer.mk
  close (down).mk: fermer.mk
  reopen.mk: rouvrir.mk
  schedule.mk: planifier.mk
  present.mk: présenter.mk
  enter.mk: entrer.mk
  cover.mk: couvrir.mk
  fill.mk: combler.mk
  absorb.mk: absorber.mk
  disrupt.mk: perturber.mk
  threaten.mk: menacer.mk
  strengthen (something).mk: renforcer.mk
  weaken (something).mk: affaiblir.mk
  ease (something).mk: atténuer.mk
  trigger.mk: déclencher.mk
  seek.mk: rechercher.mk
  prefer.mk: préférer.mk
  book.mk: réserver.mk
  contract (something).mk: contracter.mk
  wean.mk: sevrer.mk
  finish (something).mk: engraisser.mk
  abandon.mk: abandonner.mk
  cancel.mk: annuler.mk
  lift (a ban).mk: lever.mk
  leave (in a state).mk: laisser (dans un état).mk
  keep (in a state).mk: maintenir (dans un état).mk
