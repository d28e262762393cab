# English prepositions: phrases that work as prepositions.
format: 1

prepositions:
  a stone's throw from:
  as far as: {is: manner verbal, cost: 0.5}
  as to: when attach=noun|verb
  at the cost of: manner verbal
  at the hands of: manner verbal
  at the head of:
  besides: when attach=noun|verb
  free from:
  free of:
  from behind: manner verbal
  from under: manner verbal
  halfway between:
  in defiance of: manner verbal
  in support of: manner
  in the wake of: when verbal
  not far from:
  off the coast of:
  on condition of: {is: manner verbal takes=ing, cost: 0.5}
  on the advice of: when verbal
  on the brink of:
  on the verge of: takes=np
  prey to: where
  right next to:
  unbeknownst to: when verbal
