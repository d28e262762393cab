# English nouns that take a letter or a number as a label, beside those of noun-uses.yaml.
format: 1

nouns:
  vitamin: sg countable=label
  flight: sg countable=label
  route: sg countable=label
  channel: sg countable=label
  apartment: sg countable=label
  exit: sg countable=label
  volume: sg countable=label
  plan: sg countable=label
