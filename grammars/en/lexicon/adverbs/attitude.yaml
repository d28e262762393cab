# English adverbs: attitude.
format: 1

adverbs:
  angrily:
  anxiously:
  ardently:
  attentively:
  bitterly: manner degree
  boldly:
  bravely:
  calmly:
  carefully: manner mid
  carelessly:
  cautiously:
  cheerfully:
  cleverly:
  coldly:
  conscientiously:
  consciously:
  courageously:
  cruelly:
  deliberately: manner mid
  diligently:
  eagerly: manner mid
  enthusiastically:
  faithfully:
  fervently:
  foolishly:
  furiously:
  generously:
  gladly: manner mid
  happily: manner mid
  harshly:
  humbly: manner mid
  impatiently: manner mid
  intelligently:
  intentionally: manner mid
  intently:
  kindly: manner mid
  meanly:
  merrily:
  nervously:
  nicely:
  passionately:
  patiently:
  politely:
  proudly:
  purposely: manner mid
  reluctantly: manner mid
  respectfully:
  rudely:
  sadly: manner sentence
  shyly:
  sincerely: manner mid
  stupidly:
  suspiciously:
  tenderly:
  unconsciously:
  unfairly:
  unjustly:
  voluntarily:
  warmly: manner mid
  wholeheartedly:
  willingly: manner mid
  wisely:
