# English nouns: music.
format: 1

nouns:
  accordion:
  album:
  audition:
  bagpipe:
  ballad:
  ballet: count mass
  band:
  banjo:
  bass:
  bassoon:
  beat: {cost: 1}
  blues: mass
  brass band:
  cassette:
  CD:
  cellist: human
  cello:
  choir:
  chord:
  chorus:
  clarinet:
  classical music: mass
  composer: human
  concerto:
  dancing: {is: mass, cost: 1}
  disk: {also: [disc]}
  DJ: human
  double bass:
  drum:
  drummer: human
  duet:
  flute:
  guitarist: human
  harmonica:
  harp:
  hit: {cost: 1, generating cost: -1}
  hymn:
  jazz: mass
  karaoke: mass
  melody:
  microphone:
  musical: {cost: 1}
  musical instrument:
  oboe:
  opera: count mass
  orchestra:
  pianist: human
  pop: {is: mass, cost: 1}
  quartet:
  rap: mass
  recital:
  record:
  recording:
  rock (music): {is: mass, cost: 1}
  saxophone:
  sheet music: mass
  singing: {is: mass, cost: 1}
  solo: {cost: 1}
  sonata:
  songwriter: human
  soprano: human
  soundtrack:
  symphony:
  tango:
  tape: count mass
  tempo:
  tenor: human
  trio:
  trombone:
  trumpet:
  tuba:
  tune:
  ukulele:
  violinist: human
  waltz:
