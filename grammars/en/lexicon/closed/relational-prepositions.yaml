# Prepositions made from a noun.
format: 1

prepositions:
  as a sign of: when verbal
  as a token of: when verbal
  at the center of:
  at the heart of:
  at the request of: when verbal
  at the sight of: when verbal
  at the thought of: when verbal takes=np|ing
  by virtue of: when verbal
  for the benefit of: manner verbal
  in anticipation of: when verbal
  in compensation for: manner verbal
  in connection with: manner
  in preparation for: when verbal
  in relation to: manner
  in the center of:
  in the eyes of: {is: when verbal, cost: 0.5}
  in the heart of:
  in the suburbs of:
  in the vicinity of:
  next door to:
  on the basis of: when verbal
  out of reach of:
  out of the reach of:
  safe from:
  sheltered from:
  within reach of:
