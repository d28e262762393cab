# French nouns: politics.
format: 1

nouns:
  ambassade: f place
  colonie: f
  commission: f
  congrès: m
  couronne: f
  coutume: f
  démocratie: f count mass
  démonstration: f
  dictateur: m human
  égalité: f mass
  électeur: m human
  électrice: f human
  esclavage: m mass
  hôtel de ville: m place
  indépendance: f mass
  institution: f
  mairie: f place
  manifestation: f
  nationalité: f
  opposition: f count mass
  parlement: m
  parti: m
  privilège: m
  protestation: f
  révolution: f
  royaume: m place
  sondage: m
  territoire: m count mass place
  traité: {is: m, cost: 1}
  trône: m
  vote: m
