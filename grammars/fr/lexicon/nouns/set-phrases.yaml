# French nouns: set phrases of everyday life.
format: 1

nouns:
  âge mûr: {is: m mass, head: 1 2}
  aire de restauration: f
  alerte météo: f
  appareil de chauffage: m
  appareil de photo: m
  appel en PCV: m
  appel interurbain: {is: m, head: 1 2}
  autobus scolaire: {is: m, head: 1 2}
  avocat de la défense: m human
  bain de soleil: m count
  bénéfice du doute: m
  boîte à chaussures: f
  boîte à idées: f
  boîte à lettres: f
  bonne action: {is: f, head: 1 2}
  bonne résolution: {is: f, head: 1 2}
  bonnes manières: f pl
  braquage de banque: m
  braqueur de banque: m human
  bureau des douanes: m
  bureau des renseignements: m
  cadeau de Noël: m
  cage à oiseaux: f
  carte à jouer: f
  carte d'anniversaire: f
  carte de Noël: f
  centre de l'attention: m
  changement de décor: m
  chanson d'amour: f
  chanson folklorique: {is: f, head: 1 2}
  chant de Noël: m
  chemin du retour: m
  cor d'harmonie: m
  couche de peinture: f
  coupure de presse: f
  cour suprême: {is: f, head: 1 2}
  courant d'air: m
  crise de colère: f
  demande en mariage: f
  dernier recours: {is: m, head: 1 2}
  deuxième chance: {is: f, head: 1 2}
  deuxième prénom: {is: m, head: 1 2}
  différence d'âge: f
  distance de marche: f count mass
  éclat de rire: m
  élément d'information: m
  empreinte de pas: f
  équipe de natation: f
  erreur de calcul: f
  espèce humaine: {is: f, head: 1 2}
  études supérieures: f pl
  étudiant étranger: {is: m human, head: 1 2}
  expérience professionnelle: {is: f mass, head: 1 2}
  facture de gaz: f
  facture de téléphone: f
  faux nom: {is: m, head: 1 2}
  faux numéro: {is: m, head: 1 2}
  fiche de lecture: f
  fin heureuse: {is: f, head: 1 2}
  gaspillage d'argent: m
  groupe de jazz: m
  groupe de musique: m
  groupe de rock: m
  horaire des bus: m
  horaire des trains: m
  hymne national: {is: m, head: 1 2}
  jet de pierre: m
  jeu d'enfant: m
  jeu de hasard: m
  jeu de plateau: m
  joueur d'échecs: m human
  jour de chance: m
  jour de pluie: m
  jour de repos: m
  jour du mariage: m
  lime à ongles: f
  limite d'âge: f
  limite de temps: f
  liste d'attente: f
  liste de choses à faire: f
  liste de souhaits: f
  liste des choses à faire: f
  liste des invités: f
  longueur d'avance: f
  machine à voyager dans le temps: f
  maison de poupée: f
  manque de respect: m mass
  mariage homosexuel: {is: m count mass, head: 1 2}
  masque à gaz: m
  mauvaise habitude: {is: f, head: 1 2}
  meilleurs vœux: m pl
  montre de poche: f
  musique country: f mass
  musique pop: f mass
  nature humaine: {is: f mass, head: 1 2}
  nom complet: {is: m, head: 1 2}
  nom d'emprunt: m
  nouveau départ: {is: m, head: 1 2}
  objets trouvés: m pl
  observation des oiseaux: f mass
  parc de stationnement: m
  partie d'échecs: f
  patin à glace: m
  patin à roulettes: m
  patinage sur glace: m mass
  pays anglophone: {is: m place, head: 1 2}
  pays en voie de développement: m place
  pays natal: {is: m place, head: 1 2}
  pelle à neige: f
  perche à selfie: f
  perte de mémoire: f count mass
  perte de sang: f count mass
  petit orteil: {is: m, head: 1 2}
  pièce d'échecs: f
  pieux mensonge: {is: m, head: 1 2}
  planche à roulettes: f
  planche à voile: f mass
  plongée sous-marine: {is: f mass, head: 1 2}
  pneu dégonflé: {is: m, head: 1 2}
  point d'exclamation: m
  point de départ: m
  point faible: {is: m, head: 1 2}
  point fort: {is: m, head: 1 2}
  porte arrière: f
  prêt bancaire: {is: m, head: 1 2}
  prêt étudiant: m
  prise de bec: f
  prix du bus: m
  prix du taxi: m
  rayon de soleil: m
  réduction étudiant: f
  règle d'or: f
  remise étudiant: f
  rendez-vous amoureux: {is: m, head: 1 2}
  rendez-vous galant: {is: m, head: 1 2}
  repas de midi: m
  repas du soir: m
  réserve de nourriture: f
  réveil téléphonique: {is: m, head: 1 2}
  roue arrière: f
  roue avant: f
  sac en papier: m
  sale tour: {is: m, head: 1 2}
  salve d'applaudissements: f
  seconde chance: {is: f, head: 1 2}
  sens de l'orientation: m
  sens des responsabilités: m
  sens du devoir: m
  siège des toilettes: m
  sixième sens: {is: m, head: 1 2}
  sortie de derrière: f
  soupir de soulagement: m
  sport d'hiver: m
  sujet de plaisanterie: m
  téléphone public: {is: m, head: 1 2}
  terrain d'entente: m count mass
  terrain de stationnement: m
  tiroir à chaussettes: m
  touche finale: {is: f, head: 1 2}
  trace de pas: f
  traitement de faveur: m mass
  tranquillité d'esprit: f mass
  travail acharné: {is: m mass, head: 1 2}
  vacances de Noël: f pl
  vêtements de rechange: m pl
  vie amoureuse: {is: f, head: 1 2}
  vie animale: {is: f mass, head: 1 2}
  vie citadine: {is: f mass, head: 1 2}
  vrai nom: {is: m, head: 1 2}
  vraie vie: {is: f mass, head: 1 2}
