# English and French nouns: clothes.
format: 1

nouns:
  accessory: accessoire
  badge: badge, insigne
  bathrobe, robe: peignoir, robe de chambre
  belt: [ceinture, {fr: courroie, mainly: fr-en}]
  beret: béret
  bikini: bikini
  blouse: chemisier, blouse
  bonnet, beanie: bonnet
  boot: botte
  bow tie: nœud papillon
  bra: soutien-gorge
  bracelet: bracelet
  briefcase: mallette
  brooch: broche
  button, pimple, knob: bouton
  cane: canne
  cap:
    - casquette
    - {fr: bouchon, cost: {fr-en: 2}}
    - {fr: bonnet, cost: {fr-en: 2}}
    - {fr: capuchon, mainly: fr-en}
  cashmere: cachemire
  cloak: cape
  cloth: [tissu, étoffe, {fr: toile, mainly: fr-en, cost: 1}]
  clothes: vêtements, fringues, habit
  clothing: {fr: vêtements, cost: {fr-en: 1}}
  coat: [manteau, {fr: pelage, mainly: fr-en}]
  collar: [col, {fr: collier, cost: {fr-en: 1}}]
  costume: [{fr: costume, cost: {fr-en: 1}}, {fr: déguisement, cost: {fr-en: 1}}]
  crease, fold: pli
  cuff: manchette
  diamond: diamant
  dress: [robe, {fr: tenue, cost: {fr-en: 1}}]
  earring: boucle d'oreille
  emerald: émeraude
  fabric: [{fr: tissu, cost: {fr-en: 1}}, {fr: étoffe, cost: {fr-en: 1}}]
  flip-flop: tong
  garment: [vêtement, {fr: habit, cost: {fr-en: 1}}]
  gem: pierre précieuse
  glasses, eyeglasses, spectacles: lunettes
  glove: gant
  gown: {fr: robe, cost: {fr-en: 1}}
  handbag: {fr: sac à main, cost: {fr-en: 1}}
  handkerchief, tissue: mouchoir
  hat: chapeau
  headband: bandeau
  hem: ourlet
  high heel: talon haut
  jacket: veste, blouson
  jeans: jean
  jersey: maillot
  jewel, jewelry: bijou
  kilt: kilt
  kimono: kimono
  lace: [dentelle, {fr: lacet, cost: {fr-en: 1}}]
  linen: [lin, {fr: linge, cost: {fr-en: 1}}]
  lingerie: lingerie
  lining: doublure
  lipstick: rouge à lèvres
  makeup: maquillage
  mask: masque
  miniskirt: minijupe
  mitten: moufle
  necklace: collier
  nightgown: chemise de nuit
  nylon: nylon
  outfit: tenue
  overcoat: pardessus
  pajamas: pyjama
  panties: culotte
  pants, trousers, slacks: pantalon
  pearl: perle
  pendant: pendentif
  perfume: parfum
  pocket: poche
  purse: sac à main, porte-monnaie
  raincoat: imperméable
  ribbon: ruban
  ring: [bague, anneau, {fr: alliance, cost: {fr-en: 2}}]
  ruby: rubis
  sandal: sandale
  sapphire: saphir
  satin: satin
  scarf: écharpe, foulard
  shawl: châle
  shirt: chemise
  shoe: chaussure, soulier, godasse
  shoe polish: cirage
  shoehorn: chausse-pied
  shoelace: lacet
  shorts: short
  skirt: jupe
  sleeve: manche
  slipper: pantoufle, chausson
  sneaker: basket chaussure
  sock: chaussette
  sole: semelle
  stain: tache
  stocking: {fr: bas, cost: {fr-en: 1}}
  strap: sangle, bretelle
  suit: [costume, {fr: tailleur, cost: {fr-en: 1}}]
  sunglasses: lunettes de soleil
  suspenders: {fr: bretelle, cost: {fr-en: 1}}
  sweater: [pull, chandail, pull-over, {fr: pullover, mainly: fr-en}]
  sweatshirt: sweat-shirt
  swimsuit, bathing suit: maillot de bain
  T-shirt: t-shirt
  tie, necktie: cravate
  tights, pantyhose: collant
  turban: turban
  tuxedo, tux: smoking
  umbrella: parapluie
  underpants, briefs: slip, caleçon
  underwear: sous-vêtement
  uniform: uniforme
  veil: voile tissu
  velvet: velours
  vest, waistcoat, cardigan: gilet
  wallet: portefeuille
  watch: montre
  wig: perruque
  wristwatch: [{fr: montre, cost: {fr-en: 1}}, montre-bracelet]
  zipper: fermeture éclair, braguette

# Nouns that are singular in one language and plural in the other.

rules:
  - en: "(x / briefs.n :number pl)"
    fr: "(x / slip.n :number sg)"
    cost: {fr-en: 1}
  - en: "(x / briefs.n :number pl)"
    fr: "(x / caleçon.n :number sg)"
    cost: {en-fr: 1, fr-en: 1}
  - en: "(x / clothing.n :number sg)"
    fr: "(x / vêtements.n :number pl)"
    cost: {fr-en: 1}
  - en: "(x / clothing.n :number sg :det mass)"
    fr: "(x / vêtements.n :number pl :det indef)"
    cost: {fr-en: 1}
  - en: "(x / jeans.n :number pl)"
    fr: "(x / jean.n :number sg)"
  - en: "(x / jewelry.n :number sg)"
    fr: "(x / bijou.n :number pl)"
    cost: {fr-en: 1}
  - en: "(x / jewelry.n :number sg :det mass)"
    fr: "(x / bijou.n :number pl :det indef)"
    cost: {fr-en: 1}
  - en: "(x / overalls.n :number pl)"
    fr: "(x / combinaison.n :number sg)"
    cost: {fr-en: 2}
  - en: "(x / pajamas.n :number pl)"
    fr: "(x / pyjama.n :number sg)"
  - en: "(x / panties.n :number pl)"
    fr: "(x / culotte.n :number sg)"
  - en: "(x / pants.n :number pl)"
    fr: "(x / pantalon.n :number sg)"
  - en: "(x / pantyhose.n :number pl)"
    fr: "(x / collant.n :number sg)"
    cost: {fr-en: 1}
  - en: "(x / shorts.n :number pl)"
    fr: "(x / short.n :number sg)"
  - en: "(x / slacks.n :number pl)"
    fr: "(x / pantalon.n :number sg)"
    cost: {fr-en: 2}
  - en: "(x / tights.n :number pl)"
    fr: "(x / collant.n :number sg)"
  - en: "(x / trousers.n :number pl)"
    fr: "(x / pantalon.n :number sg)"
    cost: {fr-en: 1}
  - en: "(x / underpants.n :number pl)"
    fr: "(x / slip.n :number sg)"
  - en: "(x / underpants.n :number pl)"
    fr: "(x / caleçon.n :number sg)"
    cost: {en-fr: 1}
  - en: "(x / underwear.n :number sg)"
    fr: "(x / sous-vêtement.n :number pl)"
  - en: "(x / underwear.n :number sg :det mass)"
    fr: "(x / sous-vêtement.n :number pl :det indef)"
