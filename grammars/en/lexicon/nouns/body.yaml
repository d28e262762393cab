# English nouns: body.
format: 1

nouns:
  ankle:
  arm:
  armpit:
  artery:
  ass:
  back: {cost: 1.5, generating cost: -1.5}
  backbone:
  beard:
  belly:
  belly button:
  bladder:
  blood: mass
  blood type:
  body:
  bone: count mass
  braid:
  brain:
  breast:
  breath: count mass
  bun:
  butt:
  buttock:
  cell:
  cheek:
  chest:
  chin:
  complexion:
  corpse:
  curl:
  dandruff: mass
  dimple:
  DNA: mass
  ear:
  elbow:
  eye:
  eyebrow:
  eyelash:
  eyelid:
  face:
  fart:
  finger:
  fingernail:
  fingertip:
  fist:
  flesh: mass
  foot:
  forearm:
  forefinger:
  forehead:
  freckle:
  gender:
  gene:
  gum: count mass
  gut:
  hair: mass
  hair (strand): {cost: 1}
  hand:
  head:
  heart:
  heel:
  hip:
  hormone:
  immune system:
  index finger:
  intestine:
  jaw:
  joint:
  kidney:
  knee:
  lap:
  leg:
  ligament:
  limb:
  lip:
  liver:
  lock of hair:
  lung:
  mouth:
  muscle: count mass
  mustache: {also: [moustache]}
  nail:
  nape:
  navel:
  neck:
  nipple:
  nose:
  nostril:
  organ:
  organism:
  palm:
  pee: {is: mass, cost: 1}
  penis:
  pimple:
  ponytail:
  poop: mass
  pulse:
  reflex:
  rib:
  saliva: mass
  scalp:
  scar:
  sex: count mass
  sexuality: mass
  shin:
  shit: count mass
  shoulder:
  skeleton:
  skin: count mass
  skull:
  smile:
  sperm: mass
  spine:
  stomach:
  tear:
  tendon:
  thigh:
  throat:
  thumb:
  toe:
  toenail:
  tongue:
  tonsil:
  tooth:
  torso:
  urine: mass
  uterus:
  vagina:
  vein:
  voice:
  waist:
  wisdom tooth:
  womb:
  wrinkle:
  wrist:
