# French nouns: rooms.
format: 1

nouns:
  alarme incendie: f
  animalerie: f place
  appareil à air conditionné: m
  appareil ménager: {is: m, head: 1 2}
  armoire à pharmacie: f
  autocuiseur: m
  banc public: {is: m, head: 1 2}
  baquet: m
  barreau: m
  bâtiment scolaire: {is: m place, head: 1 2}
  bijouterie: f place
  boîte à biscuits: f
  boîte en carton: f
  bourg: m place
  bourgade: f place
  boutique de souvenirs: f place
  bricolage: m mass
  buanderie: f place
  cabane dans les arbres: f place
  cabine d'essayage: f place
  caisse à outils: f
  centrale nucléaire: {is: f place, head: 1 2}
  chaîne de télé: f
  chaîne de télévision: f
  chaise de jardin: f
  chaise longue: {is: f, head: 1 2}
  chambre à coucher: f place
  chambre d'invités: f place
  chambre double: {is: f place, head: 1 2}
  chambre simple: {is: f place, head: 1 2}
  chasse d'eau: f
  chauffage central: {is: m mass, head: 1 2}
  coin de la rue: m place
  colonie de vacances: f place
  confiserie: f place
  coupure d'électricité: f
  coupure de courant: f
  dernier étage: {is: m, head: 1 2}
  divan: m
  douve: f
  eau courante: {is: f mass, head: 1 2}
  édifice: m
  escalier de secours: m
  étagère du haut: f
  facture d'électricité: f
  frigidaire: m
  galerie commerciale: {is: f place, head: 1 2}
  galerie marchande: {is: f place, head: 1 2}
  garde-robe: {is: f, head: 2}
  gare routière: {is: f place, head: 1 2}
  grillage: m
  institut de beauté: m place
  issue de secours: f
  lieu de culte: m place
  lit de mort: m
  lit double: {is: m, head: 1 2}
  lit superposé: {is: m, head: 1 2}
  magasin de bonbons: m place
  magasin de jouets: m place
  magasin de vêtements: m place
  maison de campagne: f place
  marmite: f
  muraille: f
  palier: m
  palissade: f
  panne d'électricité: f
  parc à thème: m place
  paroi: f
  patère: f
  penderie: f
  pèse-personne: {is: m, head: 2}
  poignée de porte: f
  porte de devant: f
  premier rang: {is: m, head: 1 2}
  presse-papiers: m
  rue à sens unique: f place
  rue principale: {is: f place, head: 1 2}
  sac à provisions: m
  sac poubelle: m
  salle d'opération: f place
  salle d'urgence: f
  salle de concert: f place
  salle de conférence: f place
  salle de lecture: f place
  salle de réunion: f place
  salle des professeurs: f place
  salon de beauté: m place
  salon de thé: m place
  savonnette: f
  service à thé: m
  serviette de bain: f
  serviette de table: f
  serviette en papier: f
  station de métro: f place
  station de radio: f
  station de ski: f place
  tâche ménagère: {is: f, head: 1 2}
  tasse à café: f
  tiroir du bas: m
  tiroir du haut: m
  toilettes pour dames: f pl
  toilettes pour hommes: f pl
  tondeuse à gazon: f
  trousseau de clés: m
  ville portuaire: {is: f place, head: 1 2}
  voisin d'à côté: m human
  zone non-fumeurs: f place
