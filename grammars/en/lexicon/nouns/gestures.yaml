# English nouns: gestures.
format: 1

nouns:
  appetite: count mass
  applause: mass sg
  bite:
  breathing: {is: mass, cost: 1}
  caress:
  cheer: {cost: 1}
  dive: {cost: 1}
  drive: {cost: 2, generating cost: -2}
  embrace: {cost: 1}
  eyesight: count mass
  footprint:
  footstep:
  frown:
  gaze:
  gesture:
  glance:
  grimace:
  grin:
  grip:
  groan:
  haircut: {also: [hair cut]}
  hairstyle:
  handshake:
  hearing: {is: count mass, cost: 1}
  heartbeat:
  helping hand:
  hiccup:
  hug:
  jump: {cost: 1}
  kick:
  kiss:
  knock: {cost: 1, generating cost: -1}
  laugh: {cost: 0.5, generating cost: -0.5}
  laughter: mass sg
  leap:
  lift: {cost: 1}
  look: {cost: 0.5, generating cost: -0.5}
  massage:
  moan:
  motion: count mass
  mouthful:
  nap:
  nod:
  ovation:
  pace:
  pose:
  posture:
  puff:
  punch:
  push: {cost: 1}
  push-up:
  rhythm:
  run: {cost: 2}
  scratch:
  shave: {cost: 2}
  shrug:
  sigh:
  sight: count mass
  sip:
  slap:
  sneeze:
  snore:
  snoring: {is: mass, cost: 1}
  sob:
  somersault:
  spanking: {cost: 1}
  sting: {cost: 1}
  suntan:
  sweat: mass
  swim: {cost: 2}
  tan:
  tattoo:
  throw: {cost: 1}
  wink:
  yawn:
