# Fixed phrases that say when.
format: 1

adverbs:
  a moment ago: when
  a very long time ago: when
  after dark: when
  ahead of schedule: manner where
  ahead of time: when
  another time: when
  any day now: when
  any minute: when
  any minute now: when
  any time soon: when
  anytime soon: when
  around the clock: when
  as we go along:
  as yet: when
  as you go along:
  at all times: when
  at daybreak: when
  at dusk: when
  at long last: when
  at nightfall: when
  at one time: when
  at short notice:
  at some point: when
  at sunrise: when
  at sunset: when
  at that moment: when
  at that point: when
  at the earliest: when
  at the last moment: when
  at the latest: when
  at the right moment: when
  at the right time: when
  at the wrong time: when
  at this hour: when
  at this point: when
  at this stage: when
  at this time: when
  before dark: when
  behind schedule: manner where
  by day: when
  by night: when
  early in the morning: when
  early this morning: when
  early tomorrow morning: when
  every once in a while: when
  every other day: when
  every other week: when
  every single day: when
  every so often: when
  first thing in the morning: when
  for a bit: when
  for a little while: when
  for a minute: when
  for a second: when
  for a short time: when
  for a short while: when
  for later: when
  for long:
  for the present: when
  for the second time: when
  from beginning to end: when
  from morning till night: when
  from morning to night: when
  from start to finish: when
  from the beginning: when
  from the outset: when
  from the start: when
  from then on: when
  in a bit: when
  in a little while: when
  in a moment: when
  in a while: when
  in an instant: when
  in broad daylight: when
  in due course: when
  in due time: when
  in recent years: when
  in the blink of an eye: when
  in the daytime: when
  in the first place: when
  in the long run: when
  in the long term: when
  in the middle of the night: when
  in the near future: when
  in the old days: when
  in the short run: when
  in the short term: when
  in those days: when
  just in time: when
  just then: when
  late at night: when
  late last night: when
  more than once: when
  night and day: when
  not long ago: when
  now and again: when
  of late: when
  off and on: when
  on and off: when
  on arrival: {is: when, cost: 0.6}
  on occasion: when
  on schedule: manner where
  on short notice:
  on that day: when
  on the first try:
  on weekdays: when
  once or twice: when
  one last time: when
  one more time: when
  out of the blue:
  over the weekend: when
  over the years: when
  over time: when
  right on time: manner where
  shortly afterward: when
  some other time: when
  some time ago: when
  soon afterward: when
  soon afterwards: when
  straight away: when
  that day: when
  that evening: when
  that morning: when
  that night: when
  that year: when
  the following morning: when
  the next evening: when
  the next morning: when
  the night before: when
  the night before last: when
  the previous day: when
  the previous night: when
  this month: when
  this time: when
  this time around: when
  thus far: when
  till now: when
  time after time: when
  time and again: when
  time and time again: when
  to date: when
  to this day: when
  twenty-four hours a day: when
  until further notice: when
  until late: when
  until later: when
  until recently: when
  up till now: when
  up until now: when
  without notice:
  without warning:
  year after year: when
  yet again: when
