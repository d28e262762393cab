# English adverbs: sentence.
format: 1

adverbs:
  actually: sentence mid
  also: mid
  anyway: sentence when
  apparently: sentence mid
  as well:
  at least: sentence when
  by the way: sentence
  certainly: mid
  even: mid
  for example: sentence
  fortunately: sentence
  frankly: sentence
  honestly: sentence
  however: sentence
  in fact: sentence
  instead: sentence
  luckily: sentence
  maybe: sentence
  obviously: sentence mid
  of course: sentence
  only: mid
  otherwise: sentence
  perhaps: sentence mid
  personally: sentence
  please: sentence when
  probably: mid
  simply: mid
  surely: mid sentence
  therefore: sentence mid
  too (also):
  unfortunately: sentence
