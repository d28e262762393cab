# English nouns: compounds for everyday objects, food and animals.
format: 1

nouns:
  action figure:
  address book:
  appointment book:
  baby carriage:
  banana peel:
  bird of prey: {is: animal, head: 1}
  bird song:
  book bag:
  book worm: human
  bottled water: mass
  bottom shelf:
  broom stick:
  button battery:
  canvas bag:
  car radio:
  cell number:
  chicken breast:
  city map:
  coal scuttle:
  coffee bean:
  color film:
  compost heap:
  crash helmet:
  designer garment:
  dog biscuit:
  dog house:
  drug allergy:
  fax machine:
  frog leg:
  full-length mirror:
  gift card:
  gift certificate:
  granulated sugar: mass
  guest bedroom: place
  hiking boot:
  ice bucket:
  ice tea: count mass
  inline skate:
  jump rope:
  jumper cable:
  kidney stone:
  land mine:
  log cabin: place
  mail box:
  migraine headache:
  mole hill:
  music box:
  ocean floor: place
  passenger seat:
  pin number: {also: [PIN number]}
  pound cake:
  pullover sweater:
  rising sun:
  rose bush:
  rose tree:
  salad fork:
  sandbank: place
  sandy beach: place
  setting sun:
  sewing basket:
  shard of glass: {head: 1}
  shoe rack:
  spaghetti sauce: count mass
  steam locomotive:
  street lamp:
  subway map:
  tax form:
  tea cup:
  telephone book:
  telephone card:
  telephone directory:
  telephone pole:
  tiny appetite:
  tissue paper: mass
  toy soldier:
  typhoid fever: mass
  whale shark: animal
  window pane:
  wooden leg:
