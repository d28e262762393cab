# English and French adverbs: sentence.
format: 1

adverbs:
  of course: bien sûr
