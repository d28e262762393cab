# English nouns: time.
format: 1

nouns:
  advance:
  afternoon: time
  anniversary:
  April: time
  August: time
  autumn: count mass time
  bedtime: mass
  beginning:
  birthday:
  break:
  calendar:
  century: time
  date:
  day: time
  decade: time
  December: time
  delay:
  duration:
  end:
  era: time
  eve: time
  evening: time
  fall: {is: count mass time, cost: 1}
  February: time
  free time: mass
  Friday: time
  future:
  generation:
  half hour: time
  half-hour: time
  hour: time
  January: time
  July: time
  June: time
  lifetime:
  March: time
  May: time
  midnight: mass time
  minute: time
  moment: time
  Monday: time
  month: time
  morning: time
  next day: time
  night: time
  noon: mass time
  November: time
  October: time
  past:
  period: time
  present (time): {cost: 1}
  quarter of an hour: time
  routine:
  rush hour: count mass
  Saturday: time
  schedule:
  season: time
  second: time
  September: time
  spare time: mass
  spring: count mass time
  start:
  summer: count mass time
  Sunday: time
  Thursday: time
  time: count mass time
  timetable:
  Tuesday: time
  Wednesday: time
  week: time
  weekend: time
  while: {cost: 2}
  winter: count mass time
  year: time
