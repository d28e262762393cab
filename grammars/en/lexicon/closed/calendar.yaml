# English days, months and hours, in the uses that times.rvg gives them.
format: 1

nouns:
  Monday: time sg countable=weekday
  Tuesday: time sg countable=weekday
  Wednesday: time sg countable=weekday
  Thursday: time sg countable=weekday
  Friday: time sg countable=weekday
  Saturday: time sg countable=weekday
  Sunday: time sg countable=weekday
  January: time sg countable=month
  February: time sg countable=month
  March: time sg countable=month
  April: time sg countable=month
  May: time sg countable=month
  June: time sg countable=month
  July: time sg countable=month
  August: time sg countable=month
  September: time sg countable=month
  October: time sg countable=month
  November: time sg countable=month
  December: time sg countable=month

adverbs:
  today: slot=day
  tomorrow: slot=day
  tonight: slot=day
  yesterday: slot=day
  a.m.: {is: slot=meridiem, concept: am.adv, also: [am, AM]}
  p.m.: {is: slot=meridiem, concept: pm.adv, also: [pm, PM]}
  sharp (exactly): slot=meridiem
