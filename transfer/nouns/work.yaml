# English and French nouns: work.
format: 1

nouns:
  owner: propriétaire
  pilot: pilote
