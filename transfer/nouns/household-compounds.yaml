# English and French nouns: compounds of the home, food, dress and the body.
format: 1

nouns:
  adverse reaction: effet indésirable
  baby doll: poupon
  barbecue party: {fr: barbecue, mainly: en-fr}
  baseball: {fr: balle de baseball, mainly: fr-en}
  beauty shop: {fr: institut de beauté, mainly: en-fr}
  beef: {fr: viande de bœuf, mainly: fr-en}
  blank page: page blanche
  blank sheet: feuille blanche
  bowline: nœud de chaise
  braces: {fr: bagues dentaires, mainly: fr-en}
  cancer patient: malade du cancer
  cancer research: recherche sur le cancer
  car horn: {fr: klaxon, mainly: en-fr}
  cash machine: {fr: distributeur automatique, mainly: en-fr}
  CD player: lecteur de CD
  chain smoker: gros fumeur
  checkup: {fr: contrôle médical, mainly: fr-en}
  chicken sandwich: sandwich au poulet
  cholesterol level: taux de cholestérol
  Christmas shopping: achats de Noël
  cookie: {fr: petit gâteau, mainly: fr-en}
  cough syrup: {fr: sirop pour la toux, mainly: fr-en}
  country estate: propriété à la campagne
  dentist's appointment: {fr: rendez-vous chez le dentiste, cost: {en-fr: -1.5}}
  direct sunlight: lumière directe du soleil
  doctor's appointment: {fr: rendez-vous chez le médecin, cost: {en-fr: -1.5}}
  dog trainer: [éducateur canin, {fr: dresseur de chiens, mainly: fr-en}]
  drinking buddy: compagnon de beuverie
  drinking problem: {fr: problème de boisson, mainly: fr-en}
  dry dog food: {fr: croquettes, mainly: en-fr}
  DVD player: lecteur de DVD
  eye shadow: ombre à paupières
  family register: livret de famille
  female friend: {fr: amie, mainly: en-fr}
  fingernail: {fr: ongle des mains, mainly: fr-en}
  first aid kit: {fr: trousse de premier secours, mainly: fr-en}
  grandpa: {fr: bon-papa, mainly: fr-en}
  great ape: grand singe
  gum infection: infection des gencives
  hairstyle: {fr: style de coiffure, mainly: fr-en}
  health benefit: bienfait pour la santé
  high-heeled shoe: chaussure à talons hauts
  hot tub: jacuzzi
  interior design: décoration d'intérieur
  land animal: animal terrestre
  laser surgery: chirurgie au laser
  lower back: bas du dos
  male friend: {fr: ami, mainly: en-fr}
  married life:
    - {fr: vie de femme mariée, mainly: fr-en}
    - {fr: vie d'homme marié, mainly: fr-en}
    - {fr: vie d'époux, mainly: fr-en}
  medical supplies: fournitures médicales
  men's clothing: vêtements pour hommes
  mentally ill person: [malade mental, {fr: malade mentale, mainly: fr-en}]
  mouse pad: tapis de souris
  next room: [pièce d'à côté, {fr: chambre d'à côté, mainly: fr-en}]
  paper cup: [{fr: gobelet en carton, mainly: fr-en}, {fr: gobelet en papier, mainly: fr-en}]
  phone ring: sonnerie de téléphone
  plastic cup: gobelet en plastique
  pork: {fr: viande de porc, mainly: fr-en}
  racing pigeon: pigeon voyageur
  relative by marriage: parent par alliance
  rice paddy: {fr: rizière, mainly: en-fr}
  roommate: {fr: compagnon de chambrée, mainly: fr-en}
  salt water: eau salée
  secondhand smoke: [fumée passive, {fr: tabagisme passif, mainly: fr-en}]
  shopping list: {fr: liste des courses, mainly: fr-en}
  show off: {fr: frimeur, cost: {en-fr: -1.5}}
  smoke alarm: {fr: détecteur de fumée, mainly: en-fr}
  smooth talker: beau parleur
  spare part: {fr: pièce détachée, mainly: fr-en}
  stable door: porte de l'écurie
  sunlight: {fr: lumière solaire, mainly: fr-en}
  tablespoon: {fr: cuillerée à soupe, mainly: fr-en}
  teaspoon: {fr: cuillerée à café, mainly: fr-en}
  tire pressure: pression des pneus
  toe: {fr: doigt de pied, mainly: fr-en}
  toilet flush: {fr: chasse d'eau, mainly: en-fr}
  tree house: {fr: maison dans les arbres, mainly: fr-en}
  vanilla extract: extrait de vanille
  waist size: tour de taille
  wedding announcement: faire-part de mariage
  wetsuit: {fr: combinaison de plongée, mainly: fr-en}
  wild animal: {fr: animal sauvage, mainly: fr-en, cost: {en-fr: -1.5}}
  windshield wiper: {fr: essuie-glace, mainly: en-fr}
  women's clothing: vêtements pour femmes

# Singular in one language and plural in the other.
rules:
  - en: "(x / christmas_shopping.n :number sg)"
    fr: "(x / achats_de_noël.n :number pl)"
    mainly: fr-en
    cost: -0.7
  - en: "(x / christmas_shopping.n :det mass :number sg)"
    fr: "(x / achats_de_noël.n :det indef :number pl)"
    mainly: fr-en
    cost: -0.7
  - en: "(x / christmas_shopping.n :number sg)"
    fr: "(x / achats_de_noël.n :number pl)"
    mainly: en-fr
    cost: -0.7
  - en: "(x / christmas_shopping.n :det mass :number sg)"
    fr: "(x / achats_de_noël.n :det indef :number pl)"
    mainly: en-fr
    cost: -0.7
  - en: "(x / dry_dog_food.n :number sg)"
    fr: "(x / croquettes.n :number pl)"
    mainly: en-fr
    cost: -0.7
  - en: "(x / dry_dog_food.n :det mass :number sg)"
    fr: "(x / croquettes.n :det indef :number pl)"
    mainly: en-fr
    cost: -0.7
  - en: "(x / men's_clothing.n :number sg)"
    fr: "(x / vêtements_pour_hommes.n :number pl)"
    mainly: en-fr
    cost: -0.7
  - en: "(x / men's_clothing.n :det mass :number sg)"
    fr: "(x / vêtements_pour_hommes.n :det indef :number pl)"
    mainly: en-fr
    cost: -0.7
  - en: "(x / men's_clothing.n :number sg)"
    fr: "(x / vêtements_pour_hommes.n :number pl)"
    mainly: fr-en
    cost: -0.7
  - en: "(x / men's_clothing.n :det mass :number sg)"
    fr: "(x / vêtements_pour_hommes.n :det indef :number pl)"
    mainly: fr-en
    cost: -0.7
  - en: "(x / women's_clothing.n :number sg)"
    fr: "(x / vêtements_pour_femmes.n :number pl)"
    mainly: en-fr
    cost: -0.7
  - en: "(x / women's_clothing.n :det mass :number sg)"
    fr: "(x / vêtements_pour_femmes.n :det indef :number pl)"
    mainly: en-fr
    cost: -0.7
  - en: "(x / women's_clothing.n :number sg)"
    fr: "(x / vêtements_pour_femmes.n :number pl)"
    mainly: fr-en
    cost: -0.7
  - en: "(x / women's_clothing.n :det mass :number sg)"
    fr: "(x / vêtements_pour_femmes.n :det indef :number pl)"
    mainly: fr-en
    cost: -0.7
