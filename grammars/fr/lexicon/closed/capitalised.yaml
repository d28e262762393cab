# Common French nouns that are often given a capital. They are read so, and are not names.
format: 1

nouns:
  Terre: {is: f place sg, generating cost: 5}
  Lune: {is: f sg, generating cost: 5}
  Soleil: {is: m sg, generating cost: 5}
  Univers: {is: m sg, generating cost: 5}
  Histoire: {is: f sg, generating cost: 5}
  Nature: {is: f sg, generating cost: 5}
  Président: {is: m human sg, generating cost: 5}
  Reine: {is: f human sg, generating cost: 5}
  Roi: {is: m human sg, generating cost: 5}
  Pape: {is: m human sg, generating cost: 5}
  Gouvernement: {is: m sg, generating cost: 5}
  Parlement: {is: m sg, generating cost: 5}
  Église: {is: f place sg, generating cost: 5}
  Université: {is: f place sg, generating cost: 5}
  Constitution: {is: f sg, generating cost: 5}
  Nord: {is: m place sg, generating cost: 5}
  Sud: {is: m place sg, generating cost: 5}
  Ouest: {is: m place sg, generating cost: 5}
  Empereur: {is: m human sg, generating cost: 5}
  Humanité: {is: f sg, generating cost: 5}
