# English nouns: technology.
format: 1

nouns:
  battery:
  camera:
  cell phone: {also: [cellphone]}
  code:
  computer:
  data: mass
  device:
  electricity: mass
  email: {is: count mass, also: [e-mail]}
  energy: mass
  engine:
  file:
  folder:
  internet:
  keyboard:
  link:
  machine:
  motor:
  network:
  option:
  password:
  phone:
  printer:
  program: {also: [programme]}
  radio:
  robot:
  screen:
  server:
  site:
  software: mass
  system:
  technology: count mass
  telephone:
  television: count mass
  TV: count mass
  video:
  website:
