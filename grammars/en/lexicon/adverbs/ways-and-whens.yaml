# English adverbs: ways of doing things, and times.
format: 1

adverbs:
  a little while: {is: when, cost: 0.5}
  a long way away: where
  a long way off: where
  a week before: {is: when, cost: 0.5}
  a week earlier: {is: when, cost: 0.5}
  about here: {is: where, cost: 1}
  at bay: where
  at least once: when
  at rush hour: when
  at the table: {is: where, cost: 0.5}
  by cab:
  for this once: when
  God willing: sentence
  in chorus:
  in different ways:
  in mind: {is: where, cost: 0.5}
  in several ways:
  in the city: {is: where, cost: 0.7}
  in the wind: {cost: 0.5}
  just this once: when
  long long ago: when
  on camelback:
  on Halloween: when
  on muleback:
  on waking up: when
  this once: when
  to put it bluntly: sentence
  too many times: when
  too soon: when
  under her breath:
  under his breath:
  under my breath:
  under the influence: {is: where, cost: 0.5}
  under your breath:
  very many times: when
  with arms folded:
  with her arms crossed:
  with her arms folded:
  with her head held high:
  with his arms crossed:
  with his arms folded:
  with his head held high:
  with my arms folded:
  with my head held high:
  with your head held high:
  within earshot: where
  within reason:
  without any help:
