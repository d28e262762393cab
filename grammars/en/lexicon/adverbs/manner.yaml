# English adverbs: manner.
format: 1

adverbs:
  a lot:
  aloud:
  badly:
  better:
  by chance:
  by heart:
  calmly:
  carefully:
  clearly: manner mid
  correctly:
  differently:
  directly:
  easily: manner mid
  exactly: manner mid
  fast:
  fluently:
  freely:
  gently:
  hard:
  loudly:
  on foot:
  on purpose:
  patiently:
  politely:
  properly:
  quickly:
  quietly:
  regularly:
  seriously:
  slowly:
  softly:
  together:
  too much:
  very much:
  well:
