# Phrases that follow "be" and do the work of a verb.
format: 1

adjectives:
  all set: plain inf pp:for predicative
  bound (to): raising predicative
  in the habit: pp:of predicative
  pressed (for): pp:for predicative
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
