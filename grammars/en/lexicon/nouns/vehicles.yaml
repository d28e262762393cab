# English nouns: vehicles.
format: 1

nouns:
  accelerator:
  airbag:
  aircraft:
  airship:
  anchor:
  back seat: {also: [backseat]}
  barge:
  blimp:
  bulldozer:
  bumper:
  buoy:
  cable car:
  canoe:
  car accident:
  caravan:
  carburetor:
  carriage:
  clutch: {cost: 1}
  cockpit:
  compartment:
  convertible: {cost: 1}
  crane:
  dashboard:
  deck:
  diesel: mass
  express: {cost: 2}
  express train:
  ferry:
  fire engine:
  fire truck:
  flat tire: {also: [flat tyre]}
  gear: count mass
  glider:
  glove compartment:
  handlebar:
  hood:
  horn:
  hot-air balloon:
  hull:
  ignition: mass
  jeep:
  jet:
  kayak:
  kerosene: mass
  license plate:
  life jacket:
  lifeboat:
  limo:
  limousine:
  liner:
  locomotive:
  mast:
  moped:
  motorbike:
  mountain bike:
  oar:
  paddle:
  pedal:
  pickup:
  pickup truck:
  propeller:
  radiator:
  rail:
  rearview mirror:
  rowboat:
  rudder:
  sailboat:
  scooter:
  sedan:
  snowmobile:
  spare part:
  spare tire:
  sports car:
  streetcar:
  tanker:
  tow truck:
  traffic accident:
  tram:
  tricycle:
  unicycle:
  used car:
  vessel:
  wagon:
  wiper:
  yacht:
