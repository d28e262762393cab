# Prepositions of several words.
format: 1

prepositions:
  aboard:
  ahead of:
  all the way to: manner verbal
  along with: manner verbal
  alongside: verbal
  amid:
  amidst:
  apart from: when attach=noun|verb
  as a result of: when verbal
  as early as: {is: when verbal, cost: 0.5}
  as from: when verbal
  as of: when verbal
  as opposed to: when verbal
  as part of: when verbal
  as regards: when verbal
  aside from: when attach=noun|verb
  at the back of:
  at the bottom of:
  at the expense of: manner verbal
  at the far end of:
  at the foot of:
  at the front of:
  at the mercy of:
  at the risk of: manner verbal takes=np|ing
  at the top of:
  away from:
  bound for: manner
  by means of: manner verbal
  by way of: manner verbal
  considering: {is: when verbal, cost: 1.5}
  contrary to: when verbal
  depending on: when verbal
  east of:
  ever since: when verbal
  for fear of: when verbal takes=np|ing
  for lack of: when verbal
  for the purpose of: manner verbal takes=ing
  for the sake of: manner verbal
  for want of: when verbal
  given: {is: when verbal, cost: 1.5}
  in accordance with: when verbal
  in answer to: when verbal
  in comparison to: when verbal
  in comparison with: when verbal
  in honor of: manner
  in hopes of: manner verbal takes=np|ing
  in light of: when verbal
  in memory of: manner
  in place of: when verbal
  in possession of:
  in pursuit of:
  in regard to: when verbal
  in reply to: when verbal
  in response to: when verbal
  in return for: manner verbal
  in search of: where
  in terms of: when verbal
  in the absence of: when verbal
  in the back of:
  in the event of: when verbal
  in the face of: when verbal
  in the form of: manner
  in the front of:
  in the hope of: manner verbal takes=np|ing
  in the light of: when verbal
  in the midst of:
  in the name of: manner verbal
  in the presence of: manner verbal
  in the shape of: manner
  in view of: {is: when verbal, cost: 1.5}
  including: when attach=noun|verb
  inside of:
  judging by: when verbal
  judging from: when verbal
  north of:
  off of: manner verbal
  on board:
  on both sides of:
  on either side of:
  on the eve of: when verbal
  on the left of:
  on the occasion of: when verbal
  on the other side of:
  on the outskirts of:
  on the right of:
  outside of:
  past: {is: manner verbal, cost: 1}
  prior to: when takes=np|ing
  regardless of: when verbal
  south of:
  starting from: when verbal
  to the east of:
  to the left of:
  to the north of:
  to the right of:
  to the south of:
  to the west of:
  together with: manner verbal
  under the influence of:
  underneath:
  up till: when verbal
  up to: {is: manner verbal, cost: 1}
  up until: when verbal
  via: manner verbal
  west of:
  with a view to: manner verbal takes=np|ing
  with regard to: when verbal
  with respect to: when verbal
  with the aim of: manner verbal takes=ing
  with the exception of: when attach=noun|verb
  with the help of: manner verbal
  with the intention of: manner verbal takes=ing
