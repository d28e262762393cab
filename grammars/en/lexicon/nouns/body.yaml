# English nouns: body.
format: 1

nouns:
  ankle:
  arm:
  back:
  beard:
  belly:
  blood: mass
  body:
  bone:
  brain:
  breast:
  breath: count mass
  cell:
  cheek:
  chest:
  chin:
  corpse:
  ear:
  elbow:
  eye:
  eyebrow:
  face:
  finger:
  fingernail:
  fist:
  flesh: mass
  foot:
  forehead:
  hair: mass
  hand:
  head:
  heart:
  heel:
  jaw:
  kidney:
  knee:
  leg:
  lip:
  liver:
  lung:
  mouth:
  muscle: count mass
  mustache: {also: [moustache]}
  nail:
  neck:
  nose:
  organ:
  pulse:
  scar:
  shoulder:
  skeleton:
  skin: count mass
  skull:
  smile:
  stomach:
  tear:
  throat:
  thumb:
  toe:
  tongue:
  tooth:
  vein:
  voice:
  waist:
  wrist:
