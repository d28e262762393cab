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
  care: {is: count mass, cost: 1, generating cost: -1}
  catastrophe:
  collision:
  contribution:
  cooperation: mass
  crash:
  creation:
  damage: mass
  decline:
  decrease:
  defeat:
  delivery: count mass
  dilemma:
  disappearance:
  disaster: count mass
  discovery: count mass
  disposal: mass
  drop:
  encounter:
  ending: {cost: 1}
  escape:
  evil: count mass
  exchange:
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
  move: {cost: 0.5, generating cost: -0.5}
  opening:
  ordeal:
  participation: mass
  precaution:
  preparation: count mass
  procedure:
  protection: mass
  reaction:
  repair: count mass
  rescue:
  rise:
  sacrifice:
  search:
  shock: count mass
  shortage: count mass
  struggle:
  survival: mass
  touch: {cost: 0.5, generating cost: -0.5}
  tragedy:
  wait: {cost: 1}
  waste: count mass
  welcome: {is: count mass, cost: 1, generating cost: -1}
