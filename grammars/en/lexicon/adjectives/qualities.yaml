# English adjectives: qualities.
format: 1

adjectives:
  achievable:
  addictive:
  agonizing:
  airtight:
  ambidextrous:
  appalling:
  applicable: plain pp:to
  apt: plain inf
  ardent:
  audio: attributive
  avoidable:
  barbaric:
  beat: {is: predicative, cost: 1}
  bedridden:
  blatant:
  blessed:
  bodily: attributive
  bogus:
  canine:
  cellular:
  chaotic:
  chapped:
  cluttered:
  colossal:
  compulsive:
  congested:
  cursed:
  customary:
  damn: attributive
  damned: attributive
  deductible:
  defensive:
  demented:
  derogatory:
  descriptive:
  destined: plain pp:for inf
  destructive:
  devastating:
  devoid: pp:of predicative
  diagonal:
  disadvantaged:
  distinguished:
  dreary:
  dual:
  dying: {cost: 0.5}
  eligible: plain pp:for
  endowed: plain pp:with
  equipped: plain pp:with
  excruciating:
  exempt: plain pp:from
  exorbitant:
  expressive:
  extravagant:
  fervent:
  flagrant:
  flimsy:
  floral:
  freelance:
  giddy:
  grave: {cost: 1}
  groggy:
  groundless:
  habitual:
  hearty:
  hectic:
  hybrid:
  illicit:
  improbable:
  incalculable:
  indebted: plain pp:to
  indescribable:
  indigenous:
  infamous:
  infectious:
  inhuman:
  inhumane:
  inseparable:
  insurmountable:
  intended: plain pp:for inf
  itchy:
  junior: {is: attributive, cost: 0.5}
  lavish:
  lean: {cost: 1}
  leftover: attributive
  liable: plain pp:to
  livid:
  lucid:
  ludicrous:
  manly:
  meant: plain pp:for inf
  meteorological:
  monstrous:
  muggy:
  nautical:
  needed: {cost: 0.3}
  needy:
  negotiable:
  notorious:
  obsessive:
  occupied:
  overpriced:
  overqualified:
  overwhelming:
  overworked:
  pending:
  permitted: {is: plain it_inf, cost: 0.3}
  pooped: predicative
  presentable:
  pressing: {cost: 0.5}
  prestigious:
  preventive:
  privileged:
  reachable:
  receptive:
  redundant:
  replaceable:
  reprehensible:
  representative: plain pp:of
  required: {cost: 0.3}
  resistant: plain pp:to
  respected: {cost: 0.5}
  ruined: {cost: 0.3}
  savage:
  scenic:
  schizophrenic:
  sealed: {cost: 0.5}
  selective:
  sleek:
  sleepless:
  slightest: ordinal attributive
  sloppy:
  solemn:
  spatial:
  stoned:
  stout:
  stray: attributive
  subject: {is: pp:to predicative, cost: 1}
  sumptuous:
  superfluous:
  surrounded: {is: plain pp:by, cost: 0.3}
  taken: {cost: 0.5}
  tame:
  timeless:
  touristy:
  traumatic:
  triumphant:
  unanswered:
  unattainable:
  unchanged:
  uncontrollable:
  uncooked:
  undamaged:
  underprivileged:
  unethical:
  unfounded:
  unharmed:
  unheard-of:
  unhurt:
  unnoticed:
  unoccupied:
  unpaid:
  unprepared:
  unresolved:
  unsolved:
  unspeakable:
  unsuccessful:
  unused:
  unwanted:
  usable:
  utmost: attributive
  victorious:
  virile:
  womanly:
  woozy:
  youthful:
