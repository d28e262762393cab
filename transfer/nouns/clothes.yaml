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
