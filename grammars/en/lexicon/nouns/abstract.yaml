# English nouns: abstract.
format: 1

nouns:
  abandonment: mass
  ability: count mass
  absence:
  action: count mass
  activity: count mass
  advantage: count mass
  appearance: count mass
  being (creature): {cost: 4}
  bond:
  case:
  catch: {cost: 2, generating cost: -2}
  cause:
  challenge:
  chance: count mass
  change: count mass
  coincidence: count mass
  coming: {cost: 2}
  condition:
  consequence:
  control: count mass
  deed:
  detail: count mass
  development: count mass
  difference: count mass
  difficulty: count mass
  effect: count mass
  emergency:
  error:
  event:
  evidence: mass sg
  explosion:
  fact:
  fault: count mass
  hold: {cost: 2, generating cost: -2}
  importance: mass
  increase:
  influence: count mass
  kind: {cost: 1, generating cost: -1}
  lack:
  manner:
  miracle:
  mission:
  mistake:
  misunderstanding:
  mode:
  model:
  movement: count mass
  mystery: count mass
  obviousness: count mass
  operation:
  opportunity: count mass
  permanence: mass
  point:
  position:
  possibility:
  presence:
  pressure: count mass
  problem:
  progress: mass sg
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
  step:
  succession:
  trap:
  trouble: count mass
  truth: count mass
  turn:
  type:
  use: count mass
  view:
  way:
