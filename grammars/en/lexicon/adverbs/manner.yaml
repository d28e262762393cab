# English adverbs: manner.
format: 1

adverbs:
  a lot:
  abnormally: degree
  abruptly:
  accidentally: manner mid
  accordingly:
  accurately:
  actively: manner mid
  aloud:
  alphabetically:
  amply: degree mid
  anonymously:
  apart:
  atrociously: degree
  automatically: manner mid
  backward: {also: [backwards]}
  badly: manner degree mid
  barefoot:
  beautifully: manner degree
  better:
  blindly:
  briefly: manner mid
  brightly:
  brutally:
  categorically: manner mid
  cheaply:
  clearly: manner mid sentence degree
  closely: manner mid
  comfortably:
  correctly:
  damn: degree
  darn: degree
  decently:
  deep: {cost: 1}
  delicately:
  deliciously: degree
  diagonally:
  differently:
  directly:
  discreetly:
  distinctly:
  downright: degree
  easily: manner mid
  effectively:
  efficiently:
  elegantly:
  exactly: [manner degree, {is: mid, generating cost: 0.6}]
  explicitly:
  expressly:
  face to face: manner where
  falsely: manner mid
  fast:
  fatally: degree manner
  fiercely:
  fine: {cost: 1}
  firmly: manner mid
  fixedly:
  flatly: manner mid
  fluently:
  forward: {also: [forwards]}
  free of charge:
  freely:
  full-time:
  furtively:
  gently:
  gracefully:
  gradually: manner mid when
  hand in hand:
  hard:
  hastily:
  heavily: manner mid
  high: {cost: 1}
  hurriedly:
  incorrectly:
  independently:
  indirectly:
  individually:
  inherently: degree
  insanely: degree
  instinctively: manner mid
  intensely: manner degree
  intensively:
  legibly:
  lightly:
  like that: {is: manner where, cost: 0.3}
  like this: manner where
  little by little: manner when
  loud:
  loudly:
  low: {cost: 1.5}
  manually:
  markedly: degree
  miraculously: manner mid
  mortally: degree manner
  mutually: manner degree
  mysteriously: manner mid
  narrowly: mid
  naturally: manner sentence degree
  neatly:
  negatively:
  nonstop: {also: [non-stop]}
  normally: manner mid sentence
  one by one:
  online:
  openly: manner mid
  out loud:
  painfully:
  part-time:
  peacefully:
  plainly:
  poorly: manner degree
  positively:
  privately:
  profusely:
  properly:
  publicly:
  quickly: manner mid
  quietly:
  randomly:
  rapidly:
  regardless: sentence when
  regularly: manner mid
  right: {cost: 1}
  safely:
  secretly: manner mid
  separately:
  seriously: manner degree sentence mid
  sharply:
  side by side: manner where
  sideways:
  silently:
  skillfully:
  slowly: manner mid
  smoothly:
  softly:
  soundly:
  specifically: manner mid
  spontaneously:
  steadily:
  stealthily:
  step by step:
  straight:
  straight ahead:
  strongly: manner mid
  successfully: manner mid
  swiftly:
  systematically: mid manner
  that way:
  this way:
  tight:
  tightly:
  together: manner where
  too much:
  unanimously:
  unexpectedly: manner mid
  upside down:
  urgently: manner mid
  vaguely: manner mid degree
  very much:
  vigorously:
  violently:
  vividly:
  well:
  wrong: {cost: 1}
  wrongly: manner mid
