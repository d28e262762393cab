# English nouns: rooms.
format: 1

nouns:
  bar of soap:
  bath towel:
  bathroom scale:
  beauty parlor: place
  beauty salon: place
  bottom drawer:
  bunch of keys:
  bunk bed:
  bus station: place
  candy store: place
  capital city: place
  cardboard box:
  central heating: mass
  changing room: place
  city center: place
  clothing store: place
  coat hook:
  coffee cup:
  concert hall: place
  conference room: place
  cookie jar:
  country house: place
  deathbed:
  deck chair:
  do-it-yourself: mass
  door handle:
  double bed:
  double room: place
  dressing room: place
  electric bill:
  electricity bill:
  file cabinet:
  filing cabinet:
  fire alarm:
  fire escape:
  fire hydrant:
  fitting room: place
  flower shop:
  flush: {cost: 2}
  front row:
  front yard:
  garbage bag:
  gift shop: place
  household appliance:
  household chore:
  jail cell: place
  jewelry store: place
  ladies' room:
  laundry room: place
  lawn chair:
  light switch:
  main street: place
  medicine cabinet:
  meeting room: place
  men's room:
  moat:
  next door neighbor: human
  next-door neighbor: human
  non-smoking area: place
  non-smoking section: place
  nuclear plant: place
  nuclear power plant: place
  one-way street: place
  operating room: place
  paper napkin:
  paperweight:
  park bench:
  pet shop: place
  pet store: place
  place of worship: place
  port city: place
  port town: place
  power cut:
  power failure:
  power outage:
  prison cell: place
  radio station:
  reading room: place
  rooftop:
  running water: mass
  school building: place
  shopping bag:
  single room: place
  ski resort: place
  small town: place
  souvenir shop: place
  staff room: place
  street corner: place
  subway station: place
  summer camp: place
  tea set:
  teachers' room: place
  tearoom: place
  telephone booth:
  television channel:
  television station:
  theme park: place
  top drawer:
  top floor:
  top shelf:
  town center: place
  toy store: place
  trash bag:
  tree house: place
  TV channel:
  TV station:
