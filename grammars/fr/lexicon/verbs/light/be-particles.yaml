# "Be" with a particle or a preposition in a figurative sense, into French.
format: 1

adjectives:
  pour le mieux: {is: plain, cost: 1}

verbs:
  avoir (une surprise): {is: intr particle:une_surprise state, cost: 1}
