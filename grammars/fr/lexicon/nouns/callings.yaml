# French nouns: people by what they do.
format: 1

nouns:
  accro au travail: m f human
  accro du travail: m f human
  affreux petit canard: {is: m animal, head: 1 2 3}
  chef de la sécurité: m f human
  consultant RH: {is: m human, head: 1}
  dieu du soleil: m human
  dieu soleil: {is: m human, head: 1}
  donneur d'organes: m human
  fan de football: m f human
  frère cadet: {is: m human, head: 1 2}
  haltérophile: m f human
  ingénieur électricien: {is: m human, head: 1 2}
  milicien: m human
  mineur de fond: m human
  mordu d'informatique: m human
  ripou: m human
  suspecte: f human
  sœur cadette: {is: f human, head: 1 2}
  vilain petit canard: {is: m animal, head: 1 2 3}
