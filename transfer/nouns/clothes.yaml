# English and French nouns: clothes.
format: 1

nouns:
  belt: ceinture
  boot: botte
  button: bouton
  cap: casquette
  clothes: vêtements
  coat: manteau
  dress: robe
  glasses: lunettes
  glove: gant
  hat: chapeau
  jacket: veste
  necklace: collier
  pants, trousers: pantalon
  pocket: poche
  ring: bague
  scarf: écharpe
  shirt: chemise
  shoe: chaussure
  skirt: jupe
  sock: chaussette
  suit: costume
  sweater: pull
  tie: cravate
  umbrella: parapluie
  uniform: uniforme
  wallet: portefeuille
  watch: montre

# Nouns that are singular in one language and plural in the other.
rules:
  - en: "(x / pants.n :number pl)"
    fr: "(x / pantalon.n :number sg)"
  - en: "(x / trousers.n :number pl)"
    fr: "(x / pantalon.n :number sg)"
    cost: {fr-en: 1}
