# Fixed phrases that comment on what is said, or grade it.
format: 1

adverbs:
  admittedly: sentence
  all in all: sentence
  all the more: degree
  all things considered: sentence
  among other things: sentence when
  and so forth:
  and so on:
  and vice versa:
  as far as I am concerned: sentence when
  as far as I know: sentence when
  as far as I'm concerned: sentence when
  as far as possible: sentence when
  as it were: sentence when
  at any rate: sentence when
  beyond doubt: sentence when
  by and large: sentence
  by comparison: {is: sentence, cost: 0.6}
  by contrast: sentence
  come to think of it: sentence
  conversely: sentence
  decidedly: mid
  either way: sentence when
  first and foremost: sentence when
  for my part: sentence
  for some reason: sentence when
  for starters: sentence
  for that matter: sentence when
  for that reason: sentence when
  for this reason: sentence when
  frankly speaking: sentence
  generally speaking: sentence
  having said that: sentence
  if need be: sentence when
  if needed: sentence when
  if not: {is: sentence, cost: 0.5}
  if so: sentence
  in a nutshell: sentence
  in a pinch: sentence when
  in all honesty: sentence
  in all likelihood: sentence when
  in all probability: sentence when
  in all respects: sentence when
  in an emergency: sentence when
  in brief: sentence
  in case of emergency: sentence when
  in comparison: {is: sentence, cost: 0.6}
  in contrast: sentence
  in every respect: sentence when
  in every way: sentence when
  in hindsight: sentence when
  in many respects: sentence when
  in many ways: sentence when
  in most cases: sentence when
  in my experience: sentence when
  in my view: sentence when
  in retrospect: sentence when
  in some ways: sentence when
  in summary: sentence
  in that respect: sentence when
  in this regard: sentence when
  in this respect: sentence when
  in truth: sentence
  in your opinion: sentence when
  just about: degree
  most likely: mid
  most of all: {is: sentence, cost: 0.5}
  most probably: mid
  notably: mid
  on second thought: sentence
  on second thoughts: sentence
  on the face of it: sentence
  on top of that: sentence
  pretty much: degree mid
  quite a bit:
  quite a lot:
  real (really): {is: degree, cost: 1}
  so to speak: sentence when
  strictly speaking: sentence
  that being said: sentence
  that said: sentence
  to be frank: sentence
  to begin with: sentence
  to make matters worse: sentence
  to my knowledge: sentence when
  to my mind: sentence when
  to my surprise: sentence
  to start with: sentence
  to sum up: sentence
  to the best of my knowledge: sentence when
  very likely: mid
  what's more: sentence
  without doubt: sentence when
