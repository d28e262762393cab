# French nouns that take a letter or a number as a label, beside those of noun-uses.yaml.
format: 1

nouns:
  vitamine: f sg countable=label
  vol: m sg countable=label
  route: f sg countable=label
  chaîne: f sg countable=label
  appartement: m sg countable=label
  sortie: f sg countable=label
  volume: m sg countable=label
  plan: m sg countable=label
