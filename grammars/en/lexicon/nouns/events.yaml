# English nouns: events.
format: 1

nouns:
  access: count mass
  achievement:
  act:
  arrangement:
  assistance: mass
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
  decline:
  decrease:
  defeat:
  delivery:
  dilemma:
  disappearance:
  disaster:
  discovery:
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
  harm: mass
  haste: count mass
  hurry: count mass
  improvement:
  incident:
  interruption:
  invention:
  leak:
  load:
  measure:
  measurement:
  mess:
  misfortune: count mass
  move: {cost: 1}
  opening:
  ordeal:
  participation: mass
  precaution:
  preparation: count mass
  procedure:
  protection: mass
  reaction:
  repair:
  rescue:
  rise:
  sacrifice:
  search:
  shock: count mass
  shortage:
  struggle:
  survival: mass
  touch: {cost: 1}
  tragedy:
  wait: {cost: 1}
  waste: count mass
  welcome: {is: count mass, cost: 1}
