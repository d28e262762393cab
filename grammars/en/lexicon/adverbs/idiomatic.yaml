# English adverbs: idiomatic phrases.
format: 1

adverbs:
  a little more: {cost: 1}
  all alone:
  all the way here:
  all together:
  any closer:
  any further: {cost: 0.5, also: [any farther]}
  any longer: {cost: 1}
  anywhere in the world: where
  as best I can:
  at a gallop:
  at the top of her lungs:
  by computer:
  by marriage:
  by the hour:
  by the kilo:
  by the liter:
  by trickery:
  due north: where
  due south: where
  enough: {cost: 2}
  favorably:
  for a living:
  for a rainy day:
  forcefully:
  further on: where
  good luck: {is: slot=formula marker=to, concept: good_luck.intj}
  in a cool place: where
  in amusement:
  in childbirth:
  in sign language:
  in stock: where
  in the air: {is: where, cost: 1}
  in the ear: {cost: 2}
  in the woods: {is: where, cost: 1}
  insistently:
  just fine:
  just right:
  left over: {cost: 1}
  most certainly: mid
  neck-deep:
  on her mind: {is: where, cost: 0.3}
  on his mind: {is: where, cost: 0.3}
  on my mind: {is: where, cost: 0.3}
  on the go:
  on the line: where
  on the side of caution:
  on your mind: {is: where, cost: 0.3}
  or something: {cost: 0.5}
  quite by accident:
  quite by chance:
  scarcely ever: mid
  single-handed:
  that (degree): {is: degree, cost: 3}
  that long: {cost: 0.5}
  the earliest: {cost: 2}
  to excess:
  to the touch:
  too close: where
  under sail:
  with a fork: {cost: 1}
  with a smile on her face:
  with a smile on his face:
  with eyes closed:
  with family: {cost: 1}
  with great care:
  with the utmost care:
  without a trace:
