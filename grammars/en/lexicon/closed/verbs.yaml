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
  have (done): [{is: np_done no_passive, cost: 0.9}, {is: let no_passive, cost: 1.5}]
  do: np
  get (done): {is: np_done no_passive, cost: 0.5}
