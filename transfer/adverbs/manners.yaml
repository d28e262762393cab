# English and French adverbs: less common adverbs of manner and degree.
format: 1

adverbs:
  academically: scolairement
  anyways: {fr: de toute façon, mainly: en-fr}
  astonishingly: {fr: étonnamment, mainly: en-fr}
  cordially: cordialement
  downhill: en descente
  dramatically: {fr: considérablement, mainly: en-fr}
  for life: {fr: à perpétuité, mainly: fr-en}
  hopelessly: {fr: désespérément, mainly: en-fr}
  hugely: {fr: extrêmement, mainly: en-fr}
  in a jiffy: {fr: en un clin d'œil, mainly: en-fr, cost: -0.8}
  in bulk: {fr: en vrac, mainly: fr-en}
  in duplicate: en double
  in triplicate: {fr: en trois exemplaires, cost: {fr-en: -0.8}}
  invariably: invariablement
  involuntarily: {fr: involontairement, mainly: en-fr}
  jointly: conjointement
  lovingly: amoureusement
  mistakenly: {fr: par erreur, mainly: en-fr}
  moreover: [{fr: de surcroît, mainly: fr-en}, {fr: par surcroît, mainly: fr-en}]
  musically: musicalement
  oftentimes: {fr: souvent, mainly: en-fr}
  ordinarily: {fr: d'ordinaire, mainly: en-fr}
  piggyback: {fr: sur le dos, mainly: en-fr}
  profoundly: {fr: profondément, mainly: en-fr}
  rationally: rationnellement
  readily: {fr: volontiers, mainly: en-fr}
  reportedly: {fr: apparemment, mainly: en-fr}
  rightfully: {fr: à juste titre, mainly: en-fr}
  shockingly: scandaleusement
  smartly: {fr: élégamment, mainly: en-fr}
  supremely: suprêmement
  thereby: {fr: ainsi, mainly: en-fr}
  unbearably: insupportablement
  uphill: en montée
  weirdly: {fr: bizarrement, mainly: en-fr}
  wildly: {fr: follement, mainly: en-fr}
