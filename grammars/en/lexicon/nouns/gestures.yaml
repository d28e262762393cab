# English nouns: gestures.
format: 1

nouns:
  appetite: count mass
  applause: mass
  bite:
  breathing: {is: mass, cost: 1}
  eyesight: count mass
  gaze:
  gesture:
  glance:
  haircut:
  hairstyle:
  handshake:
  hearing: {is: count mass, cost: 1}
  helping hand:
  hiccup:
  hug:
  jump:
  kick:
  kiss:
  laugh: {cost: 1}
  laughter: mass
  look: {cost: 1}
  massage:
  nap:
  pace:
  punch:
  rhythm:
  sigh:
  sight: count mass
  sip:
  sob:
  sting:
  sweat: mass
  tattoo:
  wink:
