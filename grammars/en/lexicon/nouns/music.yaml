# English nouns: music.
format: 1

nouns:
  album:
  ballet: count mass
  band:
  CD:
  cello:
  composer: human
  dancing: {is: mass, cost: 1}
  disk: {also: [disc]}
  drum:
  drummer: human
  flute:
  guitarist: human
  jazz: mass
  melody:
  microphone:
  opera: count mass
  orchestra:
  pianist: human
  record:
  recording:
  rock (music): {is: mass, cost: 1}
  saxophone:
  singing: {is: mass, cost: 1}
  symphony:
  tango:
  tape:
  trombone:
  trumpet:
  tune:
