# English and French verbs: daily life.
format: 1

verbs:
  brood: couver
  dance: danser
  eat: manger
  live: habiter, vivre
  sing: chanter
  sleep: dormir
  wait: attendre
  wait for: {fr: attendre, cost: 1}
