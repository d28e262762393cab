# English prepositions. One with no `nominal` or `verbal` can also follow "be".
format: 1

prepositions:
  about: {is: manner attach=noun|verb, cost: 0.3}
  above:
  across:
  after: when takes=np|ing
  against: manner
  along: verbal
  among:
  around:
  at:
  because of: when verbal
  before: when takes=np|ing
  behind:
  below:
  beside:
  between:
  by: {is: manner attach=noun|verb, cost: 1}
  despite: when verbal
  during: when verbal
  far from:
  for: manner
  from: manner
  in:
  in front of:
  inside:
  into: manner verbal
  like: {is: manner, cost: 0.5}
  near:
  next to:
  of: nominal
  "on":
  outside:
  over:
  since: when verbal
  through: manner verbal
  to: manner attach=noun|verb
  toward: {is: manner verbal, also: [towards]}
  under:
  until: {is: when verbal, also: [till]}
  with: manner
  without: manner takes=np|ing
