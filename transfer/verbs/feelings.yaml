# English and French verbs: feelings.
format: 1

verbs:
  like: aimer
  love: [{fr: aimer, cost: 1}, adorer]
  miss: manquer, rater
