# English and French nouns: things of the house, the town and the table.
format: 1

nouns:
  air conditioning: {fr: air conditionné, mainly: fr-en}
  apartment building: {fr: immeuble d'habitation, mainly: fr-en}
  art book: livre d'art
  bad check: {fr: chèque sans provision, cost: {fr-en: -0.8}}
  barnyard: basse-cour
  bicycle chain: {fr: chaîne de vélo, cost: {fr-en: -0.8}}
  bike chain: {fr: chaîne de vélo, mainly: en-fr}
  calculator: {fr: calculette, mainly: fr-en}
  chicken soup: {fr: soupe au poulet, cost: {fr-en: -0.8}}
  crossword puzzle: {fr: mots-croisés, mainly: fr-en}
  dark glasses: lunettes noires
  detergent: {fr: détergeant, mainly: fr-en}
  dog collar: {fr: collier de chien, cost: {fr-en: -0.8}}
  electric blanket:
    - couverture chauffante
    - {fr: couverture électrique chauffante, mainly: fr-en, cost: -0.8}
  elevator button: {fr: bouton de l'ascenseur, cost: {fr-en: -0.8}}
  enemy territory: territoire ennemi
  fishing village: {fr: village de pêcheurs, cost: {fr-en: -0.8}}
  flaxseed: {fr: graine de lin, cost: {fr-en: -0.8}}
  food coloring: colorant
  four-leaf clover: {fr: trèfle à quatre feuilles, cost: {fr-en: -0.8}}
  frosting: glaçage
  frying pan: {fr: poêle à frire, mainly: fr-en, cost: -0.8}
  full-face helmet: casque intégral
  horseshoe: {fr: fer-à-cheval, mainly: fr-en}
  icing on the cake: {fr: cerise sur le gâteau, cost: -0.8}
  ink cartridge: {fr: cartouche d'encre, mainly: en-fr}
  ink jet cartridge: {fr: cartouche d'encre, cost: {en-fr: -0.8}}
  inkjet cartridge: {fr: cartouche d'encre, mainly: en-fr}
  keycard: carte magnétique
  locking mechanism: {fr: mécanisme de verrouillage, cost: {fr-en: -0.8}}
  lodging: {fr: gîte, mainly: fr-en}
  oil level: niveau d'huile
  owner's manual: manuel d'utilisation
  parapet: parapet
  parking fine: {fr: amende de stationnement, cost: {fr-en: -0.8}}
  passenger airplane: {fr: avion de ligne, mainly: en-fr}
  passenger plane: {fr: avion de ligne, mainly: en-fr}
  piece of baggage: {fr: bagage, mainly: en-fr, cost: -0.8}
  piece of meat:
    - {fr: morceau de viande, cost: -0.8}
    - {fr: pièce de viande, mainly: fr-en, cost: -0.8}
  power supply: alimentation électrique
  racetrack: {fr: circuit, mainly: en-fr}
  racing game: {fr: jeu de course, cost: {fr-en: -0.8}}
  recipe book: {fr: livre de recettes, mainly: en-fr}
  rice cooker: {fr: cuiseur à riz, cost: {fr-en: -0.8}}
  riding club: club d'équitation
  sailing club: {fr: club de voile, cost: {fr-en: -0.8}}
  school textbook: {fr: manuel scolaire, mainly: en-fr}
  ski glove: {fr: gant de ski, cost: {fr-en: -0.8}}
  square meal: repas complet
  swordfish: espadon
  three-room apartment: {fr: appartement de trois pièces, cost: {fr-en: -0.8}}
  thumbnail: {fr: ongle du pouce, cost: {fr-en: -0.8}}
  tourist destination: destination touristique
  TV program: {fr: programme télé, mainly: fr-en}
  TV series: {fr: série télé, mainly: fr-en}
  Twitter account: compte Twitter
  Wi-Fi password: {fr: mot de passe du wifi, cost: {fr-en: -0.8}}
  wifi password: {fr: mot de passe du wifi, mainly: en-fr}
  yearbook: {fr: album de classe, mainly: fr-en, cost: -0.8}
