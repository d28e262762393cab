# French nouns: work.
format: 1

nouns:
  pilote: m f human
  propriétaire: m f human
