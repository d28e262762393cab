# English adverbs: idiomatic phrases of time and comment.
format: 1

adverbs:
  above all else: sentence
  above all things: sentence
  against all expectations: sentence
  as far as the eye can see: manner sentence
  as far as the eye could see: manner sentence
  as we speak: when
  at another time: when
  at least once a day: when
  at least once a month: when
  at least once a week: when
  at this time tomorrow: {is: when, also: [this time tomorrow]}
  despite all my efforts: manner sentence
  early next month: when
  early next week: when
  early next year: when
  every day: {is: when, cost: 1}
  far into the night: when
  far too long: when
  for further information: sentence manner
  for more information: sentence manner
  for such a long time: when
  in ancient times: when
  in just a minute: when
  in just a moment: when
  in just a second: when
  in the next few days: when
  just out of curiosity: sentence
  last evening: when
  lots of times: when
  much longer: when
  on Friday nights: when
  on Saturday nights: when
  on Sunday mornings: when
  on a cold day: when
  on a hot day: when
  on cold days: when
  on her way here: when
  on his way here: when
  on hot days: when
  on my way here: when
  on our way back: when
  on our way here: when
  on your way here: when
  once a day: when
  once a month: when
  once a week: when
  once a year: when
  shortly after that: when
  soon after that: when
  soon enough: when
  the whole time: when
  three times: {is: when, cost: 2}
  very shortly: when
  what is more: sentence
  within the hour: when
