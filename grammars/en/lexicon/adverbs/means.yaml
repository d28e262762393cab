# English adverbs: means.
format: 1

adverbs:
  about that: {cost: 1}
  all the way:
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
  by email: {also: [by e-mail]}
  by far: manner sentence degree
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
  for life:
  for nothing:
  for real: manner where
  for sure:
  in a hurry:
  in a low voice:
  in all: manner sentence
  in bulk:
  in cash:
  in cold blood:
  in common: manner where
  in detail:
  in full:
  in good health: where
  in half:
  in one go:
  in one gulp:
  in order: where
  in part:
  in peace:
  in person:
  in place: where
  in private:
  in public: manner where
  in secret: manner mid
  in silence:
  in the same way:
  in total: manner sentence
  in tune:
  in turn:
  in two:
  in unison:
  in vain: manner where
  in writing:
  on business:
  on credit:
  on foot: manner where
  on horseback: manner where
  on purpose:
  on the phone: manner where
  on the spot: manner where
  on tiptoe:
  out of control: where
  out of curiosity: manner sentence
  out of habit:
  out of the question: where
  out of tune:
  the hard way:
  the same way:
  to death:
  to the end:
  under control: where
  with difficulty:
  with pleasure:
  without fail:
