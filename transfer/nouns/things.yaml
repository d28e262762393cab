# English and French nouns: things.
format: 1

nouns:
  axe: hache
