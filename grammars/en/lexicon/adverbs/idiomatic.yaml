# English adverbs: idiomatic phrases.
format: 1

adverbs:
  a little more: {cost: 1}
  all alone:
  all by ourselves:
  all by yourself:
  all the way here:
  any closer:
  any further: {cost: 0.5, also: [any farther]}
  any longer: {cost: 1}
  anywhere in the world: where
  as best I can:
  at a gallop:
  at the top of her lungs:
  by the hour:
  by trickery:
  enough: {cost: 2}
  for a living:
  for a rainy day:
  forcefully:
  further on: where
  high: {is: slot=compared, forms: {higher: slot=compared}}
  in childbirth:
  in stock: where
  in the air: {is: where, cost: 1}
  in the ear: {cost: 2}
  in the warm: where
  just fine:
  just right:
  left over: {cost: 1}
  low: {is: slot=compared, forms: {lower: slot=compared}}
  most certainly: mid
  on her mind: {is: where, cost: 0.3}
  on his mind: {is: where, cost: 0.3}
  on my mind: {is: where, cost: 0.3}
  on the go:
  on the line: where
  on your mind: {is: where, cost: 0.3}
  or something: {cost: 0.5}
  single-handed:
  that (degree): {is: degree, cost: 3}
  that long: {cost: 0.5}
  the earliest: {cost: 2}
  too close: where
  under sail:
  with a smile on her face:
  with a smile on his face:
  with great care:
  without a trace:
