# French idioms that mean the same as one plain word, whose concept they take.
format: 1

verbs:
  passer (l'arme à gauche):
    {is: "particle:l'arme_à_gauche", concept: mourir.v, cost: -0.5, generating cost: 4}
  rendre (l'âme): {is: "particle:l'âme", concept: mourir.v, cost: -0.5, generating cost: 4}
