# English and French nouns: compounds for everyday objects, food and animals.
format: 1

nouns:
  action figure: {fr: figurine, cost: {en-fr: -0.7}}
  address book: {fr: carnet d'adresses, cost: {en-fr: -0.7}}
  apple core: {fr: trognon de pomme, mainly: fr-en, cost: {fr-en: -0.7}}
  appointment book: {fr: agenda, mainly: en-fr, cost: {en-fr: -0.7}}
  ATM: {fr: distributeur d'argent, mainly: fr-en, cost: {fr-en: -0.7}}
  baby carriage: {fr: landau, cost: {en-fr: -0.7}}
  banana peel: {fr: peau de banane, cost: {en-fr: -0.7}}
  beer mug: {fr: chope à bière, mainly: fr-en, cost: {fr-en: -0.7}}
  bird of prey: {fr: oiseau de proie, cost: {fr-en: -0.7}}
  bird song: {fr: chant d'oiseau, cost: {en-fr: -0.7}}
  book bag: {fr: cartable, mainly: en-fr, cost: {en-fr: -0.7}}
  book worm: {fr: rat de bibliothèque, mainly: en-fr, cost: {en-fr: -0.7}}
  bottled water: {fr: eau en bouteille, cost: {fr-en: -0.7}}
  bottom shelf: {fr: étagère du bas, cost: {en-fr: -0.7}}
  bribe: {fr: pot de vin, mainly: fr-en, cost: {fr-en: -0.7}}
  broom stick: {fr: manche à balai, cost: {en-fr: -0.7}}
  button battery: {fr: pile bouton, cost: {en-fr: -0.7}}
  canvas bag: {fr: sac en toile, cost: {fr-en: -0.7}}
  car radio: {fr: autoradio, cost: {en-fr: -0.7}}
  cell number: {fr: numéro de portable, mainly: en-fr, cost: {en-fr: -0.7}}
  chicken breast: {fr: blanc de poulet, cost: {en-fr: -0.7}}
  city map: {fr: plan de la ville, cost: {en-fr: -0.7}}
  coal scuttle: {fr: seau à charbon, cost: {fr-en: -0.7}}
  coaster: {fr: dessous de verre, mainly: fr-en, cost: {fr-en: -0.7}}
  coffee bean: {fr: fève de café, cost: {fr-en: -0.7}}
  color film: {fr: film en couleur, cost: {en-fr: -0.7}}
  compost heap: {fr: tas de compost, cost: {fr-en: -0.7}}
  crash helmet: {fr: casque, mainly: en-fr, cost: {en-fr: -0.7}}
  designer garment: {fr: vêtement de marque, cost: {fr-en: -0.7}}
  dog biscuit: {fr: biscuit pour chien, cost: {en-fr: -0.7}}
  dog house: {fr: niche, mainly: en-fr, cost: {en-fr: -0.7}}
  drug allergy: {fr: allergie aux médicaments, cost: {en-fr: -0.7}}
  exam paper: {fr: feuille d'examen, mainly: fr-en, cost: {fr-en: -0.7}}
  fax machine: {fr: télécopieur, cost: {en-fr: -0.7}}
  first aid kit: {fr: trousse à pharmacie, mainly: fr-en, cost: {fr-en: -0.7}}
  fountain pen: {fr: stylo à plume, mainly: fr-en, cost: {fr-en: -0.7}}
  frog leg: {fr: cuisse de grenouille, cost: {fr-en: -0.7}}
  full-length mirror: {fr: miroir en pied, cost: {fr-en: -0.7}}
  gift card: {fr: carte cadeau, cost: {en-fr: -0.7}}
  gift certificate: {fr: bon cadeau, cost: {en-fr: -0.7}}
  granulated sugar: {fr: sucre en poudre, cost: {fr-en: -0.7}}
  guest bedroom: {fr: chambre d'amis, mainly: en-fr, cost: {en-fr: -0.7}}
  hiking boot: {fr: chaussure de randonnée, cost: {fr-en: -0.7}}
  ice bucket: {fr: seau à glace, cost: {fr-en: -0.7}}
  ice tea: {fr: thé glacé, mainly: en-fr, cost: {en-fr: -0.7}}
  inline skate: {fr: patin en ligne, cost: {fr-en: -0.7}}
  jump rope: {fr: corde à sauter, cost: {en-fr: -0.7}}
  jumper cable: {fr: câble de démarrage, cost: {en-fr: -0.7}}
  kidney stone: {fr: calcul rénal, cost: {en-fr: -0.7}}
  land mine: {fr: mine antipersonnel, cost: {en-fr: -0.7}}
  log cabin:
    - {fr: cabane en rondins, cost: {en-fr: -0.7}}
    - {fr: maison en rondins, mainly: fr-en, cost: {fr-en: -0.7}}
  mail box: {fr: boîte aux lettres, mainly: en-fr, cost: {en-fr: -0.7}}
  migraine headache: {fr: migraine, mainly: en-fr, cost: {en-fr: -0.7}}
  mole hill: {fr: taupinière, cost: {en-fr: -0.7}}
  music box: {fr: boîte à musique, cost: {en-fr: -0.7}}
  nightstand: {fr: table de nuit, mainly: fr-en, cost: {fr-en: -0.7}}
  ocean floor: {fr: fond de l'océan, cost: {en-fr: -0.7}}
  passenger seat: {fr: siège passager, cost: {en-fr: -0.7}}
  pin number: {fr: code secret, cost: {en-fr: -0.7}}
  pound cake: {fr: quatre-quarts, cost: {en-fr: -0.7}}
  pullover sweater: {fr: pull, mainly: en-fr, cost: {en-fr: -0.7}}
  receipt: {fr: ticket de caisse, mainly: fr-en, cost: {fr-en: -0.7}}
  rice cooker: {fr: autocuiseur à riz, mainly: fr-en, cost: {fr-en: -0.7}}
  rising sun: {fr: soleil levant, cost: {en-fr: -0.7}}
  rose bush: {fr: rosier, mainly: en-fr, cost: {en-fr: -0.7}}
  rose tree: {fr: rosier, mainly: en-fr, cost: {en-fr: -0.7}}
  salad fork: {fr: fourchette à salade, cost: {en-fr: -0.7}}
  sandbank: {fr: banc de sable, cost: {fr-en: -0.7}}
  sandy beach: {fr: plage de sable, cost: {fr-en: -0.7}}
  setting sun: {fr: soleil couchant, cost: {en-fr: -0.7}}
  sewing basket: {fr: panier de couture, cost: {fr-en: -0.7}}
  shard of glass: {fr: éclat de verre, cost: {fr-en: -0.7}}
  shoe rack: {fr: meuble à chaussures, cost: {en-fr: -0.7}}
  spaghetti sauce: {fr: sauce pour spaghettis, cost: {en-fr: -0.7}}
  steam locomotive: {fr: locomotive à vapeur, cost: {en-fr: -0.7}}
  stop sign: {fr: panneau de stop, mainly: fr-en, cost: {fr-en: -0.7}}
  street lamp: {fr: réverbère, mainly: en-fr, cost: {en-fr: -0.7}}
  subway map: {fr: plan du métro, cost: {en-fr: -0.7}}
  tax form: {fr: feuille d'impôts, cost: {fr-en: -0.7}}
  tea cup: {fr: tasse à thé, mainly: en-fr, cost: {en-fr: -0.7}}
  telephone book: {fr: annuaire, mainly: en-fr, cost: {en-fr: -0.7}}
  telephone card: {fr: carte téléphonique, cost: {en-fr: -0.7}}
  telephone directory: {fr: annuaire, mainly: en-fr, cost: {en-fr: -0.7}}
  telephone pole: {fr: poteau téléphonique, cost: {en-fr: -0.7}}
  tiny appetite: {fr: appétit d'oiseau, cost: {fr-en: -0.7}}
  tissue paper: {fr: papier de soie, cost: {en-fr: -0.7}}
  toothache: {fr: rage de dents, mainly: fr-en, cost: {fr-en: -0.7}}
  toy soldier: {fr: petit soldat, cost: {en-fr: -0.7}}
  traffic light: {fr: feu de circulation, mainly: fr-en, cost: {fr-en: -0.7}}
  typhoid fever: {fr: fièvre typhoïde, cost: {en-fr: -0.7}}
  user guide: {fr: guide d'utilisation, mainly: fr-en, cost: {fr-en: -0.7}}
  whale shark: {fr: requin-baleine, cost: {en-fr: -0.7}}
  window pane: {fr: vitre, mainly: en-fr, cost: {en-fr: -0.7}}
  wooden leg: {fr: jambe de bois, cost: {fr-en: -0.7}}
