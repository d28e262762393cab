# English nouns that a clause with "that" can complete, beside those of closed/noun-uses.yaml.
format: 1

nouns:
  chance: kind=factual
  risk: kind=factual
  certainty: kind=factual
  guarantee: kind=factual
  evidence: mass kind=factual
