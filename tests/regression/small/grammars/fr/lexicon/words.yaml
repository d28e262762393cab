format: 1
articles:
  le: {forms: {le: m sg, la: f sg, les: pl}}
nouns:
  chien: m
  fleuve: m
  poule: f
  rivière: f
  vache: f
verbs:
  dormir:
  voir: np
adjectives:
  noir:
  rouge:
