# English nouns: notions.
format: 1

nouns:
  abundance: count mass
  accuracy: mass
  addition:
  ambiguity: count mass
  aptitude:
  asset:
  background:
  capacity:
  certainty: count mass
  chaos: mass
  characteristic: {cost: 1}
  complication:
  confusion: count mass
  constraint:
  contradiction:
  contrast:
  convenience: count mass
  core:
  criterion:
  cycle:
  distinction:
  diversity: mass
  ease: {is: mass, cost: 1}
  efficiency: mass
  essence: mass
  excess: count mass
  factor:
  feature:
  formality:
  gain:
  good: {is: mass, cost: 3}
  harmony: count mass
  ideal: {cost: 1}
  impact:
  implication:
  impossibility:
  inability:
  initiative:
  intensity: count mass
  item:
  likelihood:
  limitation:
  magnitude: mass
  mechanism:
  novelty: count mass
  nuance:
  paradox:
  perspective:
  potential: {is: mass, cost: 1}
  precision: mass
  preference:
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
  status: count mass
  structure:
  substance: count mass
  superiority: mass
  tactic:
  technique:
  trait:
  uncertainty: count mass
  urgency: mass
  usefulness: mass
  wonder: {cost: 1}
