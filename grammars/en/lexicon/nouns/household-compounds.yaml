# English nouns: compounds of the home, food, dress and the body.
format: 1

nouns:
  adverse reaction:
  baby doll:
  barbecue party:
  beauty shop: place
  beer mug:
  belly dancer: human
  blank page:
  blank sheet:
  bowline:
  brothers and sisters: pl human
  brown rice: mass
  brush fire:
  cancer patient: human
  cancer research: mass
  car horn:
  cash machine:
  CD player:
  chain smoker: human
  chicken sandwich:
  cholesterol level:
  Christmas shopping: mass
  compound fracture:
  country estate: place
  country life: mass
  dentist's appointment:
  direct sunlight: mass
  doctor's appointment:
  dog trainer: human
  drinking buddy: human
  dry dog food: mass
  DVD player:
  eye shadow: mass
  family register:
  female friend: female human
  great ape: animal
  gum infection:
  health benefit:
  high-heeled shoe:
  hot tub:
  ice cream shop: place
  identical twin: human
  interior design: mass
  land animal: animal
  laser surgery: mass
  lightning bug: animal
  long distance relationship: {also: [long-distance relationship]}
  lower back:
  male friend: male human
  medical attention: mass
  medical supplies: pl
  men's clothing: mass
  mentally ill person: human
  mouse pad:
  next room: place
  phone ring:
  plastic cup:
  racing pigeon: animal
  registered mail: mass
  relative by marriage: {is: human, head: 1}
  rice paddy: place
  salt water: mass
  screenplay:
  secondhand smoke: mass
  show off: human
  smoke alarm:
  smooth talker: human
  stable door:
  table scraps: pl
  tire pressure: mass
  toilet flush:
  vanilla extract: count mass
  voice mail: mass
  waist size:
  wedding announcement:
  windshield wiper:
  women's clothing: mass
