# English and French nouns: town.
format: 1

nouns:
  address: adresse
  bakery: boulangerie
  bank: banque
  bar: bar, barre
  bookstore, bookshop: librairie
  border: frontière
  bottom: fond, bas
  bridge, deck: pont
  building: bâtiment, immeuble
  cafe, coffee shop: café lieu
  capital: capitale
  castle: château
  center: centre
  church: église
  cinema, movie theater: cinéma
  city: ville, cité
  convent: couvent
  corner: coin
  country: pays
  countryside, campaign: campagne
  direction: direction
  distance: distance
  east: est
  edge, brink, verge: bord
  entrance: entrée
  exit, outing: sortie
  highway, freeway, expressway, motorway: autoroute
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
  pharmacy, drugstore: pharmacie
  place: endroit, lieu, place
  post office: [bureau de poste, {fr: poste courrier, cost: {fr-en: 1}}]
  prison, jail: prison
  province: province
  region, area: région, zone
  restaurant, diner: restaurant
  right side: droite
  road: route
  side: côté
  south: sud
  store, shop: magasin, boutique
  street: rue
  supermarket: supermarché
  swimming pool, pool: piscine
  theater: théâtre
  top: sommet, haut, dessus
  tower: tour bâtiment
  town: {fr: ville, cost: {fr-en: 1}}
  village: village
  west: ouest
  zoo: zoo
