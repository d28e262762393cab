# English nouns: words that serve for a less common sense of another.
format: 1

nouns:
  big deal:
  big name: human
  downfall:
  encore:
  field of study: {head: 1}
  lead (clue): {cost: 4, generating cost: -4}
  regulations: pl
  right-hander: human
  screening:
  tax office: place
