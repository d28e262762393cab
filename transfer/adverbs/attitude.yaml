# English and French adverbs: attitude.
format: 1

adverbs:
  angrily: avec colère
  anxiously: anxieusement
  ardently, fervently: ardemment
  attentively, intently: {fr: attentivement, cost: {fr-en: 1}}
  bitterly: amèrement
  boldly: audacieusement
  bravely, courageously: courageusement, bravement
  calmly: calmement
  carefully: attentivement, soigneusement, prudemment, avec précaution
  carelessly: négligemment
  cautiously: {fr: prudemment, cost: {fr-en: 1}}
  cheerfully, merrily: [gaiement, {fr: joyeusement, cost: {fr-en: 1}}]
  cleverly, intelligently: [intelligemment, {fr: habilement, cost: {fr-en: 1}}]
  coldly: froidement
  conscientiously: consciencieusement
  consciously: consciemment
  cruelly: cruellement
  deliberately: [délibérément, {fr: "intentionnellement, exprès", cost: {fr-en: 1}}]
  diligently: assidûment
  eagerly: [{fr: "impatiemment, avec impatience", cost: {fr-en: 1}}, avec empressement]
  enthusiastically: avec enthousiasme
  faithfully: fidèlement
  foolishly, stupidly: bêtement, stupidement
  furiously: furieusement
  generously: généreusement
  happily: [joyeusement, {fr: heureusement, cost: {fr-en: 2}}]
  harshly: durement
  humbly: humblement
  impatiently: impatiemment, avec impatience
  intentionally:
    - intentionnellement
    - {fr: délibérément, cost: {fr-en: 1}}
    - {fr: exprès, cost: {fr-en: 2}}
  kindly: gentiment, aimablement
  meanly: méchamment
  nervously: nerveusement
  nicely: [{fr: "gentiment, bien", cost: {fr-en: 1}}, joliment]
  passionately: passionnément
  patiently: patiemment
  politely: poliment
  proudly: fièrement
  purposely: {fr: "délibérément, intentionnellement, exprès", cost: {fr-en: 2}}
  reluctantly: à contrecœur
  respectfully: respectueusement
  rudely: grossièrement, impoliment
  sadly: [tristement, {fr: malheureusement, cost: {fr-en: 1}}]
  shyly: timidement
  sincerely: sincèrement
  suspiciously: avec méfiance
  tenderly: tendrement
  unconsciously: inconsciemment
  unfairly, unjustly: injustement
  voluntarily: volontairement
  warmly: chaleureusement, chaudement
  wholeheartedly: de tout cœur
  willingly, gladly: volontiers
  wisely: sagement, judicieusement
