# English and French adverbs: time.
format: 1

adverbs:
  just: juste
  never: jamais
