# English nouns: events.
format: 1

nouns:
  access: count mass
  achievement: count mass
  act:
  arrangement:
  assistance: mass sg
  bad luck: mass
  blow:
  breakdown:
  burden:
  care: {is: count mass, cost: 1}
  catastrophe:
  collision:
  contribution:
  cooperation: mass
  crash:
  creation:
  damage: mass
  decline: count mass
  decrease:
  defeat: count mass
  delivery: count mass
  dilemma:
  disappearance:
  disaster: count mass
  discovery: count mass
  disposal: mass
  drop:
  encounter:
  ending: {cost: 1}
  escape: count mass
  evil: count mass
  exchange: count mass
  expectation:
  fall (drop):
  fiasco:
  growth: mass
  hardship:
  harm: mass sg
  haste: count mass
  hurry: count mass
  improvement: count mass
  incident:
  interruption:
  invention: count mass
  leak:
  load:
  measure:
  measurement:
  mess:
  misfortune: count mass
  move: {cost: 0.5}
  opening:
  ordeal:
  participation: mass
  precaution:
  preparation: count mass
  procedure:
  protection: mass
  reaction: count mass
  repair: count mass
  rescue: count mass
  rise:
  sacrifice:
  search: count mass
  shock: count mass
  shortage: count mass
  struggle:
  survival: mass
  touch: {is: count mass, cost: 0.5}
  tragedy:
  wait: {cost: 1}
  waste: count mass
  welcome: {is: count mass, cost: 1}
