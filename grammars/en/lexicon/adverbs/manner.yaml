# English adverbs: manner.
format: 1

adverbs:
  a lot:
  abruptly:
  accidentally: manner mid
  accordingly:
  accurately:
  actively: manner mid
  aloud:
  alphabetically:
  angrily:
  anonymously:
  anxiously:
  attentively:
  automatically: manner mid
  backward: {also: [backwards]}
  badly: manner degree mid
  barefoot:
  beautifully: manner degree
  better:
  bitterly: manner degree
  blindly:
  boldly:
  bravely:
  briefly: manner mid
  brutally:
  calmly:
  carefully: manner mid
  carelessly:
  cautiously:
  cheaply:
  cheerfully:
  clearly: manner mid sentence degree
  cleverly:
  closely: manner mid
  coldly:
  comfortably:
  consciously:
  correctly:
  courageously:
  cruelly:
  deep: {cost: 1}
  deliberately: manner mid
  differently:
  directly:
  discreetly:
  distinctly:
  eagerly: manner mid
  easily: manner mid
  effectively:
  efficiently:
  elegantly:
  exactly: manner mid degree
  explicitly:
  face to face:
  faithfully:
  falsely: manner mid
  fast:
  fiercely:
  fine: {cost: 1}
  firmly: manner mid
  fluently:
  foolishly:
  forward: {also: [forwards]}
  free of charge:
  freely:
  full-time:
  furiously:
  generously:
  gently:
  gladly: manner mid
  gracefully:
  gradually: manner mid when
  hand in hand:
  happily: manner mid
  hard:
  harshly:
  hastily:
  heavily: manner mid
  high: {cost: 1}
  humbly: manner mid
  hurriedly:
  impatiently: manner mid
  incorrectly:
  independently:
  indirectly:
  individually:
  instinctively: manner mid
  intelligently:
  intentionally: manner mid
  intently:
  kindly: manner mid
  lightly:
  like that: {cost: 0.3}
  like this:
  little by little: manner when
  loud:
  loudly:
  low: {cost: 1.5}
  manually:
  merrily:
  miraculously: manner mid
  mutually: manner degree
  mysteriously: manner mid
  narrowly: mid
  naturally: manner sentence degree
  neatly:
  negatively:
  nervously:
  nicely:
  nonstop:
  normally: manner mid sentence
  one by one:
  online:
  openly: manner mid
  out loud:
  painfully:
  part-time:
  passionately:
  patiently:
  peacefully:
  plainly:
  politely:
  poorly: manner degree
  positively:
  privately:
  profusely:
  properly:
  proudly:
  publicly:
  purposely: manner mid
  quickly: manner mid
  quietly:
  randomly:
  rapidly:
  regularly: manner mid
  reluctantly: manner mid
  respectfully:
  right: {cost: 1}
  rudely:
  sadly: manner sentence
  safely:
  secretly: manner mid
  separately:
  seriously: manner degree sentence mid
  sharply:
  shyly:
  side by side:
  sideways:
  silently:
  sincerely: manner mid
  skillfully:
  slowly: manner mid
  smoothly:
  softly:
  soundly:
  specifically: manner mid
  spontaneously:
  steadily:
  step by step:
  straight:
  straight ahead:
  strongly: manner mid
  stupidly:
  successfully: manner mid
  swiftly:
  tenderly:
  that way:
  this way:
  tight:
  tightly:
  together:
  too much:
  unanimously:
  unconsciously:
  unexpectedly: manner mid
  unfairly:
  unjustly:
  upside down:
  urgently: manner mid
  vaguely: manner mid degree
  very much:
  vigorously:
  violently:
  voluntarily:
  warmly: manner mid
  well:
  willingly: manner mid
  wisely:
  wrong: {cost: 1}
  wrongly: manner mid
