# English adverbs: means.
format: 1

adverbs:
  at a time:
  at all costs:
  at any cost:
  at full speed:
  at length:
  at peace: where
  at random:
  at stake: where
  at war: where
  by accident: manner mid
  by air:
  by bicycle:
  by bike:
  by boat:
  by bus:
  by candlelight:
  by car:
  by chance:
  by force:
  by hand:
  by heart:
  by mail:
  by mistake:
  by nature:
  by phone:
  by plane:
  by ship:
  by sight:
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
  in cold blood:
  in common: manner where
  in detail:
  in good health: where
  in half:
  in order: where
  in peace:
  in person:
  in place: where
  in private:
  in public:
  in secret: manner mid
  in silence:
  in turn:
  in two:
  in unison:
  in vain:
  in writing:
  on business:
  on credit:
  on foot:
  on horseback:
  on purpose:
  on the phone: manner where
  on the spot: manner where
  out of control: where
  out of the question: where
  under control: where
  with difficulty:
  with pleasure:
  without fail:
