# English adjectives: what people are like, and how they feel.
format: 1

adjectives:
  all set: predicative
  bored stiff:
  cantankerous:
  cold-hearted: {also: [coldhearted]}
  condescending:
  dazed:
  dead drunk:
  deadpan:
  deep in debt: predicative
  deranged:
  down-to-earth:
  dressed up:
  dyslexic:
  engrossed: plain pp:in
  faint of heart:
  faint-hearted:
  fast asleep: predicative
  flat broke:
  full of promise: predicative
  good-natured:
  grief-stricken:
  half asleep: predicative
  half-hearted:
  half-naked:
  hammered:
  hefty:
  homeschooled: {also: [home-schooled]}
  hot-tempered:
  ill-mannered:
  impressionable:
  in her fifties: predicative
  in her forties: predicative
  in her sixties: predicative
  in her thirties: predicative
  in his fifties: predicative
  in his forties: predicative
  in his sixties: predicative
  in his thirties: predicative
  indisposed:
  infatuated: plain pp:with
  inveterate:
  kind-hearted:
  level-headed: {also: [levelheaded]}
  licensed:
  light-headed: {also: [lightheaded]}
  like-minded:
  lonesome:
  methodical:
  native (to): {is: pp:to, cost: 1}
  non-native:
  nonchalant:
  of the same opinion: predicative
  one-eyed:
  out of the woods: predicative
  overemotional:
  panic-stricken:
  plastered:
  quick-tempered:
  reborn: predicative
  rested:
  scared stiff:
  sedated:
  self-made:
  self-sufficient: {also: [self sufficient]}
  self-taught:
  short-tempered:
  sick and tired: plain pp:of
  single-minded:
  sloshed:
  smiling: {is: attributive, cost: 0.5}
  smitten: plain pp:with
  solitary:
  sound asleep: predicative
  stark naked:
  staunch:
  strong-willed:
  suicidal:
  swamped: plain pp:with
  tactless:
  telepathic:
  tenured:
  thick-skinned:
  thin-skinned:
  tired out:
  tongue-tied:
  two-faced:
  tyrannical:
  unfit: plain inf pp:for
  unwise: plain it_inf
  warm-hearted: {also: [warmhearted]}
  well-liked:
  well-mannered:
  well-read:
  wide awake: predicative
  worried sick:
