# English and French adverbs: degree.
format: 1

adverbs:
  a great deal: {fr: beaucoup, cost: {fr-en: 2}}
  a little, a bit, a little bit: un peu
  absolutely: absolument
  almost, nearly: presque
  altogether: {fr: "totalement, complètement", cost: {fr-en: 2}}
  amazingly, surprisingly: étonnamment
  approximately, roughly: approximativement, à peu près
  awfully: [{fr: terriblement, cost: {fr-en: 1}}, affreusement]
  chiefly: {fr: principalement, cost: {fr-en: 2}}
  comparatively: comparativement
  completely: complètement
  considerably: considérablement
  dangerously: dangereusement
  deeply: profondément
  desperately: désespérément
  enormously, tremendously: énormément
  entirely: entièrement
  equally: [{fr: également, cost: {fr-en: 2}}, équitablement]
  especially: [{fr: particulièrement, cost: {fr-en: 1}}, surtout, spécialement]
  essentially: essentiellement
  exceptionally: exceptionnellement
  excessively, overly: excessivement
  exclusively, solely: exclusivement, uniquement
  extraordinarily: extraordinairement
  extremely: extrêmement
  fairly: {fr: "assez, équitablement", cost: {fr-en: 1}}
  fully: [{fr: complètement, cost: {fr-en: 1}}, pleinement, {fr: entièrement, cost: {fr-en: 1}}]
  genuinely: {fr: "sincèrement, véritablement", cost: {fr-en: 1}}
  greatly: [grandement, {fr: beaucoup, cost: {fr-en: 2}}]
  half: à moitié
  highly: [hautement, {fr: "très, fortement", cost: {fr-en: 1}}]
  horribly: horriblement
  immensely: immensément
  incredibly, unbelievably: incroyablement
  infinitely: infiniment
  kind of: [{fr: un peu, cost: {fr-en: 2}}, en quelque sorte]
  largely, widely: largement
  less and less: de moins en moins
  madly: follement
  mainly: principalement
  merely: [{fr: simplement, cost: {fr-en: 2}}, {fr: seulement, cost: {fr-en: 1}}]
  moderately: modérément
  more and more, increasingly: de plus en plus
  more or less: plus ou moins
  mostly: {fr: "principalement, surtout", cost: {fr-en: 1}}
  particularly: particulièrement
  partly, partially: en partie, partiellement
  perfectly: parfaitement
  pleasantly: agréablement
  potentially: potentiellement
  practically, virtually: pratiquement, quasiment
  precisely: précisément, justement
  pretty: [{fr: assez, cost: {fr-en: 2}}, {fr: plutôt, cost: {fr-en: 1}}]
  primarily: {fr: principalement, cost: {fr-en: 2}}
  purely: purement
  quite: assez, tout à fait
  rather: plutôt
  really: vraiment, réellement, vachement, drôlement
  reasonably: raisonnablement
  relatively: relativement
  remarkably: remarquablement
  ridiculously: ridiculement
  scarcely: {fr: à peine, cost: {fr-en: 2}}
  severely: [sévèrement, {fr: gravement, cost: {fr-en: 1}}]
  significantly: sensiblement
  slightly: [légèrement, {fr: un peu, cost: {fr-en: 2}}]
  so: [si, tellement, {fr: alors, cost: {fr-en: 1}}, donc]
  so much: [{fr: tellement, cost: {fr-en: 1}}, tant, autant]
  somewhat: quelque peu
  sort of: [{fr: un peu, cost: {fr-en: 2}}, {fr: en quelque sorte, cost: {fr-en: 1}}]
  strangely, oddly: étrangement, bizarrement
  strictly: strictement
  sufficiently: suffisamment
  terribly: terriblement
  thoroughly: [{fr: complètement, cost: {fr-en: 2}}, minutieusement, à fond]
  too: trop
  totally: totalement
  truly: [{fr: vraiment, cost: {fr-en: 1}}, véritablement, {fr: réellement, cost: {fr-en: 1}}]
  unusually: inhabituellement
  utterly: [{fr: totalement, cost: {fr-en: 1}}, {fr: complètement, cost: {fr-en: 2}}]
  very: [très, {fr: fort très, mainly: fr-en}]
  wonderfully: merveilleusement
