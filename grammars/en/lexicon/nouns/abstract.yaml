# English nouns: abstract.
format: 1

nouns:
  abandonment: mass
  ability: count mass
  absence:
  action: count mass
  activity: count mass
  advantage: count mass
  alternative:
  appearance: count mass
  approach:
  aspect:
  attempt:
  balance: count mass
  base:
  basis:
  being (creature): {cost: 3}
  benefit:
  bond:
  case:
  catch: {cost: 2}
  category:
  cause:
  challenge:
  chance: count mass
  change: count mass
  circumstance:
  coincidence:
  combination:
  coming: {cost: 2}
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
  deed:
  defect:
  destiny: count mass
  detail: count mass
  development: count mass
  difference: count mass
  difficulty: count mass
  disadvantage:
  drawback:
  effect: count mass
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
  fault: count mass
  flaw:
  function:
  hold: {cost: 2}
  identity:
  importance: mass
  inconvenience: count mass
  increase:
  influence: count mass
  issue:
  kind: {cost: 1}
  lack:
  manner:
  matter: count mass
  miracle:
  mission:
  mistake:
  misunderstanding:
  mode:
  model:
  movement: count mass
  mystery: count mass
  necessity:
  norm:
  notion:
  obstacle:
  obviousness: count mass
  occasion:
  operation:
  opportunity: count mass
  opposite:
  origin:
  outcome:
  permanence: mass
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
  progression:
  proof: count mass
  reality: count mass
  reason: count mass
  recourse: count mass
  regard: {cost: 1}
  resource:
  result:
  risk: count mass
  situation:
  solution:
  sort:
  source:
  spite: {is: mass, cost: 1}
  standard:
  step:
  strategy:
  stuff: mass
  succession:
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
  worry: {cost: 1}
