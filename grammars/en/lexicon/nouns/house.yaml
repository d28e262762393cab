# English nouns: house.
format: 1

nouns:
  air conditioner:
  air conditioning: mass
  alarm:
  alarm clock:
  ashtray:
  backyard: place
  balcony: place
  bathtub:
  bin:
  bookcase:
  bookshelf:
  broom:
  bulb:
  cabinet:
  can: {cost: 3}
  cellar: place
  chimney:
  comb:
  cradle:
  dining room: place
  dishwasher:
  doorbell:
  doorknob:
  dresser:
  faucet:
  fireplace:
  freezer:
  front door:
  frying pan:
  garbage: mass
  garbage can:
  handle:
  heater:
  heating: {is: mass, cost: 1}
  housework: mass
  jar:
  laundry: mass
  lid:
  light bulb:
  mailbox:
  mattress:
  microwave:
  mug:
  napkin:
  pane:
  patio: place
  pot:
  razor:
  remote: {cost: 1}
  remote control:
  restroom: place
  rubbish: mass
  shampoo: count mass
  shutter:
  sink:
  sponge:
  stool:
  stove:
  switch:
  tap:
  terrace: place
  toilet paper: mass
  toothbrush:
  toothpaste: mass
  trash: mass
  trash can:
  tray:
  tub:
  wardrobe:
  washing machine:
  windowpane:
