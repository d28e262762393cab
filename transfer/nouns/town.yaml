# English and French nouns: town.
format: 1

nouns:
  address: adresse
  area:
    - zone
    - {fr: région, cost: {fr-en: 1}}
    - {fr: quartier, cost: {fr-en: 2}}
    - {fr: domaine, cost: {fr-en: 2}}
    - superficie
  bakery: boulangerie
  bank: banque, rive
  bar: [bar, barre, {fr: barreau, mainly: fr-en}]
  bookstore, bookshop: librairie
  border: frontière
  bottom: fond, bas
  bridge: [pont, {fr: bridge, mainly: fr-en}]
  brink, verge: {fr: bord, cost: {fr-en: 1}}
  building: [bâtiment, immeuble, {fr: édifice, mainly: fr-en}]
  cafe, coffee shop: café lieu
  capital: capitale
  castle: château
  center: centre
  church: église
  cinema: {fr: cinéma, cost: {fr-en: 1}}
  city: ville, cité
  convent: couvent
  corner: coin
  country:
    - pays
    - {fr: campagne, cost: {fr-en: 2}}
    - fr: campagne
      if_fr: "(p / à.prep :ARG2 x)"
      mainly: fr-en
      cost: -1
  countryside, campaign: campagne
  deck: {fr: pont, cost: {fr-en: 1}}
  direction: [direction, orientation, {fr: sens, cost: {fr-en: 2}}]
  distance: distance
  east: est
  edge: [bord, {fr: tranchant, mainly: fr-en}, {fr: lisière, mainly: fr-en}]
  entrance: entrée
  exit, outing: sortie
  highway, freeway, expressway, motorway: autoroute
  hospital: hôpital
  hotel: hôtel
  left: gauche
  library: bibliothèque
  middle: milieu
  movie theater: cinéma
  museum: musée
  neighborhood: quartier, voisinage
  north: nord
  park: parc
  path: chemin
  pharmacy, drugstore: pharmacie
  place: endroit, lieu, place
  pool, swimming pool: piscine
  post office: [bureau de poste, {fr: poste courrier, cost: {fr-en: 1}}]
  prison, jail: prison
  province: province
  region: [région, {fr: zone, cost: {fr-en: 1}}]
  restaurant: restaurant, resto
  right side: droite
  road: route
  shop: [{fr: magasin, cost: {fr-en: 1}}, boutique]
  side: [côté, face, flanc, {fr: camp, cost: {fr-en: 1}}]
  south: sud
  store: [magasin, {fr: boutique, cost: {fr-en: 1}}]
  street: rue
  supermarket: supermarché
  theater: théâtre
  top: sommet, haut, dessus
  tower: tour bâtiment
  town: {fr: ville, cost: {fr-en: 1}}
  village: village
  west: ouest
  zoo: zoo
