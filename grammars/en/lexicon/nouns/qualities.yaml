# English nouns: adjectives that name whatever has their quality, as in "the impossible".
format: 1

nouns:
  impossible (thing): {is: sg, cost: 4, generating cost: -4}
  unthinkable (thing): {is: sg, cost: 4, generating cost: -4}
  inevitable (thing): {is: sg, cost: 4, generating cost: -4}
  unexpected (thing): {is: sg, cost: 4, generating cost: -4}
  irreparable (thing): {is: sg, cost: 4, generating cost: -4}
