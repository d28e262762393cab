# English nouns: abstract.
format: 1

nouns:
  ability:
  absence:
  abundance: count mass
  accuracy: mass
  action: count mass
  activity: count mass
  addition:
  advantage:
  alternative:
  ambiguity: count mass
  appearance:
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
  case:
  category:
  cause:
  certainty: count mass
  challenge:
  chance:
  change: count mass
  chaos: mass
  characteristic: {cost: 1}
  circumstance:
  coincidence:
  combination:
  comparison:
  complication:
  concept:
  concern:
  conclusion:
  condition:
  confusion: count mass
  connection:
  consequence:
  constraint:
  contact: count mass
  context:
  contradiction:
  contrast:
  control: count mass
  convenience: count mass
  core:
  criterion:
  cycle:
  defect:
  destiny: count mass
  detail:
  development: count mass
  difference:
  difficulty: count mass
  disadvantage:
  distinction:
  diversity: mass
  drawback:
  ease: mass
  effect:
  efficiency: mass
  element:
  emergency:
  error:
  essence: mass
  event:
  evidence: mass
  exception:
  excess: count mass
  existence: count mass
  explosion:
  fact:
  factor:
  fate: count mass
  fault:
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
  importance: mass
  impossibility:
  inability:
  inconvenience: count mass
  increase:
  influence: count mass
  initiative:
  intensity: count mass
  issue:
  item:
  kind:
  lack:
  likelihood:
  limitation:
  magnitude: mass
  manner:
  matter: count mass
  mechanism:
  miracle:
  mission:
  mistake:
  misunderstanding:
  model:
  movement:
  mystery:
  necessity:
  norm:
  notion:
  novelty: count mass
  nuance:
  obstacle:
  occasion:
  operation:
  opportunity:
  opposite:
  origin:
  outcome:
  paradox:
  perspective:
  phase:
  phenomenon:
  point:
  position:
  possibility:
  potential: {is: mass, cost: 1}
  precision: mass
  preference:
  presence:
  pressure: count mass
  principle:
  priority:
  probability:
  problem:
  process:
  progress: mass
  proof: count mass
  proportion:
  prospect:
  reality: count mass
  reason:
  reference:
  relevance: mass
  remainder:
  resemblance: count mass
  resource:
  restriction:
  result:
  risk: count mass
  sake:
  sequence:
  similarity: count mass
  simplicity: mass
  situation:
  solution:
  sort:
  source:
  stability: mass
  stake:
  standard:
  status: count mass
  step:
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
  trap:
  trend:
  trick:
  trouble: count mass
  truth: count mass
  try: {cost: 2}
  turn:
  type:
  uncertainty: count mass
  urgency: mass
  use: count mass
  usefulness: mass
  variety:
  view:
  way:
  wonder: {cost: 1}
  worry:
