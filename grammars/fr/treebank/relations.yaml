# Relations for simple French clauses, with the weights of Courtin 1973. See docs/treebank.md.
format: 1

# A noun heads a sentence only if no verb can, as in a title.
roots:
  - VERB
  - NOUN PROPN

# Governor, relation, dependent, weights.
relations:
  - NOUN det DET -16 once                         # le chien
  - NOUN nummod NUM -15 once                      # les deux chiens
  - NOUN amod ADJ -14 +14                         # petit chien noir
  - NOUN|PROPN|PRON case ADP -20 once             # de la soupe
  - ADJ|ADV advmod ADV -10                        # très chaude
  - VERB nsubj NOUN|PROPN|PRON -50 once           # le chien mange
  - VERB obj CLITIC -30                           # il la porte
  - VERB advmod ADV +20                           # il mange souvent
  - VERB obj NOUN|PROPN +60 once                  # il mange la soupe
  - VERB|NOUN|PROPN punct PUNCT +90
