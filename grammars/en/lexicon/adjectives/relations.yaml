# English adjectives: relations.
format: 1

adjectives:
  agricultural: origin
  American: origin
  annual:
  average:
  British: origin
  Canadian: origin
  Chinese: origin
  complete:
  current:
  daily:
  different: plain pp:from
  direct:
  economic: origin
  eighth: ordinal
  electric: origin
  English: origin
  entire: attributive
  equal: plain pp:to
  European: origin
  fifth: ordinal
  final:
  financial: origin
  first: ordinal
  following: attributive
  foreign: origin
  former: attributive ordinal
  fourth: ordinal
  French: origin
  frequent:
  general:
  German: origin
  human: origin
  international: origin
  Italian: origin
  Japanese: origin
  last: ordinal
  left: {is: attributive, cost: 1}
  local: origin
  main: attributive
  medical: origin
  military: origin
  national: origin
  next: ordinal
  ninth: ordinal
  numerous:
  official: origin
  only: attributive ordinal
  other: attributive ordinal
  own: attributive ordinal
  particular:
  personal: origin
  political: origin
  previous:
  private: origin
  professional: origin
  public: origin
  regular:
  religious: origin
  right (side): {is: attributive, cost: 1}
  Russian: origin
  same: ordinal
  scientific: origin
  second: ordinal
  secret:
  seventh: ordinal
  similar: plain pp:to
  sixth: ordinal
  social: origin
  Spanish: origin
  sudden:
  technical: origin
  tenth: ordinal
  third: ordinal
  total:
  traditional: origin
  unknown:
  whole: attributive
