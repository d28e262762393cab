# English nouns: time.
format: 1

nouns:
  afternoon: time
  anniversary:
  April: time
  August: time
  autumn: count mass time
  beginning:
  birthday:
  break:
  calendar:
  century: time
  date:
  day: time
  December: time
  delay:
  end:
  evening: time
  fall: {is: count mass time, cost: 1}
  February: time
  Friday: time
  future:
  hour: time
  January: time
  July: time
  June: time
  March: time
  May: time
  midnight: mass time
  minute: time
  moment: time
  Monday: time
  month: time
  morning: time
  night: time
  noon: mass time
  November: time
  October: time
  past:
  period: time
  Saturday: time
  schedule:
  season: time
  second: time
  September: time
  spring: count mass time
  start:
  summer: count mass time
  Sunday: time
  Thursday: time
  time: count mass time
  Tuesday: time
  Wednesday: time
  week: time
  weekend: time
  winter: count mass time
  year: time
