# English nouns: abstract.
format: 1

nouns:
  ability:
  absence:
  action: count mass
  activity: count mass
  advantage:
  appearance:
  case:
  cause:
  challenge:
  chance:
  change: count mass
  coincidence:
  condition:
  consequence:
  control: count mass
  detail:
  development: count mass
  difference:
  difficulty: count mass
  effect:
  emergency:
  error:
  event:
  evidence: mass
  explosion:
  fact:
  fault:
  importance: mass
  increase:
  influence: count mass
  kind:
  lack:
  manner:
  miracle:
  mission:
  mistake:
  misunderstanding:
  model:
  movement:
  mystery:
  operation:
  opportunity:
  point:
  position:
  possibility:
  presence:
  pressure: count mass
  problem:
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
  step:
  trap:
  trouble: count mass
  truth: count mass
  turn:
  type:
  use: count mass
  view:
  way:
