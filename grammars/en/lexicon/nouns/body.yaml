# English nouns: body.
format: 1

nouns:
  ankle:
  arm:
  back:
  beard:
  blood: mass
  body:
  bone:
  brain:
  breath: count mass
  cheek:
  chest:
  ear:
  eye:
  face:
  finger:
  foot:
  hair: mass
  hand:
  head:
  heart:
  knee:
  leg:
  lip:
  mouth:
  neck:
  nose:
  shoulder:
  skin: count mass
  smile:
  stomach:
  tear:
  throat:
  thumb:
  toe:
  tongue:
  tooth:
  voice:
