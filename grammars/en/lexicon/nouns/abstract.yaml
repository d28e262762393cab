# English nouns: abstract.
format: 1

nouns:
  ability:
  absence:
  action: count mass
  activity: count mass
  advantage:
  alternative:
  appearance:
  approach:
  aspect:
  attempt:
  balance: count mass
  base:
  basis:
  benefit:
  case:
  category:
  cause:
  challenge:
  chance:
  change: count mass
  circumstance:
  coincidence:
  combination:
  comparison:
  concept:
  concern:
  conclusion:
  condition:
  connection:
  consequence:
  contact: count mass
  context:
  control: count mass
  defect:
  destiny: count mass
  detail:
  development: count mass
  difference:
  difficulty: count mass
  disadvantage:
  drawback:
  effect:
  element:
  emergency:
  error:
  event:
  evidence: mass
  exception:
  existence: count mass
  explosion:
  fact:
  fate: count mass
  fault:
  flaw:
  function:
  identity:
  importance: mass
  inconvenience: count mass
  increase:
  influence: count mass
  issue:
  kind:
  lack:
  manner:
  matter: count mass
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
  obstacle:
  occasion:
  operation:
  opportunity:
  opposite:
  origin:
  outcome:
  phase:
  phenomenon:
  point:
  position:
  possibility:
  presence:
  pressure: count mass
  principle:
  priority:
  probability:
  problem:
  process:
  progress: mass
  proof: count mass
  reality: count mass
  reason:
  resource:
  result:
  risk: count mass
  situation:
  solution:
  sort:
  source:
  standard:
  step:
  strategy:
  stuff: mass
  symbol:
  tendency:
  trap:
  trend:
  trick:
  trouble: count mass
  truth: count mass
  try: {cost: 2}
  turn:
  type:
  use: count mass
  variety:
  view:
  way:
  worry:
