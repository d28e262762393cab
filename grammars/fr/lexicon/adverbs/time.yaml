# French adverbs: time.
format: 1

adverbs:
  jamais: negative
  juste: mid
