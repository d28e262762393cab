# English adverbs: degree.
format: 1

adverbs:
  extremely: degree
  very: degree
