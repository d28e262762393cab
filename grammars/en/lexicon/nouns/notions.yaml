# English nouns: notions.
format: 1

nouns:
  abundance: count mass
  accuracy: mass
  addition:
  alternative:
  ambiguity: count mass
  anomaly:
  approach:
  aptitude:
  aspect:
  asset:
  attempt:
  background:
  balance: count mass
  base:
  basis:
  benefit:
  breach:
  brotherhood: count mass
  capacity:
  category:
  certainty: count mass
  chaos: mass
  characteristic: {cost: 1}
  circumstance:
  clemency: mass
  combination:
  comparison: count mass
  complication:
  concept:
  concern: count mass
  conclusion:
  confusion: count mass
  connection: count mass
  constraint:
  contact: count mass
  context:
  contradiction:
  contrast:
  convenience: count mass
  core:
  criterion:
  cycle:
  defect:
  destiny: count mass
  disadvantage:
  distinction:
  diversion:
  diversity: mass
  drawback:
  ease: {is: mass, cost: 1}
  efficiency: mass
  element:
  entourage:
  essence: mass
  exception:
  excess: count mass
  existence: count mass
  factor:
  fate: count mass
  feature:
  flaw:
  fluency: mass
  formality:
  formation:
  fraternity: count mass
  function:
  gain:
  good: {is: mass, cost: 3}
  guidance: mass
  harmony: count mass
  ideal: {cost: 1}
  identity: count mass
  immunity: mass
  impact:
  implication:
  impossibility:
  inability:
  inconvenience: count mass
  initiative:
  intensity: count mass
  isolation: mass
  issue:
  item:
  leniency: mass
  likelihood:
  limitation:
  loophole:
  magnitude: mass
  matter: count mass
  means:
  mechanism:
  menace:
  necessity: count mass
  norm:
  notion:
  novelty: count mass
  nuance:
  obstacle:
  occasion:
  opposite:
  origin:
  outcome:
  paradox:
  patch:
  perspective: count mass
  phase:
  phenomenon:
  potential: {is: mass, cost: 1}
  precision: mass
  preference:
  pretension:
  principle:
  priority: count mass
  probability:
  process:
  projection:
  proportion:
  prospect:
  protocol:
  publicity: mass
  reference:
  relation:
  relevance: mass
  remainder:
  resemblance: count mass
  residue:
  restraint: count mass
  restriction:
  rush: {is: count mass, cost: 1}
  sequence:
  settlement:
  similarity: count mass
  simplicity: mass
  snag:
  specialization: {is: count mass, also: [specialisation]}
  stability: mass
  stake:
  standard:
  status: count mass
  storage: mass
  strain: {is: count mass, cost: 1}
  strategy: count mass
  structure:
  stuff: mass sg
  stunt:
  substance: count mass
  superiority: mass
  symbol:
  tab:
  tactic:
  technique:
  tendency:
  trait:
  trajectory:
  trend:
  trick:
  try: {cost: 2, generating cost: -2}
  uncertainty: count mass
  urgency: mass
  usefulness: mass
  variety:
  vengeance: mass
  vestige:
  wonder: {cost: 1}
  worry: {cost: 0.5, generating cost: -0.5}
