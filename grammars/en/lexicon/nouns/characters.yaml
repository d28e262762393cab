# English nouns: characters.
format: 1

nouns:
  alcoholic: {is: human, cost: 1}
  asshole: human
  barbarian: human
  bastard: human
  big shot: human
  bigot: human
  bitch: female human
  bookworm: human
  brat: human
  brute: human
  buff: human
  bully: human
  cannibal: human
  charmer: human
  chatterbox: human
  cheat: {is: human, cost: 1}
  cheater: human
  copycat: human
  creep: {is: human, cost: 1}
  crybaby: human
  daredevil: human
  daydreamer: human
  drinker: human
  dummy: human
  early bird: human
  early riser: human
  eater: human
  enthusiast: human
  extrovert: human
  fanatic: human
  freak: human
  gambler: human
  geek: human
  glutton: human
  gourmet: human
  grouch: human
  hermit: human
  honey (darling): {is: human, cost: 1}
  hoodlum: human
  hypocrite: human
  idealist: human
  imbecile: human
  impostor: {is: human, also: [imposter]}
  intellectual: {is: human, cost: 1}
  introvert: human
  joker: human
  klutz: human
  know-it-all: human
  lazybones: {is: human, like: sheep}
  loner: human
  lunatic: human
  maniac: human
  masochist: human
  miser: human
  nerd: human
  night owl: human
  novice: human
  nuisance:
  optimist: human
  pervert: human
  pessimist: human
  pro: human
  prodigy: human
  professional: {is: human, cost: 1}
  prude: human
  psychopath: human
  purist: human
  quitter: human
  racist: {is: human, cost: 1}
  rascal: human
  realist: human
  romantic: {is: human, cost: 2}
  rookie: human
  savage: {is: human, cost: 1}
  scoundrel: human
  skeptic: {is: human, also: [sceptic]}
  slacker: human
  sleeper: human
  sleepwalker: human
  slob: human
  snitch: human
  snob: human
  sucker: human
  sweetie: human
  talker: human
  tattletale: human
  thinker: human
  thug: human
  troublemaker: human
  tyrant: human
  underdog: human
  villain: human
  walker: human
  weakling: human
  weirdo: human
  whore: female human
  wimp: human
  workaholic: human
