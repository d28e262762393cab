# Phrases that follow "be" and do the work of a verb.
format: 1

adjectives:
  absorbed (in): pp:in predicative
  all set: plain inf pp:for predicative
  apt (to): raising predicative
  bound (to): raising predicative
  cut out: inf pp:for predicative
  devoted (to): pp:to
  engaged (in): pp:in predicative
  entitled (to): pp:to inf predicative
  in the habit: pp:of predicative
  pressed (for): pp:for predicative
  required (to): inf predicative
  to blame: plain pp:for predicative
  wanted (by police): pp:by predicative
  worth a shot: plain predicative
  worth a try: plain predicative
  worth considering: plain predicative
  worth discussing: plain predicative
  worth living: plain predicative
  worth mentioning: plain predicative
  worth reading: plain predicative
  worth remembering: plain predicative
  worth seeing: plain predicative
  worth trying: plain predicative
  worth visiting: plain predicative
  worth watching: plain predicative
