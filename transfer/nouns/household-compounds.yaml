# English and French nouns: compounds of the home, food, dress and the body.
format: 1

nouns:
  adverse reaction: {fr: effet indésirable, cost: {en-fr: -0.7}}
  baby doll: {fr: poupon, cost: {en-fr: -0.7}}
  barbecue party: {fr: barbecue, mainly: en-fr, cost: {en-fr: -0.7}}
  baseball: {fr: balle de baseball, mainly: fr-en, cost: {fr-en: -0.7}}
  beauty shop: {fr: institut de beauté, mainly: en-fr, cost: {en-fr: -0.7}}
  beef: {fr: viande de bœuf, mainly: fr-en, cost: {fr-en: -0.7}}
  beer mug: {fr: chope, cost: {en-fr: -0.7}}
  belly dancer: {fr: danseuse orientale, cost: {en-fr: -0.7}}
  blank page: {fr: page blanche, cost: {fr-en: -0.7}}
  blank sheet: {fr: feuille blanche, cost: {fr-en: -0.7}}
  bowline: {fr: nœud de chaise, cost: {fr-en: -0.7}}
  braces: {fr: bagues dentaires, mainly: fr-en, cost: {fr-en: -0.7}}
  brothers and sisters: {fr: frères et sœurs, cost: {en-fr: -0.7}}
  brown rice: {fr: riz complet, cost: {en-fr: -0.7}}
  brush fire: {fr: feu de broussailles, cost: {en-fr: -0.7}}
  cancer patient: {fr: malade du cancer, cost: {en-fr: -0.7}}
  cancer research: {fr: recherche sur le cancer, cost: {en-fr: -0.7}}
  car horn: {fr: klaxon, mainly: en-fr, cost: {en-fr: -0.7}}
  cash machine: {fr: distributeur automatique, mainly: en-fr, cost: {en-fr: -0.7}}
  CD player: {fr: lecteur de CD, cost: {fr-en: -0.7}}
  chain smoker: {fr: gros fumeur, cost: {en-fr: -0.7}}
  checkup: {fr: contrôle médical, mainly: fr-en, cost: {fr-en: -0.7}}
  chicken sandwich: {fr: sandwich au poulet, cost: {en-fr: -0.7}}
  cholesterol level: {fr: taux de cholestérol, cost: {en-fr: -0.7}}
  Christmas shopping: {fr: achats de Noël, cost: {fr-en: -0.7}}
  compound fracture: {fr: fracture ouverte, cost: {en-fr: -0.7}}
  cookie: {fr: petit gâteau, mainly: fr-en, cost: {fr-en: -0.7}}
  cough syrup: {fr: sirop pour la toux, mainly: fr-en, cost: {fr-en: -0.7}}
  country estate: {fr: propriété à la campagne, cost: {en-fr: -0.7}}
  country life: {fr: vie à la campagne, cost: {en-fr: -0.7}}
  dentist's appointment: {fr: rendez-vous chez le dentiste, cost: {en-fr: -1.5}}
  direct sunlight: {fr: lumière directe du soleil, cost: {fr-en: -0.7}}
  doctor's appointment: {fr: rendez-vous chez le médecin, cost: {en-fr: -1.5}}
  dog trainer: [{fr: éducateur canin, cost: {fr-en: -0.7}}, {fr: dresseur de chiens, mainly: fr-en}]
  drinking buddy: {fr: compagnon de beuverie, cost: {fr-en: -0.7}}
  drinking problem: {fr: problème de boisson, mainly: fr-en, cost: {fr-en: -0.7}}
  dry dog food: {fr: croquettes, mainly: en-fr, cost: {en-fr: -0.7}}
  DVD player: {fr: lecteur de DVD, cost: {fr-en: -0.7}}
  eye shadow: {fr: ombre à paupières, cost: {fr-en: -0.7}}
  family register: {fr: livret de famille, cost: {fr-en: -0.7}}
  female friend: {fr: amie, mainly: en-fr, cost: {en-fr: -0.7}}
  fingernail: {fr: ongle des mains, mainly: fr-en, cost: {fr-en: -0.7}}
  first aid kit: {fr: trousse de premier secours, mainly: fr-en, cost: {fr-en: -0.7}}
  great ape: {fr: grand singe, cost: {fr-en: -0.7}}
  gum infection: {fr: infection des gencives, cost: {en-fr: -0.7}}
  hairstyle: {fr: style de coiffure, mainly: fr-en, cost: {fr-en: -0.7}}
  health benefit: {fr: bienfait pour la santé, cost: {en-fr: -0.7}}
  high-heeled shoe: {fr: chaussure à talons hauts, cost: {fr-en: -0.7}}
  hot tub: {fr: jacuzzi, cost: {en-fr: -0.7}}
  ice cream shop: {fr: glacier, mainly: en-fr, cost: {en-fr: -0.7}}
  identical twin: {fr: vrai jumeau, cost: {en-fr: -0.7}}
  interior design: {fr: décoration d'intérieur, cost: {fr-en: -0.7}}
  land animal: {fr: animal terrestre, cost: {en-fr: -0.7}}
  laser surgery: {fr: chirurgie au laser, cost: {en-fr: -0.7}}
  lightning bug: {fr: luciole, mainly: en-fr, cost: {en-fr: -0.7}}
  long distance relationship: {fr: relation à distance, cost: {en-fr: -0.7}}
  lower back: {fr: bas du dos, cost: {fr-en: -0.7}}
  male friend: {fr: ami, mainly: en-fr, cost: {en-fr: -0.7}}
  married life:
    - {fr: vie de femme mariée, mainly: fr-en, cost: {fr-en: -0.7}}
    - {fr: vie d'homme marié, mainly: fr-en, cost: {fr-en: -0.7}}
    - {fr: vie d'époux, mainly: fr-en, cost: {fr-en: -0.7}}
  medical attention: {fr: soins médicaux, mainly: en-fr, cost: {en-fr: -0.7}}
  medical supplies: {fr: fournitures médicales, cost: {en-fr: -0.7}}
  men's clothing: {fr: vêtements pour hommes, cost: {en-fr: -0.7}}
  mentally ill person:
    - {fr: malade mental, cost: {fr-en: -0.7}}
    - {fr: malade mentale, mainly: fr-en, cost: {fr-en: -0.7}}
  mouse pad: {fr: tapis de souris, cost: {fr-en: -0.7}}
  next room:
    - {fr: pièce d'à côté, cost: {fr-en: -0.7}}
    - {fr: chambre d'à côté, mainly: fr-en, cost: {fr-en: -0.7}}
  paper cup:
    - {fr: gobelet en carton, mainly: fr-en, cost: {fr-en: -0.7}}
    - {fr: gobelet en papier, mainly: fr-en, cost: {fr-en: -0.7}}
  phone ring: {fr: sonnerie de téléphone, cost: {fr-en: -0.7}}
  plastic cup: {fr: gobelet en plastique, cost: {en-fr: -0.7}}
  pork: {fr: viande de porc, mainly: fr-en, cost: {fr-en: -0.7}}
  racing pigeon: {fr: pigeon voyageur, cost: {en-fr: -0.7}}
  registered mail: {fr: courrier recommandé, cost: {en-fr: -0.7}}
  relative by marriage: {fr: parent par alliance, cost: {fr-en: -0.7}}
  rice paddy: {fr: rizière, mainly: en-fr, cost: {en-fr: -0.7}}
  roommate: {fr: compagnon de chambrée, mainly: fr-en, cost: {fr-en: -0.7}}
  salt water: {fr: eau salée, cost: {fr-en: -0.7}}
  screenplay: {fr: scénario, mainly: en-fr}
  secondhand smoke:
    - {fr: fumée passive, cost: {fr-en: -0.7}}
    - {fr: tabagisme passif, mainly: fr-en, cost: {fr-en: -0.7}}
  shopping list: {fr: liste des courses, mainly: fr-en, cost: {fr-en: -0.7}}
  show off: {fr: frimeur, cost: {en-fr: -1.5}}
  single room: {fr: chambre individuelle, mainly: fr-en}
  smoke alarm: {fr: détecteur de fumée, mainly: en-fr, cost: {en-fr: -0.7}}
  smooth talker: {fr: beau parleur, cost: {en-fr: -0.7}}
  soft drink: {fr: boisson non alcoolisée, mainly: fr-en}
  spare part: {fr: pièce détachée, mainly: fr-en, cost: {fr-en: -0.7}}
  stable door: {fr: porte de l'écurie, cost: {en-fr: -0.7}}
  sunlight: {fr: lumière solaire, mainly: fr-en, cost: {fr-en: -0.7}}
  table scraps: {fr: restes de table, cost: {en-fr: -0.7}}
  tablespoon: {fr: cuillerée à soupe, mainly: fr-en, cost: {fr-en: -0.7}}
  teaspoon: {fr: cuillerée à café, mainly: fr-en, cost: {fr-en: -0.7}}
  tire pressure: {fr: pression des pneus, cost: {en-fr: -0.7}}
  toe: {fr: doigt de pied, mainly: fr-en, cost: {fr-en: -0.7}}
  toilet flush: {fr: chasse d'eau, mainly: en-fr}
  tree house: {fr: maison dans les arbres, mainly: fr-en, cost: {fr-en: -0.7}}
  vanilla extract: {fr: extrait de vanille, cost: {fr-en: -0.7}}
  voice mail: {fr: messagerie vocale, mainly: en-fr, cost: {en-fr: -0.7}}
  waist size: {fr: tour de taille, cost: {fr-en: -0.7}}
  wedding announcement: {fr: faire-part de mariage, cost: {en-fr: -0.7}}
  wetsuit: {fr: combinaison de plongée, mainly: fr-en, cost: {fr-en: -0.7}}
  wild animal: {fr: animal sauvage, mainly: fr-en}
  windshield wiper: {fr: essuie-glace, mainly: en-fr, cost: {en-fr: -0.7}}
  women's clothing: {fr: vêtements pour femmes, cost: {en-fr: -0.7}}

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
  - en: "(x / medical_attention.n :number sg)"
    fr: "(x / soins_médicaux.n :number pl)"
    mainly: en-fr
    cost: -0.7
  - en: "(x / medical_attention.n :det mass :number sg)"
    fr: "(x / soins_médicaux.n :det indef :number pl)"
    mainly: en-fr
    cost: -0.7
  - en: "(x / change_of_clothes.n :number sg)"
    fr: "(x / vêtements_de_rechange.n :number pl)"
    mainly: en-fr
    cost: -0.7
