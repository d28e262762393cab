# English adjectives: people.
format: 1

adjectives:
  able: inf
  absent:
  active: opinion
  aggressive:
  alive: predicative
  allergic: plain pp:to
  alone: predicative
  ambitious: opinion
  asleep: predicative
  awake: predicative
  blind:
  brave: opinion
  busy:
  capable: plain pp:of
  careful: opinion
  cautious: opinion
  clever: opinion
  courageous: opinion
  crazy: opinion
  cruel: opinion
  curious: opinion
  dead:
  deaf:
  drunk:
  exhausted:
  faithful: opinion
  famous:
  free: plain inf
  friendly: opinion
  generous: opinion
  guilty: plain pp:of
  healthy:
  honest: opinion
  hungry:
  ill:
  impatient: opinion
  injured:
  innocent:
  intelligent: opinion
  kind: opinion
  late:
  lazy: opinion
  living: attributive
  lonely:
  lost:
  loyal: opinion
  lucky:
  mad: opinion
  married: plain pp:to
  mean: {is: opinion, cost: 1}
  naive: opinion
  nasty: opinion
  nice: opinion
  patient: opinion
  polite: opinion
  poor:
  popular:
  pregnant:
  present:
  punctual:
  ready: plain inf pp:for
  reasonable: opinion
  responsible: plain pp:for
  rich:
  rude: opinion
  selfish: opinion
  serious: opinion
  shy: opinion
  sick:
  silly: opinion
  sincere: opinion
  single:
  sleepy:
  smart: opinion
  strict: opinion
  stubborn: opinion
  stupid: opinion
  talented: opinion
  thirsty:
  tired: plain pp:of
  unable: inf
  wealthy:
  wise: opinion
