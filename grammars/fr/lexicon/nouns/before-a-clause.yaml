# French nouns that a clause with "que" can complete, beside those of closed/noun-uses.yaml.
format: 1

nouns:
  chance: f kind=factual
  risque: m kind=factual
  certitude: f kind=factual
  garantie: f kind=factual
