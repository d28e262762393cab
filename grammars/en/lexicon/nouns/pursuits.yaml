# English nouns: pursuits, troubles and turns of events.
format: 1

nouns:
  acceptance:
  acidification: mass
  act of bravery: {head: 1}
  arithmetic operation:
  awful weather: mass
  big picture:
  bullying: mass
  bungee jumping: mass
  calendar month: time
  change of plan: {head: 1}
  charade:
  commute:
  commute time:
  crowning achievement:
  early childhood: mass
  easy way out: {head: 2}
  fear of heights: mass
  first day of school: {head: 2}
  first impression:
  gun shot:
  humble apologies: pl
  illegal trading: mass
  job well done: {head: 1}
  key idea:
  last day of school: {head: 2}
  major subject:
  married life: count mass
  murder charge:
  near future:
  one-track mind:
  population growth: mass
  predicament:
  previous engagement:
  prior engagement:
  room for improvement: mass
  shortness of breath: mass
  sophomore year:
  spat:
  split second: time
  time of day: {is: time, head: 1}
  time of year: {is: time, head: 1}
  tuition fees: pl
  typing: mass
  urban renewal: mass
  web design: mass
  whole picture:
