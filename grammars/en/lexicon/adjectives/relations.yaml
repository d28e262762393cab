# English adjectives: relations.
format: 1

adjectives:
  abundant:
  alike: predicative
  alleged: attributive
  alternative: {cost: 0.5}
  ample:
  annual:
  arbitrary:
  average:
  based: pp:on predicative
  chief: attributive
  collective:
  comparable: plain pp:to
  complementary:
  complete:
  connected: [plain pp:to, {is: pp:with, cost: 0.1}]
  contrary: plain pp:to
  countless:
  current:
  daily:
  different: plain pp:from
  direct:
  distinct: plain pp:from
  diverse:
  divided: {cost: 0.3}
  dominant:
  double: {cost: 0.3}
  enclosed: {cost: 0.5}
  entire: attributive
  equal: plain pp:to
  equivalent: plain pp:to
  even: {cost: 2}
  exclusive:
  final:
  following: attributive
  foreign: origin
  former: attributive ordinal
  frequent:
  further: {is: attributive, cost: 0.5}
  general:
  growing: attributive
  human: origin
  identical: plain pp:to
  included:
  increasing: {is: attributive, cost: 0.5}
  indirect:
  individual: {cost: 0.3}
  innumerable:
  intermediate:
  international: origin
  inverse: {cost: 0.5}
  joint:
  last: ordinal
  leading: {is: attributive, cost: 0.5}
  left: {is: attributive, cost: 1}
  limited:
  linked: [plain pp:to, {is: pp:with, cost: 0.1}]
  literal:
  local: origin
  main: attributive
  maximum: {cost: 0.5}
  minimal: {cost: 0.3}
  minimum:
  multiple:
  mutual:
  national: origin
  next: ordinal
  numerous:
  official: origin
  only: attributive ordinal
  opposite: plain pp:to
  oral:
  other: attributive ordinal
  overall: attributive
  own: attributive ordinal
  partial:
  particular:
  personal: origin
  plentiful:
  plural:
  previous:
  primary:
  principal: attributive
  private: origin
  professional: origin
  proportional: plain pp:to
  public: origin
  random:
  regular:
  respective:
  reverse:
  right (side): {is: attributive, cost: 1}
  same: ordinal
  secondary:
  secondary (to): pp:to predicative
  secret:
  separate:
  shared: {cost: 0.5}
  similar: plain pp:to
  singular:
  so-called: attributive
  sole: attributive
  spare: {is: attributive, cost: 0.5}
  spoken: {cost: 0.5}
  stolen: {cost: 0.5}
  sudden:
  total:
  traditional: origin
  triple: {cost: 0.3}
  unanimous:
  unequal:
  unfamiliar:
  uniform: {cost: 1}
  united:
  unknown:
  unlimited:
  variable:
  varied:
  various:
  verbal:
  whole: attributive
  written: {cost: 0.5}
