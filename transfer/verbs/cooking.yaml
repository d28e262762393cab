# English and French verbs: cooking.
format: 1

verbs:
  brew: brasser, infuser
  butter: beurrer
  consume: consommer, consumer
  crave: {fr: avoir envie, cost: {fr-en: 2}}
  defrost: décongeler
  devour: dévorer
  feast: [{fr: se régaler, cost: {fr-en: -0.3}}, festoyer]
  ferment: fermenter
  fry: faire frire, frire
  garnish: garnir
  gobble, gulp: [engloutir, {fr: ingurgiter, mainly: fr-en}]
  grate: râper
  grill, toast: griller, faire griller
  grind: [moudre, {fr: broyer, cost: {fr-en: 2}}]
  knead: pétrir
  marinate: mariner
  mash: {fr: écraser, cost: {fr-en: 2}}
  munch, crunch: croquer
  nibble, snack: grignoter
  peel: éplucher, peler
  picnic: pique-niquer
  refrigerate: réfrigérer
  reheat: {fr: réchauffer, cost: {fr-en: 2}}
  roast: rôtir, faire rôtir
  salt: saler
  savor: savourer, déguster
  season: assaisonner
  simmer: mijoter
  sip: siroter
  slice: [trancher, {fr: couper en tranches, cost: {fr-en: -0.3}}]
  steam: {fr: cuire à la vapeur, cost: {fr-en: -0.3}}
  stir: remuer
  sweeten: sucrer
  uncork: déboucher
  whisk: {fr: fouetter, cost: {fr-en: 1}}
