# English adverbs: turns of phrase for time, place and manner.
format: 1

adverbs:
  a while: {is: when, cost: 1}
  all but: {is: degree, cost: 1}
  all by herself:
  all by himself:
  all by myself:
  all through the night: when
  among ourselves:
  among themselves:
  among yourselves:
  any time: {is: when, cost: 0.5}
  at her own pace:
  at his own pace:
  at our own pace:
  by airmail:
  by fax:
  by letter:
  by text:
  by weight:
  deep down: sentence mid
  ever since then: when
  extra: {is: degree, cost: 0.7}
  from next door:
  from the get-go: when
  his own way: {cost: 0.7}
  in a better mood: where
  in any way:
  in our own way:
  in perspective:
  in the right place: where
  in the wrong place: where
  into perspective:
  my own way: {cost: 0.7}
  my way: {cost: 2}
  on Christmas Day: when
  on Christmas Eve: when
  on New Year's Day: when
  on the best of terms: where
  on urgent business:
  one hundred percent: {cost: 0.5}
  one way or other:
  our own way: {cost: 0.7}
  through the day: {is: when, cost: 0.3}
  through the night: {is: when, cost: 0.3}
  throughout the day: when
  throughout the night: when
  too long: {is: when, cost: 0.3}
  unsuccessfully:
  very long: {is: when, cost: 0.3}
  wherever you like: where
  without saying anything:
  your own way: {cost: 0.7}
  your way: {cost: 2}
