# English adverbs: sentence.
format: 1

adverbs:
  of course: sentence
