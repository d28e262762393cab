# French words of free choice. "Rien", "personne" and "aucun" are in the grammar.
format: 1

pronouns:
  n'importe quoi: thing m case=strong
  quoi que ce soit: thing m case=strong|indefinite
  qui que ce soit: {is: human m case=strong|indefinite, also: [quiconque]}
  n'importe qui: human m case=strong

verbs:
  avoir (d'autre choix): inf:de particle:d'autre_choix_que state no_passive literary

adverbs:
  n'importe où: where

determiners:
  n'importe quel:
    forms:
      n'importe quel: m sg
      n'importe quelle: f sg
      n'importe quels: m pl
      n'importe quelles: f pl
  n'importe lequel:
    is: sg count quantifies=part
    forms: {n'importe lequel: m, n'importe laquelle: f}
