# English adverbs: less common adverbs of manner and degree.
format: 1

adverbs:
  academically:
  anyways: sentence
  astonishingly: degree
  cordially:
  downhill:
  dramatically: degree manner
  hopelessly: degree manner
  hugely: degree
  in a jiffy: when
  in duplicate:
  in triplicate:
  invariably: mid
  involuntarily:
  jointly:
  lovingly:
  mistakenly: mid manner
  musically:
  oftentimes: mid
  ordinarily: mid sentence
  piggyback:
  profoundly: degree manner
  rationally:
  readily: mid
  reportedly: mid
  rightfully:
  shockingly: degree
  smartly:
  supremely: degree
  thereby: mid
  unbearably: degree
  uphill:
  weirdly:
  wildly: degree manner
