# English adverbs: sentence.
format: 1

adverbs:
  above all: sentence manner
  actually: sentence mid
  after all: sentence when
  all the same: sentence when
  allegedly: mid sentence
  also: mid sentence
  anyhow: sentence when
  anyway: sentence when
  apparently: sentence mid
  as a matter of fact: sentence
  as a result: sentence
  as a rule: sentence
  as always: sentence when
  as expected: sentence when
  as planned: sentence when
  as usual: sentence when
  as well:
  at best: sentence
  at first glance: sentence when
  at first sight: sentence when
  at least: [sentence mid, {is: when, generating cost: 0.1}]
  at most: sentence when
  at worst: sentence
  basically: sentence mid
  besides: sentence
  by the way: sentence
  certainly: mid sentence
  consequently: sentence
  curiously: sentence
  definitely: mid
  doubtless: sentence mid
  even: mid
  even so: sentence when
  evidently: sentence mid
  first of all: sentence when
  firstly: sentence
  for a change: sentence when
  for example: sentence when
  for instance: sentence when
  for once: sentence when
  fortunately: sentence
  frankly: sentence manner
  furthermore: sentence
  hence: sentence
  honestly: sentence manner mid
  hopefully: sentence
  however: sentence when
  ideally: sentence
  if necessary: sentence when
  if possible: sentence when
  in a sense: sentence
  in a way: sentence
  in a word: sentence
  in addition: sentence
  in any case: sentence when
  in any event: sentence when
  in conclusion: sentence
  in exchange: sentence when
  in fact: sentence
  in general: sentence
  in my opinion: sentence when
  in other words: sentence
  in particular: sentence manner
  in practice: sentence
  in principle: sentence
  in reality: sentence
  in return: sentence when
  in short: sentence
  in that case: sentence when
  in theory: sentence
  in this case: sentence when
  incidentally: sentence
  indeed: sentence mid
  inevitably: mid sentence
  instead: sentence when
  interestingly: sentence
  ironically: sentence
  just in case: sentence when
  lastly: sentence
  likely: {is: mid, cost: 1}
  likewise: sentence manner
  luckily: sentence
  maybe: sentence mid
  moreover: sentence
  necessarily: mid degree
  nevertheless: sentence mid
  no doubt: sentence mid
  nonetheless: sentence mid
  obviously: sentence mid
  of course: sentence when
  on average: sentence when
  on the contrary: sentence
  on the one hand: sentence
  on the other hand: sentence
  on the whole: sentence
  only: mid
  otherwise: sentence manner
  overall: sentence
  perhaps: sentence mid
  personally: sentence manner mid
  please: sentence when
  possibly: mid
  preferably: sentence when
  presumably: sentence mid
  probably: mid sentence
  regrettably: sentence
  secondly: sentence
  seemingly: mid degree
  similarly: sentence manner
  simply: mid manner degree
  somehow: sentence mid when
  supposedly: mid sentence
  surely: mid sentence
  thankfully: sentence
  therefore: sentence mid
  thirdly: sentence
  though: {is: when, cost: 1}
  thus: sentence mid
  to be honest: sentence
  to tell the truth: sentence
  too (also): {cost: 0.7}
  undoubtedly: sentence mid
  unfortunately: sentence mid
  visibly: mid degree
  without a doubt: sentence mid
