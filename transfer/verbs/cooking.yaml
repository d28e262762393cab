# English and French verbs: cooking.
format: 1

verbs:
  brew: brasser, infuser
  butter: beurrer
  consume: consommer, consumer
  crave: {fr: avoir envie, cost: {fr-en: 2}}
  defrost: décongeler
  devour: dévorer
  feast: se régaler, festoyer
  ferment: fermenter
  fry: faire frire, frire
  garnish: garnir
  gobble, gulp: engloutir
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
  slice: trancher, couper en tranches
  steam: cuire à la vapeur
  stir: remuer
  sweeten: sucrer
  uncork: déboucher
  whisk: {fr: fouetter, cost: {fr-en: 1}}
