# English and French nouns: town.
format: 1

nouns:
  address: adresse
  bakery: boulangerie
  bank: banque
  bar: bar
  bookstore: librairie
  border: frontière
  bottom: fond
  bridge: pont
  building: bâtiment, immeuble
  cafe: café lieu
  capital: capitale
  castle: château
  center: centre
  church: église
  cinema: cinéma
  city, town: ville
  convent: couvent
  corner: coin
  country: pays
  countryside, campaign: campagne
  direction: direction
  distance: distance
  east: est
  edge: bord
  entrance: entrée
  exit: sortie
  highway: autoroute
  hospital: hôpital
  hotel: hôtel
  left: gauche
  library: bibliothèque
  middle: milieu
  museum: musée
  neighborhood: quartier, voisinage
  north: nord
  park: parc
  path: chemin
  pharmacy: pharmacie
  place: endroit, lieu, place
  post office: bureau de poste
  prison, jail: prison
  province: province
  region, area: région, zone
  restaurant: restaurant
  right side: droite
  road: route
  side: côté
  south: sud
  store, shop: magasin, boutique
  street: rue
  supermarket: supermarché
  swimming pool, pool: piscine
  theater: théâtre
  top: sommet
  tower: tour bâtiment
  village: village
  west: ouest
  zoo: zoo
