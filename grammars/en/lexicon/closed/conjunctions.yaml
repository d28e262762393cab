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
  or else: {is: word=else joins=clauses, also: [otherwise]}

subordinators:
  after:
  although: {also: [though, even though]}
  as: {cost: 0.8}
  as far as:
  as if: {also: [as though]}
  as long as: {also: [so long as]}
  as soon as: {also: [the moment, the minute, the instant]}
  because:
  before:
  by the time:
  even if:
  except that:
  if: {also: [supposing, suppose, assuming]}
  in case: {also: [just in case]}
  just as:
  like: {cost: 1}
  now that:
  once:
  provided that: {also: [provided, on condition that]}
  since: {also: [ever since]}
  so that: {also: [in order that]}
  unless:
  until: {also: [till]}
  when:
  whenever: {also: [every time, each time, any time, anytime]}
  where: {cost: 1}
  whereas:
  while:
