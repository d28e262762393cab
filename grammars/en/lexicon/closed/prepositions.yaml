# English prepositions. One with no `nominal` or `verbal` can also follow "be".
format: 1

prepositions:
  about: {is: manner takes=np|ing, cost: 0.3}
  above:
  according to: when verbal
  across:
  after: when takes=np|ing
  against: manner
  all over:
  along: verbal
  among:
  around:
  as for: when verbal
  as: {is: manner verbal, cost: 0.8}
  at the edge of: {also: [on the edge of]}
  at:
  because of: when verbal
  before: when takes=np|ing
  behind:
  below: {also: [beneath]}
  beside:
  between:
  beyond:
  by:
    - {is: manner attach=noun|verb, cost: 1}
    - manner verbal takes=ing
  close to:
  compared to: {is: when verbal, also: [compared with]}
  despite: {is: when verbal, also: [in spite of]}
  down: {is: verbal, cost: 1}
  due to: {is: when, also: [owing to, on account of]}
  during: when verbal
  except: {is: when attach=noun|verb, also: [except for]}
  far from: {also: [far away from]}
  for: manner takes=np|ing
  from: manner
  in addition to: when verbal
  in case of: when verbal
  in exchange for: manner verbal
  in favor of: {is: manner, also: [in favour of]}
  in front of:
  in the company of: manner
  in the course of: when verbal
  in the direction of: manner verbal
  in the middle of:
  in:
  inside:
  instead of: when verbal takes=np|ing
  into: manner verbal
  like: {is: manner, cost: 0.5}
  near:
  next to:
  of: nominal
  off: {is: manner verbal, cost: 0.5}
  on behalf of: manner verbal
  on the way to:
    also: [on my way to, on your way to, on his way to, on her way to, on our way to,
      on their way to]
  on top of:
  "on": {also: [upon]}
  onto: manner verbal
  opposite: {also: [across from]}
  other than: nominal
  out of: manner
  outside:
  over:
  rather than: when verbal takes=np|ing
  regarding: {is: when attach=noun|verb, also: [concerning]}
  since: when verbal
  such as: nominal
  thanks to: when verbal
  through: manner verbal
  throughout: when verbal
  to: manner attach=noun|verb
  toward: {is: manner verbal, also: [towards]}
  under:
  unlike: when verbal
  until: {is: when verbal, also: [till]}
  while: {is: when verbal takes=ing, also: [when]}
  with: manner
  within: when verbal
  without: manner takes=np|ing
