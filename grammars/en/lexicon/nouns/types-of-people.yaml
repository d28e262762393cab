# English nouns: kinds of people, kindly and unkindly named.
format: 1

nouns:
  adolescent: human
  bad loser: human
  biochemist: human
  chosen one: human
  crusader: human
  customs official: human
  debtor: human
  deity: human
  dependent child: human
  editor in chief: {is: human, head: 1}
  educator: human
  escaped convict: human
  escaped criminal: human
  escaped prisoner: human
  fella: human
  feller: human
  flunkey: {is: human, also: [flunky]}
  frat boy: human
  freelancer: human
  freeloader: human
  Freemason: human
  gal: human
  good loser: human
  heroin addict: human
  holder: human
  homeroom teacher: human
  hunk: human
  hypochondriac: human
  Inca: human
  late riser: human
  lowlife: human
  miller: human
  neurosurgeon: human
  next of kin: sg human
  nobleman: human
  non-native speaker: human
  Norman: human
  nudist: human
  nutcase: human
  patrolman: human
  piano tuner: human
  pop star: human
  public speaker: human
  quarterback: human
  registered voter: human
  rock star: human
  salesgirl: human
  scholarship student: human
  self-made man: human
  sore loser: human
  superintendent: human
  tease (person): {is: human, cost: 1.5}
  window cleaner: human
