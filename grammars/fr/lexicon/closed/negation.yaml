# French words of free choice. "Rien", "personne" and "aucun" are in the grammar.
format: 1

pronouns:
  n'importe quoi: thing m case=strong
  n'importe qui: human m case=strong

adverbs:
  n'importe où: where
