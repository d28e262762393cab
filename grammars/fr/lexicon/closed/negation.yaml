# French words of free choice. "Rien", "personne" and "aucun" are in the grammar.
format: 1

pronouns:
  n'importe quoi: thing m case=strong
  quoi que ce soit: thing m case=strong|indefinite
  qui que ce soit: {is: human m case=strong|indefinite, also: [quiconque]}
  n'importe qui: human m case=strong

adverbs:
  n'importe où: where
