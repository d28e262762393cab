# English adjectives: time.
format: 1

adjectives:
  abrupt:
  advanced:
  canceled: {also: [cancelled], cost: 0.3}
  chronic:
  consecutive:
  constant:
  contemporary:
  continual:
  continuous:
  delayed: {cost: 0.3}
  due: {is: plain pp:to, cost: 0.5}
  elapsed: {cost: 0.5}
  endless:
  ephemeral:
  eternal:
  everlasting:
  everyday: attributive
  expired:
  fleeting:
  forthcoming:
  full-time:
  future: {cost: 0.5}
  gradual:
  hasty:
  historic:
  historical:
  hourly:
  immediate:
  imminent:
  in progress:
  incessant:
  incomplete:
  infinite:
  initial:
  instant:
  instantaneous: {cost: 0.3}
  irregular:
  latest: ordinal
  live: {cost: 1}
  long-term:
  medieval:
  monthly:
  nightly:
  nocturnal:
  occasional:
  ongoing:
  over: {is: predicative, cost: 0.3}
  part-time:
  past: {is: ordinal, cost: 0.2}
  periodic:
  permanent:
  perpetual:
  planned:
  preceding: attributive
  prehistoric:
  preliminary:
  premature:
  primitive:
  prior: attributive
  prompt:
  provisional:
  remaining: attributive
  repetitive:
  scheduled: {cost: 0.3}
  seasonal:
  short-term:
  simultaneous:
  subsequent:
  successive:
  temporary:
  timely:
  under way:
  unfinished:
  up to date: {also: [up-to-date]}
  upcoming:
  weekly:
  yearly:
