# English nouns: things.
format: 1

nouns:
  axe: {also: [ax]}
