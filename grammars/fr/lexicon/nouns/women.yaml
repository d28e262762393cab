# French nouns: feminine nouns of people.
format: 1

nouns:
  amatrice: f human
  barmaid: f human
  batteuse: f human
  bouchère: f human
  cascadeuse: f human
  chasseuse: f human
  commandante: f human
  crétine: f human
  employeuse: f human
  factrice: f human
  frimeuse: f human
  gardienne de but: f human
  ingénieure: f human
  investisseuse: f human
  lieutenante: f human
  magistrate: f human
  mécanicienne: f human
  motarde: f human
  nouvelle venue: {is: f human, head: 1 2}
  Occidentale: f human
  pécheresse: f human
  penseuse: f human
  poétesse: f human
  procureure: f human
  raseuse: f human
  sergente: f human
  soldate: f human
  super-héroïne: f human
  superviseuse: f human
