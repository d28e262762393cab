# English nouns: notions.
format: 1

nouns:
  abundance: count mass
  accuracy: mass
  addition:
  alternative:
  ambiguity: count mass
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
  capacity:
  category:
  certainty: count mass
  chaos: mass
  characteristic: {cost: 1}
  circumstance:
  combination:
  comparison:
  complication:
  concept:
  concern:
  conclusion:
  confusion: count mass
  connection:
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
  diversity: mass
  drawback:
  ease: {is: mass, cost: 1}
  efficiency: mass
  element:
  essence: mass
  exception:
  excess: count mass
  existence: count mass
  factor:
  fate: count mass
  feature:
  flaw:
  formality:
  function:
  gain:
  good: {is: mass, cost: 3}
  harmony: count mass
  ideal: {cost: 1}
  identity:
  impact:
  implication:
  impossibility:
  inability:
  inconvenience: count mass
  initiative:
  intensity: count mass
  issue:
  item:
  likelihood:
  limitation:
  magnitude: mass
  matter: count mass
  mechanism:
  necessity:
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
  perspective:
  phase:
  phenomenon:
  potential: {is: mass, cost: 1}
  precision: mass
  preference:
  principle:
  priority:
  probability:
  process:
  proportion:
  prospect:
  reference:
  relevance: mass
  remainder:
  resemblance: count mass
  restriction:
  sequence:
  similarity: count mass
  simplicity: mass
  stability: mass
  stake:
  standard:
  status: count mass
  strategy:
  structure:
  stuff: mass
  substance: count mass
  superiority: mass
  symbol:
  tactic:
  technique:
  tendency:
  trait:
  trend:
  trick:
  try: {cost: 2}
  uncertainty: count mass
  urgency: mass
  usefulness: mass
  variety:
  wonder: {cost: 1}
  worry: {cost: 1}
