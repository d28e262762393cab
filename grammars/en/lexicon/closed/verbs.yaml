# English auxiliaries and modals, and the main verbs that are spelt like them.
format: 1

auxiliaries:
  be: verb=be
  have: verb=have
  do: verb=do

modals:
  can: {forms: {can: tense=present, could: [tense=past, tense=conditional]}}
  may: {forms: {may: tense=present, might: tense=conditional}}
  must: {forms: {must: tense=present, should: tense=conditional}}

verbs:
  have: np no_passive state
  have (to): raising state
  do: np
