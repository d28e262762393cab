# English question adverbs of several words, and "how" with "be".
format: 1

question adverbs:
  how: {is: manner attach=predicate, cost: 0.25}
  how long: when
  for how long: when
  since when: when
  until when: when
  how many times: when
  how often: when
  what time: {is: when attach=verb|predicate, also: [at what time]}
  how far: {is: where attach=verb|predicate, also: [how far away]}
  how fast: manner
  how much (degree): {is: slot=clause, cost: 1}
  when: {is: when attach=predicate, cost: 0.3}
  how much longer: {is: when, also: [how much more time]}
  which way: where attach=verb|predicate
  where else: where
  how else: manner
  for what purpose: slot=clause
  in what way: manner
  around what time: {is: when, also: [about what time]}
  by when: when
