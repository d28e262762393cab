# English adverbs: frequency.
format: 1

adverbs:
  again: manner when mid
  again and again:
  all the time: when
  always: mid
  annually: when
  at times: when
  commonly: mid
  constantly: mid
  continually: [mid, {is: manner, cost: 0.5}]
  continuously: mid manner
  daily: {is: when, cost: 0.5}
  day after day: when
  day by day: when
  every now and then: when
  for the first time: when
  for the last time: when
  frequently: [mid, {is: manner, cost: 0.5}]
  from time to time: when
  generally: mid sentence
  in a row:
  many times: when
  monthly: {is: when, cost: 0.5}
  most of the time: when
  never: mid
  now and then: when
  occasionally: [mid, {is: when, cost: 0.5}]
  often: [mid, {is: manner, cost: 0.5}]
  once: manner mid when
  once again: when
  once and for all: when
  once in a while: when
  once more: when
  over and over:
  over and over again:
  rarely: mid
  repeatedly: [mid, {is: manner, cost: 0.5}]
  seldom: mid
  several times: when
  sometimes: [mid, {is: when, cost: 0.5}]
  twice:
  usually: [mid, {is: when, cost: 0.5}]
  weekly: {is: when, cost: 0.5}
  yearly: when
