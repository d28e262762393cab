# English nouns: town.
format: 1

nouns:
  address:
  area: place
  bakery: place
  bank: place
  bar: place
  bookstore: place
  border: place
  bottom:
  bridge: place
  building: place
  cafe: {is: place, also: [café]}
  capital: place
  castle: place
  center: {is: place, also: [centre]}
  church: place count mass
  cinema: place
  city: place
  convent: place
  corner: place
  country: place
  countryside: mass place
  direction:
  distance: count mass
  east:
  edge:
  entrance: place
  exit: place
  highway: place
  hospital: place
  hotel: place
  jail: place count mass
  left: {cost: 1.5, generating cost: -1.5}
  library: place
  middle:
  museum: place
  neighborhood: {is: place, also: [neighbourhood]}
  north:
  park: place
  path: place
  pharmacy: place
  place: place
  pool: place
  post office: place
  prison: place count mass
  province: place
  region: place
  restaurant: place
  right (side): {cost: 1.5, generating cost: -1.5}
  road: place
  shop: place
  side:
  south:
  store: place
  street: place
  supermarket: place
  swimming pool: place
  theater: {is: place, also: [theatre]}
  top:
  tower: place
  town: place count mass
  village: place
  west: {also: [West]}
  zoo: place
