# English conjunctions.
format: 1

conjunctions:
  and: word=and
  or: word=or
  but: word=but joins=clauses
  but not: word=except
  so: word=so joins=clauses
  and then: word=then joins=clauses
  yet: {is: word=yet joins=clauses, also: [and yet], cost: 0.5}
  or else: word=else joins=clauses

subordinators:
  after:
  although: {also: [though, even though]}
  as: {cost: 0.8}
  as far as:
  as if: {also: [as though]}
  as long as: {also: [so long as]}
  as soon as:
  because:
  before:
  by the time:
  even if:
  except that:
  if:
  in case:
  like: {cost: 1}
  now that:
  once:
  provided that: {also: [provided, on condition that]}
  since: {also: [ever since]}
  so that: {also: [in order that]}
  so (that): {cost: 0.8}
  unless:
  until: {also: [till]}
  when:
  whenever:
  where: {cost: 1}
  whereas:
  while:
