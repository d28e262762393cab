# English and French nouns: trades.
format: 1

nouns:
  administrator: administrateur, administratrice
  analyst: analyste
  announcer, presenter: présentateur, présentatrice
  anthropologist: anthropologue
  associate: associé, associée
  astronaut: astronaute
  astronomer: astronome
  aviator: aviateur, aviatrice
  blacksmith: forgeron
  bookseller: libraire
  bricklayer, mason: maçon
  broker: courtier, courtière
  builder, contractor: [{fr: entrepreneur, cost: {fr-en: 1}}, entrepreneuse, constructeur]
  bus driver: [chauffeur de bus, {fr: conducteur de bus, mainly: fr-en}]
  businesswoman: femme d'affaires
  butler: majordome
  cameraman: caméraman
  cashier: caissier, caissière
  CEO: PDG
  chairperson: [{fr: président, cost: {fr-en: 2}}, {fr: présidente, cost: {fr-en: 1}}]
  chauffeur: {fr: chauffeur, cost: {fr-en: 1}}
  chemist: chimiste
  civil servant, official: fonctionnaire
  cleaner: {fr: femme de ménage, cost: {fr-en: 2}}
  cleaning lady: femme de ménage
  collaborator: collaborateur, collaboratrice
  conductor: chef d'orchestre, contrôleur, contrôleuse
  consultant: consultant, consultante
  courier: coursier, livreur, livreuse
  cowboy: cow-boy
  craftsman, artisan: artisan
  customs officer: douanier, douanière
  deputy: adjoint, adjointe
  designer: [{fr: créateur, cost: {fr-en: 1}}, designer, styliste]
  developer: développeur, développeuse
  doorman: portier
  dressmaker: couturier, couturière
  economist: économiste
  entrepreneur: entrepreneur
  fishmonger: poissonnier, poissonnière
  flight attendant, stewardess: hôtesse de l'air
  fortune teller, psychic: voyant, voyante, médium
  geologist: géologue
  grocer: épicier, épicière
  historian: historien, historienne
  housekeeper: [gouvernante, {fr: femme de ménage, cost: {fr-en: 1}}]
  inspector: [inspecteur, {fr: inspectrice, cost: {fr-en: 1}}]
  instructor: moniteur, monitrice, instructeur, instructrice
  intern, trainee: stagiaire
  investigator: enquêteur, enquêtrice
  investor: investisseur
  janitor, caretaker: concierge
  jeweler: bijoutier, bijoutière
  keeper: [{fr: gardien, cost: {fr-en: 3}}, {fr: gardienne, cost: {fr-en: 1}}]
  laborer, workman: [{fr: ouvrier, cost: {fr-en: 1}}, ouvrière]
  librarian: bibliothécaire
  lifeguard: [maître-nageur, {fr: sauveteur, cost: {fr-en: 1}}]
  linguist: linguiste
  locksmith: serrurier
  lumberjack: bûcheron
  manufacturer, maker: fabricant
  mathematician: mathématicien, mathématicienne
  merchant, dealer: marchand, marchande
  milkman: laitier
  miner: {fr: mineur, cost: {fr-en: 1}}
  navigator: navigateur, navigatrice
  notary: notaire
  office worker: employé de bureau
  operator: opérateur, opératrice
  pastry chef: pâtissier, pâtissière
  philosopher: philosophe
  policewoman: policière
  porter: porteur, porteuse
  potter: potier, potière
  producer: producteur, productrice
  real estate agent: agent immobilier
  receptionist: réceptionniste
  rescuer: sauveteur
  researcher: chercheur, chercheuse
  salesperson, saleswoman: [{fr: vendeuse, cost: {fr-en: 1}}, {fr: vendeur, cost: {fr-en: 2}}]
  scholar: érudit, érudite, savant
  security guard: agent de sécurité, vigile
  shareholder: actionnaire
  shepherd: berger, bergère
  shoemaker: cordonnier
  shopkeeper, trader: commerçant, commerçante
  social worker: assistant social, assistante sociale
  spokesperson, spokesman: porte-parole
  steward: steward
  supplier, provider: fournisseur
  tailor: tailleur
  taxi driver, cab driver: chauffeur de taxi
  technician: technicien, technicienne
  truck driver: [routier, camionneur, {fr: chauffeur de camion, mainly: fr-en}]
  typist: dactylo
  undertaker: croque-mort
  watchman: [{fr: gardien, cost: {fr-en: 1}}, gardienne]
  welder: soudeur, soudeuse
