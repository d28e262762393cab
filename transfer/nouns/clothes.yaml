# English and French nouns: clothes.
format: 1

nouns:
  belt: ceinture
  blouse: chemisier, blouse
  boot: botte
  bracelet: bracelet
  briefcase: mallette
  button: bouton
  cane: canne
  cap: casquette
  cloth, fabric: tissu, étoffe
  clothes, clothing: vêtements
  coat: manteau
  costume: [{fr: costume, cost: {fr-en: 1}}, déguisement]
  diamond: diamant
  dress: robe
  earring: boucle d'oreille
  garment: vêtement, habit
  glasses: lunettes
  glove: gant
  handbag: {fr: sac à main, cost: {fr-en: 1}}
  handkerchief, tissue: mouchoir
  hat: chapeau
  jacket: veste
  jeans: jean
  jewel, jewelry: bijou
  kimono: kimono
  lipstick: rouge à lèvres
  makeup: maquillage
  mask: masque
  necklace: collier
  outfit: tenue
  overcoat: pardessus
  pajamas: pyjama
  pants, trousers: pantalon
  pearl: perle
  perfume: parfum
  pocket: poche
  purse: sac à main, porte-monnaie
  raincoat: imperméable
  ribbon: ruban
  ring: bague, anneau
  scarf: écharpe
  shirt: chemise
  shoe: chaussure
  shoelace, lace: lacet
  skirt: jupe
  sleeve: manche
  slipper: pantoufle, chausson
  sock: chaussette
  stain: tache
  suit: costume
  sunglasses: lunettes de soleil
  sweater: pull, chandail, pull-over
  swimsuit, bathing suit: maillot de bain
  T-shirt: t-shirt
  tie: cravate
  umbrella: parapluie
  underwear: sous-vêtement
  uniform: uniforme
  wallet: portefeuille
  watch: montre
  wig: perruque
  zipper: fermeture éclair, braguette

# Nouns that are singular in one language and plural in the other.
rules:
  - en: "(x / clothing.n :number sg)"
    fr: "(x / vêtements.n :number pl)"
    cost: {fr-en: 1}
  - en: "(x / jeans.n :number pl)"
    fr: "(x / jean.n :number sg)"
  - en: "(x / jewelry.n :number sg)"
    fr: "(x / bijou.n :number pl)"
    cost: {fr-en: 1}
  - en: "(x / pajamas.n :number pl)"
    fr: "(x / pyjama.n :number sg)"
  - en: "(x / pants.n :number pl)"
    fr: "(x / pantalon.n :number sg)"
  - en: "(x / trousers.n :number pl)"
    fr: "(x / pantalon.n :number sg)"
    cost: {fr-en: 1}
  - en: "(x / underwear.n :number sg)"
    fr: "(x / sous-vêtement.n :number pl)"
