# Common English nouns that are often given a capital. They are read so, and are not names.
format: 1

nouns:
  Earth: {is: count mass place sg, generating cost: 5}
  Moon: {is: count sg, generating cost: 5}
  Sun: {is: count sg, generating cost: 5}
  Universe: {is: count sg, generating cost: 5}
  President: {is: human sg, generating cost: 5}
  Queen: {is: human sg, generating cost: 5}
  King: {is: human sg, generating cost: 5}
  Pope: {is: human sg, generating cost: 5}
  Government: {is: count sg, generating cost: 5}
  Parliament: {is: count mass sg, generating cost: 5}
  Constitution: {is: count sg, generating cost: 5}
  Navy: {is: count sg, generating cost: 5}
  Army: {is: count sg, generating cost: 5}
  Emperor: {is: human sg, generating cost: 5}
  North: {is: place sg, generating cost: 5}
  South: {is: place sg, generating cost: 5}
  East: {is: place sg, generating cost: 5}
  West: {is: place sg, generating cost: 5}
