# Fixed phrases that say where.
format: 1

adverbs:
  across the country: where
  across the road: where
  across the street: where
  across the world: where
  all around: where
  all over the country: where
  all over the place: where
  all over town: where
  along the way:
  anywhere else: where
  arm in arm:
  around here: where
  around the corner: where
  around the world: where
  around there: where
  at church: where
  at college: where
  at hand: where
  at the seaside: where
  at the wheel: where
  back here: where
  back there: where
  back to back: manner where
  backstage: where
  behind bars: where
  behind closed doors:
  behind the wheel: where
  by the fire: where
  by the sea: where
  by the seaside: where
  clockwise:
  cross-legged:
  door to door:
  down here: where
  down the hall: where
  down the street: where
  empty-handed:
  everywhere else: where
  face down:
  far off: where
  from above:
  from abroad: manner where
  from all sides:
  from behind: {is: manner, cost: 0.6}
  from below:
  from cover to cover:
  from door to door:
  from head to foot:
  from head to toe:
  from home:
  from overseas: manner where
  from place to place:
  from scratch:
  from side to side:
  from top to bottom:
  headfirst:
  in a circle:
  in a straight line:
  in all directions:
  in church: where
  in circles:
  in college: where
  in court: where
  in every direction:
  in heaven: where
  in hell: where
  in high school: where
  in school: where
  in single file:
  in space: where
  in the background: where
  in the foreground: where
  in the fresh air: where
  in the front row: where
  in the lead: {is: where, cost: 0.6}
  in the middle of nowhere: where
  in the moonlight: where
  in the mountains: {is: where, cost: 0.6}
  in the open: {is: where, cost: 0.6}
  in the suburbs: {is: where, cost: 0.6}
  in the wild: where
  inland: where
  just around the corner: where
  offshore: {is: where, cost: 0.6}
  on all fours: manner where
  on all sides:
  on campus: where
  on earth: where
  on hand: where
  on her knees: manner where
  on her way: {is: where, cost: 0.3}
  on her way back: when
  on her way home: when
  on his knees: manner where
  on his way: {is: where, cost: 0.3}
  on his way back: when
  on his way home: when
  on its way: {is: where, cost: 0.3}
  on land: where
  on my knees: manner where
  on my left: where
  on my right: where
  on my way: {is: where, cost: 0.3}
  on my way back: when
  on my way home: when
  on our way: {is: where, cost: 0.3}
  on our way home: when
  on site: where
  on stage: where
  on the air: where
  on the horizon: where
  on the inside: where
  on the outside: where
  on the side: {is: where, cost: 1.2}
  on the web: where
  on their knees: manner where
  on their way: {is: where, cost: 0.3}
  on their way home: when
  on your knees: manner where
  on your left: where
  on your right: where
  on your way: {is: where, cost: 0.3}
  on your way back: when
  on your way home: when
  onstage: where
  out here: where
  out of the way: where
  out of the window:
  out the window:
  overboard:
  remotely:
  right there: where
  someplace else: where
  the other way: {is: manner, cost: 0.5}
  the other way around: manner where
  the wrong way: {is: manner, cost: 0.5}
  throughout the country: where
  throughout the world: where
  to and fro:
  to heaven: where
  to hell: where
  to high school: where
  to the mountains: {is: where, cost: 0.6}
  under there: where
  up ahead: where
  up and down:
  up close:
  up here: where
  up the street: where
  with open arms:
  within reach: {is: where, cost: 0.6}
