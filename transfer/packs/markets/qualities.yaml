# Market reports: adjectives.
format: 1

adjectives:
  strong.mk: fort.mk
  weak.mk, light (trade).mk, small.mk: faible.mk
  moderate.mk: modéré.mk
  modest.mk: modeste.mk
  slight.mk: léger.mk
  sharp.mk: net.mk
  significant.mk: considérable.mk
  large.mk: important.mk
  major.mk: grand.mk
  minor.mk: mineur.mk
  marginal.mk: marginal.mk
  steady.mk, stable.mk: stable.mk
  projected.mk: prévu.mk
  expected.mk: attendu.mk
  unchanged.mk: inchangé.mk
  firm.mk: ferme.mk
  soft.mk: mou.mk
  active.mk: actif.mk
  brisk.mk: vif.mk
  slow.mk: lent.mk
  sluggish.mk: léthargique.mk
  quiet.mk: calme.mk
  mixed.mk: contrasté.mk
  uneven.mk: irrégulier.mk
  volatile.mk: volatil.mk
  bullish.mk: haussier.mk
  bearish.mk: baissier.mk
  tight.mk: restreint.mk
  ample.mk: abondant.mk
  scarce.mk: rare.mk
  limited.mk: limité.mk
  adequate.mk: suffisant.mk
  excessive.mk: excessif.mk
  good.mk: bon.mk
  better.mk, best.mk: meilleur.mk
  excellent.mk: excellent.mk
  fair.mk: passable.mk
  poor.mk: médiocre.mk
  high.mk: élevé.mk
  low.mk: bas.mk
  robust.mk: robuste.mk
  favorable.mk: favorable.mk
  unfavorable.mk: défavorable.mk
  dry.mk: sec.mk
  wet.mk: humide.mk
  hot.mk: chaud.mk
  cool.mk: frais.mk
  cold.mk: froid.mk
  severe.mk: grave.mk
  timely.mk: opportun.mk
  late.mk: tardif.mk
  early.mk: hâtif.mk
  rapid.mk: rapide.mk
  gradual.mk: graduel.mk
  competitive.mk: concurrentiel.mk
  attractive.mk: attrayant.mk
  cheap.mk: abordable.mk
  expensive.mk: cher.mk
  profitable.mk: rentable.mk
  positive.mk: positif.mk
  negative.mk: négatif.mk
  narrow.mk: étroit.mk
  wide.mk: large.mk
  aggressive.mk: dynamique.mk
  cautious.mk: prudent.mk
  uncertain.mk: incertain.mk
  noteworthy.mk: notable.mk
  normal.mk: normal.mk
  available.mk: disponible.mk
  complete.mk: terminé.mk
  widespread.mk: généralisé.mk
  continued.mk: continu.mk
  persistent.mk: persistant.mk
  sustained.mk: soutenu.mk
  disappointing.mk: décevant.mk
  unexpected.mk: inattendu.mk
  similar.mk: semblable.mk
  record.mk: record.mk
  near-record.mk: quasi record.mk
  average.mk: moyen.mk
  season-average.mk: annuel moyen.mk
  weighted average.mk: moyen pondéré.mk
  total.mk: total.mk
  overall.mk: global.mk
  combined.mk: combiné.mk
  net.mk: net (de frais).mk
  gross.mk: brut.mk
  global.mk: mondial.mk
  foreign.mk: étranger.mk
  domestic.mk: intérieur.mk
  international.mk: international.mk
  national.mk: national.mk
  regional.mk: régional.mk
  provincial.mk: provincial.mk
  local.mk: local.mk
  federal.mk: fédéral.mk
  official.mk: officiel.mk
  commercial.mk: commercial.mk
  industrial.mk: industriel.mk
  residual.mk: résiduel.mk
  agricultural.mk: agricole.mk
  economic.mk: économique.mk
  technical.mk: technique.mk
  speculative.mk: spéculatif.mk
  seasonal.mk: saisonnier.mk
  daily.mk: quotidien.mk
  weekly.mk: hebdomadaire.mk
  monthly.mk: mensuel.mk
  quarterly.mk: trimestriel.mk
  annual.mk: annuel.mk
  five-year.mk: quinquennal.mk
  ten-year.mk: décennal.mk
  historical.mk: historique.mk
  current.mk: actuel.mk
  recent.mk: récent.mk
  previous.mk: précédent.mk
  earlier (estimate).mk: antérieur.mk
  coming.mk: à venir.mk
  following.mk: suivant.mk
  preliminary.mk: provisoire.mk
  initial.mk: initial.mk
  final.mk: définitif.mk
  actual.mk: réel.mk
  consecutive.mk: consécutif.mk
  additional.mk: supplémentaire.mk
  cumulative.mk: cumulatif.mk
  remaining.mk: restant.mk
  outstanding.mk: en attente.mk
  nearby.mk: rapproché.mk
  deferred.mk: éloigné.mk
  exportable.mk: exportable.mk
  prospective.mk: potentiel.mk
  year-to-date.mk: depuis le début de l'année.mk
  year-over-year.mk: d'une année à l'autre.mk
  per capita.mk: par habitant.mk
  on-farm.mk: à la ferme.mk
  wholesale.mk: de gros.mk
  retail.mk: de détail.mk
  cash.mk: au comptant.mk
  long-term.mk: à long terme.mk
  short-term.mk: à court terme.mk
  federally inspected.mk: sous inspection fédérale.mk
  offsetting.mk: compensatoire.mk
  fat-basis.mk: sur la base de la matière grasse.mk
  skim-solids basis.mk: sur la base des solides non gras.mk
  drought-reduced.mk: réduit par la sécheresse.mk
  drought-affected.mk: touché par la sécheresse.mk
  upward.mk: à la hausse.mk
  downward.mk: à la baisse.mk
  other.mk: autre.mk
  new.mk: nouveau.mk
  same.mk: même.mk
  main.mk: principal.mk
  key.mk: clé.mk
  first.mk: premier.mk
  second.mk: deuxième.mk
  third.mk: troisième.mk
  fourth.mk: quatrième.mk
  fifth.mk: cinquième.mk
  last.mk: dernier.mk
  next.mk: prochain.mk
  second-largest.mk: deuxième plus important.mk
  third-largest.mk: troisième plus important.mk
  above-average.mk: supérieur à la moyenne.mk
  below-average.mk: inférieur à la moyenne.mk
  above-normal.mk: supérieur à la normale.mk
  below-normal.mk: inférieur à la normale.mk
  higher-than-expected.mk: supérieur aux prévisions.mk
  lower-than-expected.mk: inférieur aux prévisions.mk
  stronger-than-expected.mk: plus fort que prévu.mk
  weaker-than-expected.mk: plus faible que prévu.mk
  better-than-expected.mk: meilleur que prévu.mk
  slower-than-expected.mk: plus lent que prévu.mk
  heavy.mk: lourd.mk
  light.mk: léger (de poids).mk
  organic.mk: biologique.mk
  fresh.mk: frais (non congelé).mk
  frozen.mk: congelé.mk
  live.mk: vivant.mk
  dressed.mk: habillé.mk
  lean.mk: maigre.mk
  yellow.mk: jaune.mk
  red.mk: rouge.mk
  green.mk: vert.mk
  irrigated.mk: irrigué.mk
  weaned.mk: sevré.mk
  purebred.mk: de race pure.mk
  high-quality.mk: de qualité supérieure.mk
  good-quality.mk: de bonne qualité.mk
  lower-quality.mk: de qualité inférieure.mk
  high-protein.mk: à haute teneur en protéines.mk
  high-oil content.mk: à haute teneur en huile.mk
  exporting.mk: exportateur.mk
  importing.mk: importateur.mk
  producing.mk: producteur.mk
  competing.mk: concurrent.mk
  developing.mk: en développement.mk
  western.mk: de l'Ouest.mk
  eastern.mk: de l'Est.mk
  northern.mk: du Nord.mk
  southern.mk: du Sud.mk
  U.S..mk: américain.mk
  Canadian.mk: canadien.mk
  Mexican.mk: mexicain.mk
  Brazilian.mk: brésilien.mk
  Argentine.mk: argentin.mk
  Australian.mk: australien.mk
  Chinese.mk: chinois.mk
  Japanese.mk: japonais.mk
  Indian.mk: indien.mk
  Russian.mk: russe.mk
  Ukrainian.mk: ukrainien.mk
  European.mk: européen.mk
  Asian.mk: asiatique.mk
  South American.mk: sud-américain.mk
  North American.mk: nord-américain.mk
  Malaysian.mk: malaisien.mk
  Indonesian.mk: indonésien.mk
  western Canadian.mk: de l'Ouest canadien.mk
  eastern Canadian.mk: de l'Est du Canada.mk
  above.mk: supérieur.mk
  below.mk: inférieur.mk
  due to.mk: attribuable.mk
  close to.mk: proche.mk
  in line with.mk: conforme.mk
  similar to.mk: comparable.mk
  equal to.mk: égal.mk
  subject to.mk: assujetti.mk
  based on.mk: fondé sur.mk
  fed.mk: fini.mk
  raw.mk: brut (non transformé).mk
  lightweight (cattle).mk: de poids léger.mk
  heavyweight.mk: de poids lourd.mk
  medium.mk: intermédiaire.mk
  comprehensive.mk: exhaustif.mk
  various.mk: divers.mk
  individual.mk: individuel.mk
  likely.mk: probable.mk
  possible.mk: possible.mk
  keen.mk: soutenu (vif).mk
  selective.mk: sélectif.mk
  reluctant.mk: réticent.mk
  thin.mk: peu animé.mk
  supportive.mk: porteur.mk
  burdensome.mk: pléthorique.mk
  ideal.mk: idéal.mk
  beneficial.mk: bénéfique.mk
  untested.mk: non testé.mk
  preconditioned.mk: préconditionné.mk
  vaccinated.mk: vacciné.mk
  unweaned.mk: non sevré.mk
  crossbred.mk: croisé.mk
  associated with.mk: lié.mk
  dependent on.mk: tributaire.mk
