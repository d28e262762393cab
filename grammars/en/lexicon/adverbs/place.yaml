# English adverbs: place.
format: 1

adverbs:
  abroad: where
  at home: where
  downstairs: where
  downtown: where
  elsewhere: where
  everywhere: where
  far: where
  far away: where
  here: where
  home: where
  inside: where
  nearby: where
  nowhere: where
  outside: where
  somewhere: where
  there: where
  upstairs: where
