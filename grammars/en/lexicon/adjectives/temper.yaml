# English adjectives: temper.
format: 1

adjectives:
  aggressive:
  arrogant: opinion
  authoritarian: opinion
  bossy: opinion
  brutal: opinion
  careless: plain it_inf opinion
  cheeky: opinion
  childish: opinion
  clumsy: opinion
  coarse: opinion
  conceited: opinion
  corrupt: opinion
  cowardly: opinion
  crafty: opinion
  crazy: plain pp:about it_inf opinion
  crude: opinion
  cruel: plain it_inf pp:to opinion
  cunning: opinion
  cynical: opinion
  dishonest: opinion
  disloyal: opinion
  disobedient: opinion
  disrespectful: opinion
  dumb: opinion
  evil: opinion
  ferocious: opinion
  fierce: opinion
  foolish: plain it_inf opinion
  fussy: opinion
  greedy: opinion
  gullible: opinion
  harsh: opinion
  hateful: opinion
  haughty: opinion
  heartless: opinion
  hostile: plain pp:to opinion
  hypocritical: opinion
  ignorant: plain pp:of opinion
  immature: opinion
  impolite: plain it_inf opinion
  incompetent: opinion
  insane: opinion
  insolent: opinion
  intolerant: opinion
  irresponsible: plain it_inf opinion
  irritable: opinion
  lazy: opinion
  mad: plain pp:at opinion
  mean: {is: plain pp:to opinion, cost: 1}
  merciless: opinion
  nasty: opinion
  naughty: opinion
  nuts: predicative opinion
  obnoxious: opinion
  obstinate: opinion
  picky: opinion
  pretentious: opinion
  racist: opinion
  reckless: opinion
  rude: plain it_inf pp:to opinion
  ruthless: opinion
  sarcastic: opinion
  selfish: plain it_inf opinion
  severe: opinion
  sexist: opinion
  shameless: opinion
  silly: plain it_inf opinion
  sly: opinion
  snobbish: opinion
  stern: opinion
  stingy: opinion
  stubborn: opinion
  stupid: plain it_inf inf opinion
  touchy: opinion
  unfaithful: plain pp:to opinion
  unfriendly: opinion
  vain: opinion
  vicious: opinion
  vulgar: opinion
  wicked: opinion
