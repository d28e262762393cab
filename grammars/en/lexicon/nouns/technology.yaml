# English nouns: technology.
format: 1

nouns:
  algorithm:
  android:
  answering machine:
  antenna:
  app:
  appliance:
  attachment:
  backup:
  battery:
  binoculars: pl
  browser:
  byte: unit
  camera:
  cell phone: {also: [cellphone]}
  charger:
  chip:
  circuit:
  code:
  compass:
  computer:
  console:
  copier:
  cursor:
  data: mass sg
  database:
  detector:
  device:
  dial: {cost: 1}
  download: {cost: 1}
  drone:
  earphone:
  electricity: mass
  email: {is: count mass, also: [e-mail]}
  email address: {also: [e-mail address]}
  energy: mass
  engine:
  extension cord:
  fax:
  file:
  filter:
  flash drive:
  folder:
  font:
  format:
  forum:
  gadget:
  gauge:
  generator:
  GPS:
  hard disk:
  hard drive:
  hardware: mass
  headphones: pl
  home page: {also: [homepage]}
  icon:
  inbox:
  info: mass
  interface:
  internet:
  iPad:
  iPhone:
  iPod:
  keyboard:
  landline:
  link:
  loudspeaker:
  machine:
  machinery: mass sg
  magnifying glass:
  mobile: {cost: 1}
  mobile phone:
  modem:
  monitor:
  motor:
  network:
  operating system:
  option:
  outlet:
  parameter:
  password:
  PC:
  phone:
  phone booth:
  photocopier:
  pixel: unit
  plug:
  post: {cost: 1, generating cost: -1}
  printer:
  processor:
  program: {also: [programme]}
  programming: {is: mass, cost: 1}
  programming language:
  projector:
  pump:
  radio: count mass
  record player:
  robot:
  router:
  scanner:
  screen:
  search engine:
  sensor:
  server:
  setting: {cost: 1, generating cost: -1}
  short circuit:
  site:
  smartphone:
  social network:
  socket:
  software: mass sg
  solar panel:
  spam: mass
  spotlight:
  spreadsheet:
  stereo:
  stopwatch:
  system:
  tape recorder:
  technology: count mass
  telegraph:
  telephone:
  television: count mass
  television set:
  thermostat:
  timer:
  tripod:
  TV: count mass
  TV set:
  USB stick:
  username:
  valve:
  VCR:
  video: count mass
  video game:
  web page:
  webcam:
  website: {also: [web site]}
  wifi: {is: mass, also: [Wi-Fi, wi-fi, WiFi]}
