# Fixed phrases for the circumstances of an action.
format: 1

adverbs:
  aimlessly:
  as a family:
  as a gift:
  as a last resort: when
  as a precaution: when
  as a present:
  as a team:
  as a whole:
  as follows: manner where
  as such: when
  bare-handed:
  effortlessly:
  endlessly:
  firsthand:
  flat out:
  for better or for worse:
  for better or worse:
  for good reason:
  for no reason:
  for no reason at all:
  for short:
  for the better:
  for the most part: when
  for the worse:
  full time: {is: manner, cost: 0.5}
  half-heartedly:
  halfheartedly:
  head-on:
  heartily:
  in itself:
  incessantly:
  like a log:
  like crazy:
  like mad:
  live (on air): {is: manner, cost: 2}
  needlessly: manner degree
  one way or another: when
  one way or the other: when
  part time: {is: manner, cost: 0.5}
  recklessly:
  relentlessly:
  rightly:
  somehow or other: when
  tirelessly:
  to the naked eye:
  unnecessarily: manner degree
  whole-heartedly:
  willy-nilly:
  with all her might:
  with all his might:
  with all his strength:
  with all my heart:
  with all my might:
  with all my strength:
  with both hands:
  with care:
  with ease:
  with good reason:
  with her eyes closed:
  with her own eyes:
  with his bare hands:
  with his eyes closed:
  with his mouth full:
  with his own eyes:
  with my bare hands:
  with my eyes closed:
  with my own eyes:
  with one hand:
  with the naked eye:
  with your eyes closed:
  with your mouth full:
  with your own eyes:
  without a word:
  without exception:
  without hesitation:
  without question:
  without reason:
  without saying a word:
