# Further places for English adverbs of manner, which other files enter.
format: 1

adverbs:
  # Before an adjective (degree), or before a verb that a clause follows (mid).
  deeply: mid
  distinctly: mid
  easily: degree
  explicitly: mid
  firmly: degree
  gently: mid
  happily: degree
  heavily: degree
  mysteriously: degree
  openly: degree
  painfully: degree
  permanently: degree
  politely: mid
  quietly: mid
  sincerely: degree
  strongly: degree

  # After the verb phrase.
  a bit: manner

  # Before what follows "be".
  clearly: slot=predicative
  completely: slot=predicative
  exactly: slot=predicative
  precisely: slot=predicative
