# English and French adverbs: manner.
format: 1

adverbs:
  a lot, very much: beaucoup
  aloud: à voix haute
  badly: mal
  better: mieux
  by chance: par hasard
  by heart: par cœur
  calmly: calmement
  carefully: soigneusement, attentivement, prudemment
  clearly: clairement
  correctly, properly: correctement
  differently: différemment
  directly: directement
  easily: facilement
  exactly: exactement
  fast: {fr: vite, cost: {fr-en: 1}}
  fluently: couramment
  freely: librement
  gently, softly: doucement
  hard: dur
  loudly: fort, bruyamment
  on foot: à pied
  on purpose: exprès
  patiently: patiemment
  politely: poliment
  quickly: rapidement, vite
  quietly: tranquillement
  regularly: régulièrement
  seriously: sérieusement
  slowly: lentement
  together: ensemble
  too much: trop quantité
  well: bien
