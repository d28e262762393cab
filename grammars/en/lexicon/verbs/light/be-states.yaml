# "Be" with a state, a place or a set phrase, into French.
format: 1

adjectives:
  all ears: predicative
  bad luck: predicative
  in a lot of pain: predicative
  in a lot of trouble: predicative
  in big trouble: predicative
  in deep trouble: predicative
  in great pain: predicative
  in high spirits: predicative
  in low spirits: predicative
  in serious trouble: predicative
  in so much pain: predicative
  on a tight budget: predicative
  on any medication: predicative
  on drugs: predicative
  on medication: predicative
  on to something: predicative
  onto something: predicative
  right back: predicative
