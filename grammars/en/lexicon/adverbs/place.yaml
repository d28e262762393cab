# English adverbs: place.
format: 1

adverbs:
  aboard: where
  above: {is: where, cost: 1}
  abroad: where
  ahead: {is: where, cost: 0.3}
  all over: where
  all over the world: where
  around: {is: where, cost: 1.5}
  ashore: where
  aside:
  at home: where
  at school: where
  at sea: where
  at the back: {is: where, cost: 0.2}
  at the bottom: {is: where, cost: 0.2}
  at the door: where
  at the top: {is: where, cost: 0.2}
  at work: where
  away: {is: where, cost: 1}
  back and forth:
  behind: {is: where, cost: 1}
  below: {is: where, cost: 1}
  close: {is: where, cost: 1}
  close by: {is: where, cost: 1}
  down there: where
  downstairs: where
  downstream: where
  downtown: where
  downward: {also: [downwards]}
  east: {cost: 1}
  elsewhere: where
  everywhere: where
  far: where
  far away: where
  from a distance:
  from afar:
  halfway: where
  here: where
  here and there: where
  home: where
  in bed: where
  in class: where
  in front: where
  in here: where
  in jail: where
  in prison: where
  in the back: {is: where, cost: 0.2}
  in the country: where
  in the dark: where
  in the distance: where
  in the middle: {is: where, cost: 0.2}
  in the open air: where
  in the rain: manner where
  in the shade: manner where
  in the sun: manner where
  in there: where
  in town: where
  indoors: where
  inside: where
  left: {cost: 2}
  near: where
  nearby: where
  next door: where
  north: {cost: 1}
  on board: where
  on television: where
  on the floor: where
  on the ground: where
  on the internet: {is: where, also: [on the Internet]}
  on the left: {is: where, cost: 0.2}
  on the radio: where
  on the right: {is: where, cost: 0.2}
  on the way: where
  on the way back: when
  on the way home: when
  on TV: where
  opposite: {is: where, cost: 2}
  out: {is: where, cost: 1}
  out of town: where
  out there: where
  outdoors: where
  outside: where
  over here: where
  over there: where
  overhead: where
  overseas: where
  right here: where
  someplace: where
  somewhere: where
  somewhere else: where
  south: {cost: 1}
  there: where
  to bed:
  to church:
  to college:
  to jail:
  to prison:
  to school:
  to the left: {is: where, cost: 0.2}
  to the right: {is: where, cost: 0.2}
  to town:
  to work: {cost: 0.5}
  underground: where
  underneath: where
  underwater: where
  up there: where
  upstairs: where
  upstream: where
  upward: {also: [upwards]}
  west: {cost: 1}
  worldwide: where
