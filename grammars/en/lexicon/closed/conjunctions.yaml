# English conjunctions and interjections.
format: 1

conjunctions:
  and: word=and
  or: word=or
  but: word=but joins=clauses

subordinators:
  after:
  although: {also: [though]}
  as soon as:
  because:
  before:
  even if:
  if:
  since:
  unless:
  until:
  when:
  while:

interjections:
  "yes":
  "no":
  hello: {also: [hi]}
  goodbye:
  good evening:
  good night:
  thank you: {also: [thanks]}
  please:
