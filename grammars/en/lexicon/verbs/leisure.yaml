# English verbs: leisure.
format: 1

verbs:
  award: np np_np np_pp:to
  babysit: intr np
  bluff: intr
  bowl: {is: intr, cost: 2}
  box: {is: intr, cost: 2}
  broadcast: np
  coach: {is: np, cost: 1}
  compete: [intr pp:with, {is: pp:against, cost: 0.1}]
  court: np
  crown: {is: np, cost: 1}
  date: {is: intr np, cost: 0.5}
  date (back): pp:to state particle:back
  daydream: intr
  disqualify: np
  doodle: intr np
  dribble: intr
  dub: np
  entertain: np
  equal: {is: np state, cost: 1}
  film: {is: intr np, cost: 1}
  flirt: intr pp:with
  fool (around): intr particle:around
  gamble: intr
  golf: {is: intr, cost: 2}
  goof (off): intr particle:off
  host: {is: np, cost: 1}
  juggle: intr
  meditate: intr pp:on
  mess (around): intr particle:around
  party: {is: intr, cost: 2}
  photograph: {is: np, cost: 0.5}
  pose: intr np
  qualify: intr np
  rank: {is: np, cost: 1}
  rehearse: intr np
  reward: np np_pp:for
  rhyme: intr pp:with
  score: intr np
  scribble: intr np
  seduce: np
  shop: {is: intr, cost: 0.5}
  sightsee: intr
  skate: intr
  socialize: {is: intr, also: [socialise]}
  stage: {is: np, cost: 2}
  subtitle: np
  surf: intr np
  train: {is: intr np np_inf, cost: 0.5}
  triumph: intr
  unwind: intr
  woo: {is: np, cost: 1.5}
  wrestle: intr
