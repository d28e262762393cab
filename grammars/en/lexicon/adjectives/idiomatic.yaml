# English adjectives: idiomatic phrases and special senses.
format: 1

adjectives:
  a lot of fun: predicative plain it_inf
  above freezing: predicative
  abuzz: predicative
  afraid (of): {is: pp:of predicative, cost: 1}
  all packed: predicative
  already packed: predicative
  any good: {is: predicative, cost: 0.5}
  at a standstill: predicative
  back together: predicative
  backwards compatible: {also: [backward compatible]}
  below freezing: predicative
  beside the point: predicative
  bitterly cold:
  bright red: colour
  classified: {cost: 0.5}
  custom made: {also: [custom-made]}
  deaf and dumb:
  done for: predicative
  doomed to failure: predicative
  downstairs: attributive
  fit: inf pp:for
  for sure: predicative
  grown: {is: attributive, cost: 0.5}
  guaranteed:
  happily married:
  hard and fast: attributive
  hard at work: predicative
  hard up: predicative
  hearing: {is: attributive, cost: 3}
  heinous:
  hung over: {is: predicative, also: [hungover]}
  ice-cold:
  in a relationship: predicative plain pp:with
  in command: predicative
  in free fall: predicative
  in great shape: predicative
  in such a hurry: predicative
  in sync: predicative plain pp:with
  in the hot seat: predicative
  in the red: predicative
  in the works: predicative
  in touch: predicative pp:with
  in vain: predicative
  in violation: predicative plain pp:of
  jammed: {cost: 0.5}
  just fine: predicative
  just right: predicative
  life-size:
  lost in thought: predicative
  lots of fun: predicative plain it_inf
  lower: attributive
  mentally ill:
  more than enough: predicative
  no fun: predicative plain it_inf
  no good: {is: predicative it_inf, cost: 1}
  of all time: predicative
  of the utmost importance: predicative
  off the mark: predicative
  old school: {cost: 0.5, also: [old-school]}
  on her last legs: predicative
  on her own: predicative
  on his last legs: predicative
  on his own: predicative
  on its last legs: predicative
  on my last legs: predicative
  on my own: predicative
  on our own: predicative
  on the verge of tears: predicative
  on their own: predicative
  on your own: predicative
  one of a kind: predicative
  out of her mind: predicative
  out of his mind: predicative
  out of luck: predicative
  out of my mind: predicative
  out of print: predicative
  out of shape: predicative
  out of their minds: predicative
  out of your mind: predicative
  out of your minds: predicative
  plant-based:
  pressed for time: predicative
  recovered: predicative
  registered: {cost: 0.7}
  short of money: predicative
  space: {is: attributive origin, cost: 3}
  tax-deductible:
  the same: {is: predicative, cost: 1.5}
  tied: {cost: 1}
  too good to be true: predicative
  unenthusiastic:
  unrelated: plain pp:to
  up for it: predicative
  up in the air: predicative
  upstairs: attributive
  well off: {also: [well-off]}
  well-built:
  well-dressed:
  whole-grain:
