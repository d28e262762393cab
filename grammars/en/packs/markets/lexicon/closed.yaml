# English market reports: prepositions, conjunctions, and words that stand for another class.
format: 1

relations:
  # Comparisons
  relative to: {is: attach=noun|verb, generating cost: 0.1, also: [in relation to]}
  from (an earlier figure):
    is: change direction sense=steady of:period|sum|measure
    concept: relative_to.mk.prep
  than:
    {is: direction of:period|sum, concept: relative_to.mk.prep, generating cost: 1, also: [than in]}
  with (an earlier figure):
    {is: direction sense=steady of:period|measure, concept: relative_to.mk.prep, generating cost: 1}
  over (an earlier figure):
    {is: change direction of:period, concept: relative_to.mk.prep, generating cost: 1}
  compared with: {also: [compared to, in comparison with, in comparison to]}
  versus: {also: [vs., against]}

  # Levels
  to (level):
    - change direction of:sum|measure new attach=verb
    - {is: change of:sum new attach=noun, cost: 0.4}
  at (a new level):
    {is: change direction of:sum new attach=verb, concept: to_level.mk.prep, generating cost: 1}
  at: {is: sense=level|steady|other of:sum|measure new attach=noun|verb|predicate, cost: 0.02}
  to (a figure): {is: level of:sum|measure new attach=verb, concept: at.mk.prep, generating cost: 1}
  for (a price): {is: level of:sum attach=verb, concept: at.mk.prep, generating cost: 1}
  above (a level): {is: level attach=verb, also: [over]}
  below (a level): {is: level attach=verb, also: [under]}

  # Causes
  due to: {also: [owing to, as a result of, on the strength of, on account of]}
  because of:
  on (a cause):
    is: of:measure|change|trend|factor attach=verb
    concept: due_to.mk.prep
    generating cost: 1
  due mostly to: {also: [due mainly to, due primarily to, due largely to, due in large part to]}
  due partly to: {also: [due in part to]}
  thanks to:
  led by: {also: [driven by]}
  despite: {also: [in spite of]}
  amid: new
  in the face of: {also: [even in the face of]}
  based on: {also: [on the basis of]}
  given: {also: [in light of, considering]}
  in response to:
  in anticipation of:
  according to: {also: [pursuant to]}
  depending on:
  in line with:

  # Places and parties
  for: {is: attach=noun|verb|predicate, cost: 0.02}
  by: of:goods|measure|change|trend|factor|party|area|name
  from: {is: of:name|area, cost: 0.05}
  from (a source): {is: of:goods|measure|change|trend|factor|party, concept: of.mk.prep, cost: 0.3}
  of: {is: attach=noun, cost: 0.5}
  to (a place): {is: of:name|area, also: [into]}
  to: {is: of:party|goods|factor|measure|period, cost: 0.3}
  on: {is: of:goods|measure|change|factor|party|sum, cost: 0.1}
  to (a crop): {is: level of:goods attach=verb, cost: 0.1}
  across: {also: [throughout]}
  among:
  between: of:goods|measure|change|factor|party|area|name|period
  outside: {also: [outside of]}
  near: of:name|area
  under: {cost: 0.3}
  about: {is: attach=noun of:goods|measure|change|trend|factor, also: [over, regarding]}
  with: new
  without: {also: [with no]}
  including:
  excluding: {also: [except for, except, apart from]}
  such as: attach=noun
  as: {is: new, cost: 0.8}
  along with: {also: [together with, combined with, coupled with]}
  instead of: {also: [rather than]}

  # Times
  since:
  during: {is: of:period|measure|factor, also: [over]}
  through (a period): {is: of:period, concept: during.mk.prep, cost: 0.1, generating cost: 1}
  before: {also: [ahead of, prior to]}
  after: {also: [following]}
  until: {is: of:period, cost: 0.15, also: [through, into]}
  by (a date): of:period
  as of: {is: of:period, also: [as at]}

links:
  and: bond:phrases|clauses
  or: bond:phrases|clauses
  as well as: bond:phrases
  but: bond:clauses
  while: {also: [whereas]}
  as:
  because: {also: [since]}
  although: {is: pause, also: [though, even though, even as]}
  after:
  when:
  if:
  so: pause

gerundials:
  after (doing):
  before (doing):
  without (doing):

quantifiers:
  all: {also: [all the, all of the]}
  most: {is: pl, also: [most of the]}
  some:
  several: pl
  many: pl
  a few: pl
  few: pl
  little: sg
  more:
  less: {is: sg}
  fewer: {is: pl, concept: less.mk.det}
  each: {is: sg, also: [every]}
  both: pl
  its: {also: [its own]}
  their: {also: [their own]}

subjects:
  this: {is: sg, also: [that]}
  it: sg
  they: pl

actions:
  go (from): change

outlooks:
  could: {also: [may, might]}
  should: {concept: expect_to.mk.v, generating cost: 0.3}
  can:
  must:

pointers:
  last:
  next:

directions:
  up: before=no
  down: before=no
  higher: {is: before=yes, concept: up.mk.adv}
  lower: {is: before=yes, concept: down.mk.adv}
  more (by an amount):
    {is: before=yes, concept: up.mk.adv, cost: 0.5, also: [stronger, larger, firmer, greater]}
  less (by an amount):
    is: before=yes
    concept: down.mk.adv
    cost: 0.5
    also: [weaker, smaller, softer, fewer, cheaper]
  off: {is: before=no, concept: down.mk.adv, cost: 0.3}

passings:
  above: {concept: up.mk.adv, also: [ahead of]}
  below: {concept: down.mk.adv, also: [behind]}

# Each has the concept of the noun that French uses: higher prices are a rise in prices.
trends:
  higher: {is: of:goods|measure|factor, concept: rise.mk.n, also: [rising]}
  lower: {is: of:goods|measure|factor, concept: decline.mk.n, also: [falling, declining]}
  increased: {is: of:goods|measure|factor, concept: increase.mk.n, also: [increasing]}
  larger: {is: of:measure, concept: increase.mk.n, generating cost: 0.1, also: [greater, bigger]}
  decreased: {is: of:goods|measure|factor, concept: decrease.mk.n, generating cost: 0.1}
  smaller: {is: of:measure, concept: decrease.mk.n, also: [decreasing, shrinking]}
  reduced: {is: of:goods|measure|factor, concept: reduction.mk.n}
  improved: {is: of:measure|factor, concept: improvement.mk.n, also: [improving]}
  growing: {is: of:measure|factor, concept: growth.mk.n, generating cost: 0.5}
  expanded: {is: of:measure, concept: expansion.mk.n, generating cost: 0.5, also: [expanding]}
  tighter: {is: of:measure, concept: tightening.mk.n, also: [tightening]}
  slowing: {is: of:measure|change, concept: slowdown.mk.n, generating cost: 0.5}

qualifiers:
  record: {concept: record.mk.n, also: [record high, record-high, new record]}
  estimated: {concept: estimate.mk.n}
  projected: {concept: projection.mk.n, also: [forecast, expected]}
  revised: {concept: revised_figure.mk.n}
  average: {concept: average.mk.n}
  combined: {concept: total.mk.n}

terms:
  revised figure: quantity

phases:
  early: {concept: start.mk.n, also: [earlier]}
  mid: {concept: middle.mk.n}
  late: {concept: end.mk.n, also: [later]}

# These have their adjective's concept: "up slightly" is "en légère hausse".
manners:
  slightly: {is: "stands:degree", concept: slight.mk.adj}
  sharply: {is: "stands:degree", concept: sharp.mk.adj, also: [well, much, far, markedly]}
  strongly: {is: "stands:degree", concept: strong.mk.adj, also: [heavily]}
  moderately: {is: "stands:degree", concept: moderate.mk.adj}
  modestly: {is: "stands:degree", concept: modest.mk.adj}
  marginally: {is: "stands:degree", concept: marginal.mk.adj, also: [fractionally]}
  significantly:
    {is: "stands:degree", concept: significant.mk.adj, also: [substantially, considerably]}
