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
  café (lieu): {is: m place, cost: 0.5}
  campagne: f count mass place
  capitale: f place
  centre: m place
  château: m place
  chemin: m place
  cinéma: m place
  coin: m place
  côté: {is: m, also: [coté]}
  couvent: m place
  direction: f
  distance: f
  droite: f
  église: {is: f place, also: [Église]}
  endroit: m place
  entrée: {is: f place, cost: 0.5, generating cost: -0.5}
  est: {is: m, cost: 4, generating cost: -4}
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
  nord: {is: m, also: [Nord]}
  ouest: {is: m, also: [Ouest]}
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
  sortie: {is: f place, cost: 0.5, generating cost: -0.5}
  sud: {is: m, also: [Sud]}
  supermarché: m place
  théâtre: m place
  tour (bâtiment): {is: f place, cost: 0.5}
  village: m place
  ville: f place
  zone: f place
  zoo: m place
