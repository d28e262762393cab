# English adverbs: time.
format: 1

adverbs:
  again:
  already: mid
  always: mid
  at first: when
  at last: when
  at midnight: when
  at night: when
  at noon: when
  at once: when
  barely: mid
  before: when
  constantly: mid
  currently: mid when
  earlier: when
  early:
  finally: mid sentence
  for a long time:
  forever:
  formerly: when
  from time to time: when
  generally: mid
  hardly: mid
  immediately: when mid
  in advance: when
  just: mid
  last night: when
  late:
  lately: when
  later: when
  long: {cost: 1}
  never: mid
  no longer: mid
  now: when
  often: mid
  on time:
  once:
  rarely: mid
  recently: when mid
  right away: when
  right now: when
  seldom: mid
  sometimes: mid when
  soon: when mid
  still: mid
  suddenly: mid when
  then: when
  today: when
  tomorrow: when
  tonight: when
  twice:
  usually: mid when
  yesterday: when
