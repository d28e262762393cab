# English and French adverbs: degree.
format: 1

adverbs:
  extremely: extrêmement
  very: très
