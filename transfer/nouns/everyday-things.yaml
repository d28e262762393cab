# English and French nouns: things of the house, the town and the table.
format: 1

nouns:
  apartment building: {fr: immeuble d'habitation, mainly: fr-en}
  bad check: {fr: chèque sans provision, cost: {fr-en: -0.8}}
  barnyard: basse-cour
  bicycle chain: {fr: chaîne de vélo, cost: {fr-en: -0.8}}
  bike chain: {fr: chaîne de vélo, mainly: en-fr}
  calculator: {fr: calculette, mainly: fr-en}
  chicken soup: {fr: soupe au poulet, cost: {fr-en: -0.8}}
  crossword puzzle: {fr: mots-croisés, mainly: fr-en}
  detergent: {fr: détergeant, mainly: fr-en}
  dog collar: {fr: collier de chien, cost: {fr-en: -0.8}}
  electric blanket:
    - couverture chauffante
    - {fr: couverture électrique chauffante, mainly: fr-en, cost: -0.8}
  fishing village: {fr: village de pêcheurs, cost: {fr-en: -0.8}}
  flaxseed: {fr: graine de lin, cost: {fr-en: -0.8}}
  food coloring: colorant
  four-leaf clover: {fr: trèfle à quatre feuilles, cost: {fr-en: -0.8}}
  full-face helmet: casque intégral
  horseshoe: {fr: fer-à-cheval, mainly: fr-en}
  icing: glaçage
  icing on the cake: {fr: cerise sur le gâteau, cost: -0.8}
  keycard: carte magnétique
  lodging: {fr: gîte, mainly: fr-en}
  oil level: niveau d'huile
  parapet: parapet
  piece of baggage: {fr: bagage, mainly: en-fr, cost: -0.8}
  piece of meat:
    - {fr: morceau de viande, cost: -0.8}
    - {fr: pièce de viande, mainly: fr-en, cost: -0.8}
  racetrack: {fr: circuit, mainly: en-fr}
  racing game: {fr: jeu de course, cost: {fr-en: -0.8}}
  recipe book: {fr: livre de recettes, mainly: en-fr}
  rice cooker: {fr: cuiseur à riz, cost: {fr-en: -0.8}}
  school textbook: {fr: manuel scolaire, mainly: en-fr}
  swordfish: espadon
  thumbnail: {fr: ongle du pouce, cost: {fr-en: -0.8}}
  tourist destination: destination touristique
  TV program: {fr: programme télé, mainly: fr-en}
  TV series: {fr: série télé, mainly: fr-en}
  Twitter account: compte Twitter
