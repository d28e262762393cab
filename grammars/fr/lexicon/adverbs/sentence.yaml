# French adverbs: sentence.
format: 1

adverbs:
  bien sûr: sentence
