# English adjectives: feelings.
format: 1

adjectives:
  absent-minded:
  accustomed: pp:to
  addicted: plain pp:to
  afraid: plain pp:of inf that predicative
  all alone: predicative
  amazed: [plain pp:at inf that, {is: pp:by, cost: 0.1}]
  amused: plain that
  angry: [that plain pp:with, {is: pp:at, cost: 0.1}]
  annoyed: [that plain pp:with, {is: pp:at, cost: 0.1}, {is: pp:by, cost: 0.1}]
  anxious: plain inf pp:about
  ashamed: that plain pp:of inf predicative
  astonished: [plain pp:at inf that, {is: pp:by, cost: 0.1}]
  at a loss: predicative
  at ease: predicative
  attached: plain pp:to
  attracted: plain pp:to
  aware: plain that pp:of predicative
  bored: plain pp:with
  bored to death: predicative
  born: predicative
  calm:
  carefree:
  certain: [it_that plain that pp:of inf, {is: pp:about, cost: 0.1}]
  cheerful:
  concerned: [plain pp:about that, {is: pp:with, cost: 0.1}]
  confident: plain that
  confused:
  conscious: plain pp:of that
  content: {is: plain pp:with, cost: 1}
  contented:
  convinced: plain that pp:of
  cranky:
  dead tired: predicative
  dedicated: plain pp:to
  defenseless: {also: [defenceless]}
  delighted: plain inf that pp:with
  depressed:
  desperate:
  determined: plain inf
  devastated:
  devoted: plain pp:to
  disappointed: [plain pp:with that inf, {is: pp:in pp:by, cost: 0.1}]
  discouraged:
  disgusted: [plain pp:with, {is: pp:by, cost: 0.1}]
  disoriented:
  displeased: plain pp:with
  dissatisfied: plain pp:with
  distracted:
  distrustful:
  disturbed:
  doubtful: plain it_that
  dubious: plain it_that
  dumbfounded:
  eager: plain inf pp:for
  ecstatic:
  edgy:
  embarrassed: pp:by that plain inf
  emotional:
  enthusiastic: plain pp:about
  envious: plain pp:of
  excited: that plain pp:about inf
  fascinated: [plain pp:by, {is: pp:with, cost: 0.1}]
  favorable: {is: plain pp:to, also: [favourable]}
  fearful:
  fed up: plain pp:with predicative
  flabbergasted:
  flattered: plain that
  focused:
  fond: pp:of predicative
  frantic:
  frightened: [plain pp:of, {is: pp:by, cost: 0.1}]
  frustrated: plain pp:at
  furious: [that plain pp:with, {is: pp:at, cost: 0.1}]
  glad: plain inf that
  gloomy:
  grateful: that plain pp:for
  grouchy:
  grumpy:
  happy: plain inf that pp:with
  heartbroken:
  helpless:
  hesitant:
  homesick:
  honored: {is: plain inf, also: [honoured]}
  hopeful: plain that
  hopeless:
  horrified:
  humiliated:
  hurt: {cost: 0.3}
  hysterical:
  ill at ease: predicative
  impressed: [plain pp:with, {is: pp:by, cost: 0.1}]
  in a bad mood: predicative
  in a good mood: predicative
  in a hurry: plain inf predicative
  in agreement: plain pp:with predicative
  in despair: predicative
  in favor: {is: plain pp:of predicative, also: [in favour]}
  in love: plain pp:with predicative
  in shock: predicative
  in the mood: plain inf pp:for predicative
  inclined: plain inf pp:to
  indecisive:
  indifferent: plain pp:to
  indignant:
  interested: [plain pp:in, {is: inf, generating cost: 1.5}]
  intrigued: plain pp:by
  irritated: [plain pp:with, {is: pp:at, cost: 0.1}]
  jealous: plain pp:of
  jolly:
  joyful:
  jumpy:
  keen: plain pp:on
  keen (to): inf predicative
  lying down: predicative
  melancholy:
  merry:
  miserable:
  moody:
  motivated:
  moved: plain pp:by
  nervous: [plain pp:about, {is: inf, generating cost: 1.5}]
  nostalgic:
  obsessed: plain pp:with
  offended: plain pp:by
  on edge: predicative
  opposed: plain pp:to
  optimistic:
  outraged:
  overjoyed:
  overwhelmed:
  paranoid:
  passionate:
  perplexed:
  pessimistic:
  pleased: plain inf pp:with that
  powerless:
  prepared: plain inf pp:for
  prone: plain inf pp:to
  proud: plain pp:of inf that
  psyched:
  puzzled: plain pp:by
  quiet:
  reassured:
  relaxed:
  relieved: plain that inf
  reluctant: plain inf
  restless:
  sad: plain inf that it_that it_inf
  satisfied: that plain pp:with
  scared: plain pp:of inf that
  scared to death: predicative
  sensitive: plain pp:to
  sentimental:
  serene:
  shaken: {cost: 0.3}
  shocked: [plain inf that pp:by, {is: pp:at, cost: 0.1}]
  sick (of): pp:of predicative
  skeptical: {also: [sceptical]}
  sorry: [plain inf that pp:for predicative, {is: pp:about predicative, cost: 0.1}]
  speechless:
  startled:
  stressed:
  stretched out: predicative
  stunned:
  sure: [plain that pp:of inf wh, {is: pp:about, cost: 0.1}]
  surprised: [plain inf that pp:at, {is: pp:by, cost: 0.1}]
  suspicious:
  suspicious (of): pp:of
  tempted: plain inf
  tense:
  terrified: [plain pp:of, {is: pp:by, cost: 0.1}]
  thankful: plain pp:for
  thrilled: pp:with plain inf that
  touched: {is: plain pp:by, cost: 0.3}
  troubled: plain pp:by
  unaware: plain pp:of that
  uncertain: [plain pp:of, {is: pp:about, cost: 0.1}]
  uncomfortable:
  unconscious:
  undecided:
  uneasy:
  unfavorable: {also: [unfavourable]}
  ungrateful:
  unhappy: plain pp:with
  unimpressed:
  uninterested:
  unsatisfied:
  unsure: [plain pp:of, {is: pp:about, cost: 0.1}]
  unwilling: plain inf
  upset: [plain pp:about that, {is: pp:with, cost: 0.1}]
  used (to): pp:to predicative
  wary:
  weary:
  willing: plain inf
  worried: plain pp:about that
