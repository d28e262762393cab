# English adjectives: feelings.
format: 1

adjectives:
  absent-minded:
  accustomed: pp:to
  addicted: plain pp:to
  afraid: plain pp:of inf that predicative
  amazed: plain pp:at pp:by inf that
  amused:
  angry: plain pp:with pp:at pp:about
  annoyed: plain pp:with pp:at
  anxious: plain inf pp:about
  ashamed: plain pp:of inf predicative
  astonished: plain pp:at pp:by inf that
  at ease: predicative
  attached: plain pp:to
  attracted: plain pp:to
  aware: plain that pp:of predicative
  bored: plain pp:with
  calm:
  carefree:
  certain: plain that pp:of inf pp:about
  cheerful:
  concerned: plain pp:about that
  confident: plain that
  confused:
  conscious: plain pp:of
  content: {is: plain pp:with, cost: 1}
  convinced: plain that pp:of
  cranky:
  dedicated: plain pp:to
  defenseless: {also: [defenceless]}
  delighted: plain inf that pp:with
  depressed:
  desperate:
  determined: plain inf
  devastated:
  devoted: plain pp:to
  disappointed: plain pp:with pp:in pp:by that inf
  discouraged:
  disgusted: plain pp:with
  displeased: plain pp:with
  dissatisfied: plain pp:with
  distracted:
  distrustful:
  disturbed:
  doubtful: plain it_that
  dubious: plain it_that
  eager: plain inf pp:for
  ecstatic:
  embarrassed: plain inf
  emotional:
  enthusiastic: plain pp:about
  envious: plain pp:of
  excited: plain pp:about inf
  fascinated: plain pp:by
  favorable: {is: plain pp:to, also: [favourable]}
  fearful:
  flattered: plain that
  focused:
  fond: pp:of predicative
  frantic:
  frightened: plain pp:of
  frustrated:
  furious: plain pp:with pp:at
  glad: plain inf that pp:about
  gloomy:
  grateful: plain pp:for pp:to
  grumpy:
  happy: plain inf that pp:with pp:about pp:for
  heartbroken:
  helpless:
  hesitant:
  homesick:
  honored: {is: plain inf, also: [honoured]}
  hopeful:
  hopeless:
  horrified:
  humiliated:
  hurt: {cost: 0.3}
  hysterical:
  impressed: plain pp:with pp:by
  in a bad mood: predicative
  in a good mood: predicative
  in a hurry: plain inf predicative
  in love: plain pp:with predicative
  inclined: plain inf pp:to
  indecisive:
  indifferent: plain pp:to
  indignant:
  interested: plain pp:in inf
  intrigued:
  irritated: plain pp:with pp:at
  jealous: plain pp:of
  jolly:
  joyful:
  keen: plain pp:on
  melancholy:
  merry:
  miserable:
  moody:
  motivated:
  moved:
  nervous: plain pp:about
  nostalgic:
  obsessed: plain pp:with
  offended:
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
  puzzled:
  quiet:
  reassured:
  relaxed:
  relieved: plain that inf
  reluctant: plain inf
  restless:
  sad: plain inf that it_that it_inf
  satisfied: plain pp:with
  scared: plain pp:of inf that
  sensitive:
  sentimental:
  serene:
  shocked: plain inf that pp:by
  skeptical: {also: [sceptical]}
  sorry: plain inf that pp:for pp:about predicative
  speechless:
  stressed:
  stunned:
  sure: plain that pp:of inf wh pp:about
  surprised: plain inf that pp:at pp:by
  suspicious: plain pp:of
  tempted: plain inf
  tense:
  terrified: plain pp:of
  thankful: plain pp:for
  thrilled: plain inf that
  touched: {cost: 0.3}
  troubled:
  unaware: plain pp:of that
  uncertain: plain pp:of pp:about
  uncomfortable:
  unconscious:
  undecided:
  uneasy:
  unfavorable: {also: [unfavourable]}
  ungrateful:
  unhappy: plain pp:with
  unsure: plain pp:of pp:about
  unwilling: plain inf
  upset: plain pp:about pp:with that
  used (to): pp:to predicative
  wary:
  weary:
  willing: plain inf
  worried: plain pp:about that
