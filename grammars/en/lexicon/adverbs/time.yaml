# English adverbs: time.
format: 1

adverbs:
  a little while ago: when
  a long time ago: when
  a while ago: when
  afterward: {is: when, also: [afterwards]}
  all afternoon: when
  all along: when
  all at once: when
  all day: when
  all day long: when
  all evening: when
  all morning: when
  all night: when
  all night long: when
  all of a sudden: when
  all week: when
  all year: when
  all year round: when
  almost never: mid
  already: [mid, {is: when, cost: 0.5}]
  anytime: when
  as soon as possible: when
  at any moment: when
  at any time: when
  at dawn: when
  at first: when
  at last: when
  at midnight: when
  at night: when
  at noon: when
  at once: when
  at present: when
  at that time: when
  at the beginning: when
  at the last minute: when
  at the moment: when
  at the same time: when
  at the time: when
  back then: when
  barely: mid degree
  before: when
  before long: when
  beforehand: when
  by now: when
  by then: when
  currently: [mid, {is: when, cost: 0.5}]
  day and night: when
  earlier: when
  early: manner when
  eternally: mid degree
  eventually: [mid, {is: when, cost: 0.5}]
  ever since: when
  finally: [mid sentence, {is: when, cost: 0.5}]
  first: {is: when mid, cost: 0.5}
  for a long time:
  for a moment: when
  for a while: when
  for ages: when
  for good: when
  for now: when
  for the moment: when
  for the time being: when
  forever: manner where
  formerly: when
  freshly: degree
  from now on: when
  hardly: mid
  hardly ever: mid
  immediately: when mid
  in a minute: when
  in advance: when
  in no time: when
  in the afternoon: when
  in the beginning: when
  in the end: when
  in the evening: when
  in the future: when
  in the meantime: when
  in the morning: when
  in the past: when
  in time: when
  indefinitely:
  initially: [mid, {is: when, cost: 0.5}]
  instantly: manner mid
  just: mid
  just now: when
  last: {is: when, cost: 2}
  last night: when
  last time: when
  late:
  lately: when
  later: when
  later on: when
  long: {cost: 1}
  long ago: when
  meanwhile: when
  momentarily: manner mid
  newly: degree
  next: {is: when, cost: 1}
  next time: when
  no longer: mid
  now: when mid
  nowadays: when
  on time: manner where
  one day: when
  one of these days: when
  originally: [mid, {is: when, cost: 0.5}]
  overnight: when
  permanently: manner mid
  prematurely:
  presently: when
  previously: [mid, {is: when, cost: 0.5}]
  promptly: manner mid
  recently: when mid
  right away: when
  right now: when
  shortly: when mid
  simultaneously: when
  since then: when
  so far: when
  some day: when
  someday: when
  sometime: when
  soon: when mid
  sooner: when
  sooner or later: when
  still: mid
  suddenly: [mid, {is: when, cost: 0.5}]
  temporarily: manner mid degree
  the day after tomorrow: when
  the day before: when
  the day before yesterday: when
  the following day: when
  the next day: when
  the other day: when
  then: when mid
  these days: when
  today: when
  tomorrow: when
  tomorrow afternoon: when
  tomorrow evening: when
  tomorrow morning: when
  tomorrow night: when
  tonight: when
  ultimately: [mid, {is: when, cost: 0.5}]
  until now: when
  until then: when
  up to now: when
  without delay: when
  yesterday: when
  yesterday afternoon: when
  yesterday evening: when
  yesterday morning: when
