# French nouns: town.
format: 1

nouns:
  adresse: f
  autoroute: f place
  banque: f place
  bar: m place
  bâtiment: m place
  bibliothèque: f place
  bord: m
  boulangerie: f place
  boutique: f place
  bureau de poste: m place
  café (lieu): {is: m place, cost: 1}
  campagne: f count mass place
  capitale: f place
  centre: m place
  château: m place
  chemin: m place
  cinéma: m place
  coin: m place
  côté: m
  couvent: m place
  direction: f
  distance: f
  droite: f
  église: f place
  endroit: m place
  entrée: {is: f place, cost: 1}
  est: {is: m, cost: 2}
  fond: m
  frontière: f place
  gauche: f
  hôpital: m place
  hôtel: m place
  immeuble: m place
  librairie: f place
  lieu: m place
  magasin: m place
  milieu: m
  musée: m place
  nord: m
  ouest: m
  parc: m place
  pays: m place
  pharmacie: f place
  piscine: f place
  place: f place count mass
  pont: m place
  prison: f place
  province: f place
  quartier: m place
  région: f place
  restaurant: m place
  route: f place
  rue: f place
  sommet: m
  sortie: {is: f place, cost: 1}
  sud: m
  supermarché: m place
  théâtre: m place
  tour (bâtiment): f place
  village: m place
  ville: f place
  zone: f place
  zoo: m place
