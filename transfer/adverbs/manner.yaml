# English and French adverbs: manner.
format: 1

adverbs:
  a lot, very much: beaucoup
  abruptly, sharply: brusquement
  accidentally: accidentellement, par accident
  accordingly: en conséquence
  accurately: [avec précision, {fr: précisément, cost: {fr-en: 1}}]
  actively: activement
  aloud: à voix haute
  alphabetically: par ordre alphabétique
  angrily: avec colère
  anonymously: anonymement
  anxiously: anxieusement
  attentively, intently: {fr: attentivement, cost: {fr-en: 1}}
  automatically: automatiquement
  backward: en arrière, à reculons
  badly: [mal, {fr: gravement, cost: {fr-en: 2}}]
  barefoot: pieds nus
  beautifully: magnifiquement
  better: mieux
  bitterly: amèrement
  blindly: aveuglément
  boldly: audacieusement
  bravely, courageously: courageusement, bravement
  briefly: brièvement
  brutally: brutalement
  calmly: calmement
  carefully: attentivement, soigneusement, prudemment, avec précaution
  carelessly: négligemment
  cautiously: {fr: prudemment, cost: {fr-en: 1}}
  cheaply: à bas prix
  cheerfully, merrily: [gaiement, {fr: joyeusement, cost: {fr-en: 1}}]
  clearly, plainly: clairement
  cleverly, intelligently: [intelligemment, {fr: habilement, cost: {fr-en: 1}}]
  closely: [{fr: attentivement, cost: {fr-en: 2}}, de près, étroitement]
  coldly: froidement
  comfortably: confortablement
  consciously: consciemment
  correctly, properly: correctement
  cruelly: cruellement
  deliberately:
    - délibérément
    - {fr: intentionnellement, cost: {fr-en: 1}}
    - {fr: exprès, cost: {fr-en: 1}}
  differently: [différemment, {fr: autrement, cost: {fr-en: 1}}]
  directly: directement
  discreetly: discrètement
  distinctly: distinctement
  easily: facilement
  efficiently, effectively: efficacement
  elegantly: élégamment
  exactly: exactement
  explicitly: explicitement
  face to face: face à face
  faithfully: fidèlement
  falsely, wrongly: à tort, faussement
  fast: vite
  fiercely: férocement
  fine: {fr: bien, cost: {fr-en: 2}}
  firmly: fermement
  fluently: couramment
  foolishly, stupidly: bêtement, stupidement
  forward: en avant
  free of charge: {fr: gratuitement, cost: {fr-en: 1}}
  freely: librement
  full-time: à plein temps
  furiously: furieusement
  generously: généreusement
  gently: [doucement, {fr: gentiment, cost: {fr-en: 2}}]
  gracefully: gracieusement
  gradually: [progressivement, graduellement, {fr: peu à peu, cost: {fr-en: 1}}]
  hand in hand: main dans la main
  happily: [joyeusement, {fr: heureusement, cost: {fr-en: 2}}]
  hard: [dur, {fr: fort, cost: {fr-en: 2}}, {fr: durement, cost: {fr-en: 1}}]
  harshly: durement
  hastily, hurriedly: à la hâte, précipitamment
  heavily: [lourdement, {fr: fortement, cost: {fr-en: 2}}, {fr: abondamment, cost: {fr-en: 1}}]
  high: haut
  humbly: humblement
  impatiently, eagerly: impatiemment, avec impatience
  incorrectly: incorrectement
  independently: indépendamment
  indirectly: indirectement
  individually: individuellement
  instinctively: instinctivement
  intentionally:
    - intentionnellement
    - {fr: délibérément, cost: {fr-en: 1}}
    - {fr: exprès, cost: {fr-en: 2}}
  kindly: gentiment, aimablement
  lightly: [{fr: légèrement, cost: {fr-en: 1}}, à la légère]
  like that: [ainsi, comme ça, {fr: de cette façon, cost: {fr-en: 2}}]
  little by little: petit à petit, peu à peu
  loud: {fr: fort, cost: {fr-en: 2}}
  loudly: fort, bruyamment
  low: bas
  manually: manuellement
  miraculously: miraculeusement
  mutually: mutuellement
  mysteriously: mystérieusement
  narrowly: de justesse
  naturally: naturellement
  neatly: [{fr: soigneusement, cost: {fr-en: 1}}, proprement]
  negatively: négativement
  nervously: nerveusement
  nicely: [{fr: gentiment, cost: {fr-en: 1}}, {fr: bien, cost: {fr-en: 1}}, joliment]
  nonstop: sans arrêt
  normally: normalement
  one by one: un par un
  online: en ligne
  openly: ouvertement
  out loud: [à haute voix, {fr: à voix haute, cost: {fr-en: 1}}]
  painfully: douloureusement
  part-time: à temps partiel
  passionately: passionnément
  patiently: patiemment
  peacefully: paisiblement, pacifiquement
  politely: poliment
  poorly: {fr: mal, cost: {fr-en: 1}}
  positively: positivement
  privately: {fr: en privé, cost: {fr-en: 1}}
  profusely: abondamment
  proudly: fièrement
  publicly: [{fr: en public, cost: {fr-en: 1}}, publiquement]
  purposely:
    - {fr: délibérément, cost: {fr-en: 2}}
    - {fr: intentionnellement, cost: {fr-en: 2}}
    - {fr: exprès, cost: {fr-en: 2}}
  quickly: [rapidement, {fr: vite, cost: {fr-en: 1}}]
  quietly:
    - tranquillement, silencieusement
    - {fr: doucement, cost: {fr-en: 2}}
    - {fr: calmement, cost: {fr-en: 1}}
  randomly: {fr: au hasard, cost: {fr-en: 1}}
  rapidly, swiftly: {fr: rapidement, cost: {fr-en: 1}}
  regularly, steadily: régulièrement
  reluctantly: à contrecœur
  respectfully: respectueusement
  right: [{fr: bien, cost: {fr-en: 2}}, {fr: correctement, cost: {fr-en: 2}}]
  rudely: grossièrement, impoliment
  sadly: [tristement, {fr: malheureusement, cost: {fr-en: 1}}]
  safely: [en toute sécurité, sans encombre, {fr: prudemment, cost: {fr-en: 2}}]
  secretly: en secret, secrètement
  separately: séparément
  seriously: sérieusement, gravement
  shyly: timidement
  side by side: côte à côte
  sideways: {fr: de côté, cost: {fr-en: 1}}
  silently: [{fr: en silence, cost: {fr-en: 1}}, {fr: silencieusement, cost: {fr-en: 1}}]
  sincerely: sincèrement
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
  tenderly: tendrement
  that way: [{fr: ainsi, cost: {fr-en: 2}}, {fr: comme ça, cost: {fr-en: 2}}, de cette façon]
  this way, like this:
    - {fr: ainsi, cost: {fr-en: 1}}
    - {fr: comme ça, cost: {fr-en: 1}}
    - {fr: de cette façon, cost: {fr-en: 1}}
  tightly, tight: [{fr: fermement, cost: {fr-en: 1}}, {fr: fort, cost: {fr-en: 1}}]
  together: ensemble
  too much: trop quantité
  unanimously: à l'unanimité
  unconsciously: inconsciemment
  unexpectedly: à l'improviste
  unfairly, unjustly: injustement
  upside down: à l'envers
  urgently: d'urgence
  vaguely: vaguement
  vigorously: vigoureusement
  violently: violemment
  voluntarily: volontairement
  warmly: chaleureusement, chaudement
  well: bien
  willingly, gladly: volontiers
  wisely: sagement, judicieusement
  wrong: [{fr: mal, cost: {fr-en: 2}}, de travers]
