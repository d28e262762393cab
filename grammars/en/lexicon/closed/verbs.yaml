# English auxiliaries and modals, and the main verbs that are spelt like them.
format: 1

auxiliaries:
  be: verb=be
  have: verb=have
  do: verb=do
  get: verb=get

modals:
  can: {forms: {can: tense=present, could: tense=past|conditional}}
  may: {forms: {may: tense=present, might: tense=conditional}}
  must: {forms: {must: tense=present, should: tense=conditional}}
  shall: {forms: {shall: tense=present}}

verbs:
  have: np no_passive state
  have (to): raising state
  have (done): [{is: np_done no_passive, cost: 0.5}, {is: let no_passive, cost: 1.5}]
  do: np
  make: let
  help: np_bare bare_inf
  wish: that irrealis state
  think: so
  hope: so state
  suppose: so state
  believe: so state
  guess: so
  say: so to_that
  take: it_np
  see: np_ing
  hear: np_ing
  watch: np_ing
  bother: affects
  surprise: affects
  worry: affects
  annoy: affects
  go: go_do
  come: go_do
  explain: to_that
  prove: to_that
  admit: to_that
  know: believe state
  request: demand
  notice: let np_ing
  get (done): {is: np_done no_passive, cost: 0.5}
  like: {is: intr state, cost: 1}
  have (no idea): wh particle:no_idea state
  have (any idea): wh particle:any_idea state

nouns:
  pity: count
  shame: count

adjectives:
  sure: wh
  busy: ing
