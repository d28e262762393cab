# Grammatical words that stand alone only in a partial translation.
format: 1

pronouns:
  gap: gap                  # what an unfinished phrase lacks
determiners:
  the: le
  a: un
conjunctions:
  that: que
adverbs:
  not: pas
