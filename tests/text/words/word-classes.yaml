format: 1
classes:
  nouns: {category: Noun, suffix: n, inflection: noun}
  verbs: {category: Verb, suffix: v, inflection: verb}
  adjectives: {category: Adjective, suffix: adj, inflection: adjective}
  adverbs: {category: Adverb, suffix: adv}
  prepositions: {category: Preposition, suffix: p}
  names: {category: Name, names: "yes", defaults: num=sg}
  numbers: {category: Number, suffix: num, defaults: num=pl}
  articles: {category: Article}
  determiners: {category: Determiner}
  pronouns: {category: Pronoun}
  relatives: {category: Relative}
  modals: {category: Modal}
tags:
  h: {onset: consonant}
