# French nouns: adjectives that name whatever has their quality, as in "l'impossible".
format: 1

nouns:
  impossible (chose): {is: m sg, cost: 2.5, generating cost: -2.5}
  impensable (chose): {is: m sg, cost: 2.5, generating cost: -2.5}
  inévitable (chose): {is: m sg, cost: 2.5, generating cost: -2.5}
  imprévisible (chose): {is: m sg, cost: 2.5, generating cost: -2.5}
  irréparable (chose): {is: m sg, cost: 2.5, generating cost: -2.5}
