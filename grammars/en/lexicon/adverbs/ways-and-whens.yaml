# English adverbs: ways of doing things, and times.
format: 1

adverbs:
  a little while: {is: when, cost: 0.5}
  a long way away: where
  a long way off: where
  a number of times: when
  a week before: {is: when, cost: 0.5}
  a week earlier: {is: when, cost: 0.5}
  about here: {is: where, cost: 1}
  all the way home:
  almost always: mid
  at bay: where
  at least once: when
  at rush hour: when
  at the table: {is: where, cost: 0.5}
  by cab:
  for this once: when
  God willing: sentence
  in amazement:
  in astonishment:
  in chorus:
  in different ways:
  in full blossom: where
  in her defense:
  in her free time: when
  in her spare time: when
  in his defense:
  in his free time: when
  in his spare time: when
  in mind: {is: where, cost: 0.5}
  in my defense: sentence
  in my free time: when
  in my spare time: when
  in several ways:
  in surprise:
  in the bag: {is: where, cost: 2}
  in the city: {is: where, cost: 0.7}
  in the wind: {cost: 0.5}
  in your free time: when
  in your spare time: when
  just this once: when
  long long ago: when
  much earlier: when
  much later: when
  on camelback:
  on Halloween: when
  on muleback:
  on waking up: when
  the other night: when
  this once: when
  to put it bluntly: sentence
  to tell you the truth: sentence
  too many times: when
  too soon: when
  under her breath:
  under his breath:
  under my breath:
  under the influence: {is: where, cost: 0.5}
  under your breath:
  very badly:
  very many times: when
  with arms folded:
  with her arms crossed:
  with her arms folded:
  with her head held high:
  with his arms crossed:
  with his arms folded:
  with his head held high:
  with honors:
  with my arms folded:
  with my head held high:
  with your head held high:
  within earshot: where
  within reason:
  without any help:
