# English adverbs: means.
format: 1

adverbs:
  at all costs:
  at any cost:
  at full speed:
  at random:
  by accident: manner mid
  by air:
  by bicycle:
  by bike:
  by boat:
  by bus:
  by car:
  by chance:
  by hand:
  by heart:
  by mail:
  by mistake:
  by phone:
  by plane:
  by ship:
  by subway:
  by taxi:
  by telephone:
  by train:
  for certain:
  for free:
  for fun:
  for nothing:
  for sure:
  in a low voice:
  in cash:
  in detail:
  in half:
  in person:
  in private:
  in public:
  in secret: manner mid
  in silence:
  in two:
  in vain:
  in writing:
  on foot:
  on horseback:
  on purpose:
  on the phone: manner where
  with difficulty:
  with pleasure:
  without fail:
