# English words that go with a negation or a question. "No" and "nothing" are in the grammar.
format: 1

pronouns:
  anything: thing case=nom|acc|indefinite
  anyone: {is: human case=nom|acc|indefinite, also: [anybody]}

verbs:
  have (no choice but): inf particle:no_choice_but state no_passive
  have (no other choice but):
    {is: inf particle:no_other_choice_but state no_passive, concept: have_no_choice_but.v}

determiners:
  any: [quantifies=amount, quantifies=part|alone]

adverbs:
  again (never): {is: slot=closing, cost: 0.2}    # never wants to sing again
  anymore: {is: slot=closing, also: [any more, any longer]}
  anywhere: where
  at all: slot=closing
  either: slot=closing
  ever: mid
  yet: slot=closing
