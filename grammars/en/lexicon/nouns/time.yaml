# English nouns: time.
format: 1

nouns:
  advance:
  afternoon: time
  all-nighter:
  anniversary:
  antiquity: mass
  April: time
  August: time
  autumn: count mass time
  awakening:
  bedtime: mass
  beginning:
  birthday:
  break: {cost: 0.5, generating cost: -0.5}
  calendar:
  century: time
  coffee break:
  daily life: mass
  date:
  date of birth:
  day: time
  daytime: mass time
  decade: time
  December: time
  delay:
  dinnertime: mass time
  duration:
  end:
  epoch: time
  era: time
  eve: time
  evening: time
  everyday life: mass
  expiration date:
  fall: {is: count mass time, cost: 1}
  February: time
  fortnight: time
  free time: mass
  Friday: time
  future:
  generation:
  half hour: time
  half-hour: time
  hour: time
  hourglass:
  instant: {is: time, cost: 1, generating cost: -1}
  January: time
  July: time
  June: time
  leap year: time
  lifetime:
  lunch break:
  lunchtime: mass time
  March: time
  May: {is: time sg, cost: 1}
  midday: mass time
  Middle Ages: pl
  midnight: mass time
  millennium: time
  minute: time
  moment: time
  Monday: time
  month: time
  morning: time
  next day: time
  night: time
  nighttime: mass time
  noon: mass time
  November: time
  October: time
  past: {cost: 1, generating cost: -1}
  pause:
  payday: time
  period: time
  postponement:
  present (time): {cost: 1}
  quarter of an hour: time
  respite: count mass
  routine:
  rush hour: count mass
  Saturday: time
  schedule:
  season: time
  second: {is: time, cost: 1}
  September: time
  spare time: mass
  spring: count mass time
  start:
  summer: count mass time
  Sunday: time
  Thursday: time
  time: count mass time
  timetable:
  timing: mass
  Tuesday: time
  waste of time:
  Wednesday: time
  week: time
  weekday: time
  weekend: time
  while: {cost: 4}
  winter: count mass time
  workday: time
  working day: time
  year: time
