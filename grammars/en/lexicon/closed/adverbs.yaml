# English adverbs that belong to one construction. Most have another entry for their common use.
format: 1

adverbs:
  # Before a noun phrase (focus), a preposition or a clause (limiting), or a number (numeral).
  only: slot=focus|limiting|numeral
  even: slot=focus|limiting|differential
  just: slot=focus|limiting
  especially: slot=focus|limiting
  almost: slot=focus|limiting|numeral
  nearly: slot=focus|numeral
  exactly: slot=focus|limiting|numeral
  right (just): slot=limiting
  shortly: slot=limiting
  long (time): slot=limiting
  about (roughly): {is: slot=numeral, also: [around, approximately, roughly]}
  at least: slot=numeral
  at most: slot=numeral
  more than: {is: slot=numeral, also: [over]}
  less than: {is: slot=numeral, also: [fewer than]}
  no more than: slot=numeral
  up to: slot=numeral

  # Before a comparative.
  much (more): {is: slot=differential, also: [far, a lot, way]}
  a little: {is: slot=differential, also: [a little bit]}
  a bit: slot=differential
  slightly: slot=differential

  # Comparatives.
  well: {is: slot=compared, forms: {better: slot=compared}}
  a lot: {is: slot=compared, forms: {more: slot=compared}}
  little: {is: slot=compared, forms: {less: slot=compared}}
  fast: {is: slot=compared, forms: {faster: slot=compared}}
  hard: {is: slot=compared, forms: {harder: slot=compared}}
  early: {is: slot=compared, forms: {earlier: slot=compared}, also: [sooner]}
  late: {is: slot=compared, forms: {later: slot=compared}}
  long: {is: slot=compared, forms: {longer: slot=compared}}
  close: {is: slot=compared, forms: {closer: slot=compared}}
  loudly: {is: slot=compared, forms: {louder: slot=compared}}
  high: {is: slot=compared, forms: {higher: slot=compared}}
  low: {is: slot=compared, forms: {lower: slot=compared}}
  far:
    - {is: slot=compared, forms: {farther: slot=compared}, also: [further]}
    - slot=gradable
  much (a lot): {is: slot=gradable, concept: a_lot.adv}

  # After "than" or "as".
  ever (before): slot=standard
  usual: slot=standard
  expected: slot=standard
  necessary: slot=standard

  # After a preposition.
  here: slot=anchor
  there: slot=anchor
  now: slot=anchor
  then: slot=anchor
  abroad: slot=anchor

  # Quantifiers that float away from their noun phrase: we all sing.
  all (floating): {is: mid, cost: 0.3}
  both (floating): {is: mid, cost: 0.3}
