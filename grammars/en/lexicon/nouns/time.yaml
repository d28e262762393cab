# English nouns: time.
format: 1

nouns:
  month: time
  week: time
  year: time
