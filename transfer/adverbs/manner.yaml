# English and French adverbs: manner.
format: 1

adverbs:
  a lot, very much: beaucoup
  abnormally: anormalement
  abruptly, sharply: brusquement
  accidentally: accidentellement, par accident
  accordingly: en conséquence
  accurately: [avec précision, {fr: précisément, cost: {fr-en: 1}}]
  actively: activement
  aloud: à voix haute
  alphabetically: par ordre alphabétique
  amply: amplement
  anonymously: anonymement
  apart: à part
  atrociously: atrocement
  automatically: automatiquement
  backward: en arrière, à reculons
  badly: [mal, {fr: gravement, cost: {fr-en: 2}}]
  barefoot: pieds nus
  beautifully: magnifiquement
  better: mieux
  blindly: aveuglément
  briefly: brièvement
  brutally: brutalement
  categorically, flatly: catégoriquement
  cheaply: à bas prix
  clearly, plainly: clairement
  closely: [{fr: attentivement, cost: {fr-en: 2}}, de près, étroitement]
  comfortably: confortablement
  correctly: correctement
  damn, darn: sacrément
  decently: décemment
  delicately: délicatement
  deliciously: délicieusement
  diagonally: en diagonale
  differently: [différemment, {fr: autrement, cost: {fr-en: 1}}]
  directly: directement
  discreetly: discrètement
  distinctly: distinctement
  downright: carrément
  easily: facilement, aisément
  efficiently, effectively: efficacement
  elegantly: élégamment
  exactly: exactement
  explicitly: explicitement
  expressly: expressément
  face to face: face à face
  falsely, wrongly: à tort, faussement
  fast: vite
  fiercely: férocement
  fine: {fr: bien, cost: {fr-en: 2}}
  firmly: fermement
  fixedly: fixement
  fluently: couramment
  forward: en avant
  free of charge: {fr: gratuitement, cost: {fr-en: 1}}
  freely: librement
  full-time: à plein temps
  furtively, stealthily: furtivement
  gently: [doucement, {fr: gentiment, cost: {fr-en: 2}}]
  gracefully: gracieusement
  gradually: [progressivement, graduellement, {fr: peu à peu, cost: {fr-en: 1}}]
  hand in hand: main dans la main
  hard: [dur, {fr: fort, cost: {fr-en: 2}}, {fr: durement, cost: {fr-en: 1}}]
  hastily, hurriedly: à la hâte, précipitamment
  heavily: [lourdement, {fr: fortement, cost: {fr-en: 2}}, {fr: abondamment, cost: {fr-en: 1}}]
  high: haut
  incorrectly: incorrectement
  independently: indépendamment
  indirectly: indirectement
  individually: individuellement
  inherently: intrinsèquement
  insanely: {fr: follement, cost: {fr-en: 1}}
  instinctively: instinctivement
  intensely: intensément
  intensively: intensivement
  legibly: lisiblement
  lightly: [{fr: légèrement, cost: {fr-en: 1}}, à la légère]
  like that: [comme ça, {fr: ainsi, cost: {en-fr: 1, fr-en: -1}}, {fr: de cette façon, cost: {fr-en: 2}}]
  like this: {fr: "ainsi, comme ça, de cette façon", cost: {fr-en: 2}}
  little by little: petit à petit, peu à peu
  loud: {fr: fort, cost: {fr-en: 2}}
  loudly: fort, bruyamment
  low: bas
  manually: manuellement
  markedly: nettement
  miraculously: miraculeusement
  mortally, fatally: mortellement
  mutually: mutuellement
  mysteriously: mystérieusement
  narrowly: de justesse
  naturally: naturellement
  neatly: [{fr: soigneusement, cost: {fr-en: 1}}, proprement]
  negatively: négativement
  nonstop: sans arrêt, sans escale
  normally: normalement
  one by one: un par un
  online: en ligne
  openly: ouvertement
  out loud: [à haute voix, {fr: à voix haute, cost: {fr-en: 1}}]
  painfully: douloureusement
  part-time: à temps partiel
  peacefully: paisiblement, pacifiquement
  poorly: {fr: mal, cost: {fr-en: 1}}
  positively: positivement
  privately: {fr: en privé, cost: {fr-en: 1}}
  profusely: abondamment
  properly: [{fr: correctement, cost: {fr-en: 1}}, convenablement]
  publicly: [{fr: en public, cost: {fr-en: 1}}, publiquement]
  quickly: [rapidement, {fr: vite, cost: {fr-en: 1}}]
  quietly:
    - tranquillement, silencieusement
    - {fr: doucement, cost: {fr-en: 2}}
    - {fr: calmement, cost: {fr-en: 1}}
  randomly: {fr: au hasard, cost: {fr-en: 1}}
  rapidly, swiftly: {fr: rapidement, cost: {fr-en: 1}}
  regardless: {fr: quand même, cost: {fr-en: 2}}
  regularly, steadily: régulièrement
  right: {fr: "bien, correctement", cost: {fr-en: 2}}
  safely: [en toute sécurité, sans encombre, {fr: prudemment, cost: {fr-en: 2}}]
  secretly: en secret, secrètement
  separately: séparément
  seriously: sérieusement, gravement, grièvement
  side by side: côte à côte
  sideways: {fr: de côté, cost: {fr-en: 1}}
  silently: {fr: "en silence, silencieusement", cost: {fr-en: 1}}
  skillfully: habilement
  slowly: [lentement, {fr: doucement, cost: {fr-en: 2}}]
  smoothly: en douceur, sans problème
  softly: {fr: doucement, cost: {fr-en: 1}}
  soundly, deep: {fr: profondément, cost: {fr-en: 1}}
  specifically: spécifiquement
  spontaneously: spontanément
  step by step: pas à pas
  straight: [droit, {fr: directement, cost: {fr-en: 1}}]
  straight ahead: tout droit
  strongly: fortement, vivement
  successfully: avec succès
  systematically: systématiquement
  that way: [{fr: "ainsi, comme ça", cost: {fr-en: 2}}, de cette façon, par là]
  this way:
    - {fr: "ainsi, comme ça, de cette façon", cost: {fr-en: 1}}
    - de ce côté
    - {fr: par ici, cost: {fr-en: 1}}
  tightly, tight: {fr: "fermement, fort", cost: {fr-en: 1}}
  together: ensemble
  too much: trop quantité
  unanimously: à l'unanimité
  unexpectedly: à l'improviste
  upside down: à l'envers
  urgently: d'urgence
  vaguely: vaguement
  vigorously: vigoureusement
  violently: violemment
  vividly, brightly: {fr: vivement, cost: {fr-en: 1}}
  well: bien
  wrong: [{fr: mal, cost: {fr-en: 2}}, de travers]
