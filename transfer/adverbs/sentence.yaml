# English and French adverbs: sentence.
format: 1

adverbs:
  above all: [{fr: surtout, cost: {fr-en: 2}}, par-dessus tout]
  actually: [en fait, en réalité, {fr: "réellement, vraiment", cost: {fr-en: 2}}]
  after all: après tout
  all the same, even so: [{fr: quand même, cost: {fr-en: 1}}, tout de même]
  also, too also, as well: aussi, également
  anyhow: {fr: de toute façon, cost: {fr-en: 1}}
  anyway: de toute façon, quand même, de toute manière
  apparently, seemingly: apparemment
  as a rule: en règle générale
  as always: comme toujours
  as expected, as planned: comme prévu
  as usual: comme d'habitude
  at best: au mieux
  at first sight, at first glance: à première vue
  at least: au moins, du moins
  at most: tout au plus
  at worst: au pire
  basically: [en gros, {fr: fondamentalement, cost: {fr-en: 1}}]
  besides: d'ailleurs, en outre
  by the way: au fait
  certainly: certainement
  consequently, as a result: par conséquent
  curiously, interestingly: curieusement
  definitely:
    - {fr: certainement, cost: {fr-en: 1}}
    - assurément
    - {fr: définitivement, cost: {fr-en: 1}}
  even: même
  evidently: {fr: "manifestement, de toute évidence", cost: {fr-en: 1}}
  first of all: tout d'abord, avant tout
  firstly: premièrement
  for a change: pour changer
  for example, for instance: par exemple
  for once: pour une fois
  fortunately, luckily, thankfully: heureusement
  frankly: franchement
  hence: {fr: donc, cost: {en-fr: 1, fr-en: 2}}
  honestly: honnêtement
  hopefully: avec un peu de chance
  however: cependant, pourtant, toutefois
  ideally: idéalement
  if necessary: si nécessaire
  if possible: si possible
  in a way, in a sense: en un sens, d'une certaine manière
  in a word: en un mot
  in addition: {fr: "de plus, en outre", cost: {fr-en: 2}}
  in any case, in any event: en tout cas
  in conclusion: en conclusion
  in exchange: en échange
  in fact, as a matter of fact: {fr: en fait, cost: {fr-en: 1}}
  in general: en général
  in my opinion: à mon avis, selon moi
  in other words: en d'autres termes, autrement dit
  in particular: en particulier
  in practice: en pratique
  in principle: en principe
  in reality: {fr: en réalité, cost: {fr-en: 1}}
  in return: en retour
  in short: bref, en bref
  in that case, in this case: dans ce cas
  in theory: en théorie
  incidentally: [à propos, {fr: au fait, cost: {fr-en: 1}}]
  indeed: en effet, effectivement
  inevitably: inévitablement
  instead: [à la place, {fr: plutôt, cost: {fr-en: 2}}]
  ironically: ironiquement
  just in case: au cas où
  lastly: {fr: enfin, cost: {fr-en: 2}}
  likely: {fr: probablement, cost: {fr-en: 1}}
  likewise, similarly: de même, pareillement
  maybe, perhaps: peut-être
  moreover, furthermore: [de plus, {fr: en outre, cost: {fr-en: 1}}]
  necessarily: nécessairement, forcément
  nevertheless, nonetheless: néanmoins
  no doubt, doubtless: {fr: sans doute, cost: {fr-en: 1}}
  obviously: évidemment, manifestement, de toute évidence
  of course: bien sûr, bien entendu
  on average: en moyenne
  on the contrary: au contraire
  on the one hand: d'un côté, d'une part
  on the other hand: d'un autre côté, en revanche, par contre
  on the whole, overall: dans l'ensemble
  only: seulement
  otherwise: sinon, autrement
  personally: personnellement
  please: [{fr: s'il vous plaît, formality: formal}, {fr: s'il te plaît, formality: informal}]
  possibly: [{fr: peut-être, cost: {fr-en: 2}}, éventuellement]
  preferably: de préférence
  presumably: [vraisemblablement, {fr: sans doute, cost: {fr-en: 2}}]
  probably: probablement, sans doute
  regrettably: {fr: malheureusement, cost: {fr-en: 2}}
  secondly: deuxièmement
  simply: {fr: "simplement, tout simplement", cost: {fr-en: 1}}
  somehow: d'une manière ou d'une autre
  supposedly, allegedly: prétendument, soi-disant
  surely: [sûrement, {fr: certainement, cost: {fr-en: 2}}]
  therefore: {fr: donc, cost: {fr-en: 1}}
  thirdly: troisièmement
  though: {fr: "cependant, pourtant", cost: {fr-en: 1}}
  thus: {fr: ainsi, cost: {fr-en: 2}}
  to be honest: pour être honnête
  to tell the truth: à vrai dire
  undoubtedly, without a doubt: sans aucun doute, indubitablement
  unfortunately: malheureusement
  visibly: visiblement
