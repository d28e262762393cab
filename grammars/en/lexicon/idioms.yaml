# English idioms that mean the same as one plain word, whose concept they take.
format: 1

verbs:
  kick (the bucket): {is: particle:the_bucket, concept: die.v, cost: -0.5, generating cost: 4}
  give (up the ghost): {is: particle:up_the_ghost, concept: die.v, cost: -0.5, generating cost: 5}
  tie (the knot): {is: particle:the_knot, concept: marry.v, cost: 0.5, generating cost: 4}
