# English nouns: pursuits, troubles and turns of events.
format: 1

nouns:
  acceptance:
  acidification: mass
  act of bravery: {head: 1}
  arithmetic operation:
  awful weather: mass
  best of luck: mass
  big picture:
  bullying: mass
  bungee jumping: mass
  charade:
  commute:
  commute time:
  crowning achievement:
  early childhood: mass
  fear of heights: mass
  humble apologies: pl
  illegal trading: mass
  job well done: {head: 1}
  key idea:
  major subject:
  near future:
  one-track mind:
  predicament:
  previous engagement:
  prior engagement:
  sophomore year:
  spat:
  time of day: {is: time, head: 1}
  time of year: {is: time, head: 1}
  typing: mass
  urban renewal: mass
  web design: mass
  whole picture:
