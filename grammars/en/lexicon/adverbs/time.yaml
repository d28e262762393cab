# English adverbs: time.
format: 1

adverbs:
  just: mid
  never: mid
