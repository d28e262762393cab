# French nouns: politics.
format: 1

nouns:
  activiste: m f human
  aide sociale: {is: f mass, head: 1 2}
  altesse: f human
  ambassade: f place
  ambassadeur: m human
  ambassadrice: f human
  amendement: m
  anarchie: f mass
  aristocrate: m f human
  asile: m count mass
  assemblage: m
  assemblée: f
  baron: m human
  bulletin de vote: m
  bureaucratie: f count mass
  capitalisme: m mass
  censure: f mass
  citoyenneté: f mass
  civilisation: f count mass
  classe moyenne: {is: f, head: 1 2}
  classe ouvrière: {is: f, head: 1 2}
  coalition: f
  colon: m human
  colonie: f
  commission: f
  communisme: m mass
  communiste: {is: m f human, cost: 1}
  comte: m human
  comtesse: f human
  congrès: {is: m, also: [Congrès]}
  conservateur: {is: m human, cost: 1}
  conservatrice: {is: f human, cost: 1}
  constitution: {is: f, also: [Constitution]}
  consulat: m place
  coup d'État: m
  couronne: f
  coutume: f
  décret: m
  défenseur: m human
  délégation: f
  délégué: {is: m human, cost: 1}
  déléguée: {is: f human, cost: 1}
  démocrate: m f human
  démocratie: f count mass
  démonstration: f
  député: m human
  députée: f human
  dictateur: m human
  dictature: f
  diplomatie: f mass
  discrimination: f count mass
  droit de l'homme: m
  duc: m human
  duchesse: f human
  dynastie: f
  écologiste: m f human
  égalité: f mass
  électeur: m human
  électrice: f human
  émeute: f
  empereur: m human
  empire: m
  esclavage: m mass
  exil: m count mass
  fascisme: m mass
  fédération: f
  féminisme: m mass
  féministe: {is: m f human, cost: 1}
  homme d'État: m human
  hôtel de ville: m place
  hymne: m
  immigration: f mass
  impératrice: f human
  indépendance: f mass
  inégalité: f count mass
  institution: f
  leader: m human
  libéral: {is: m human, cost: 1}
  ligue: f
  lord: m human
  mairie: f place
  majesté: f count mass
  manifestant: m human
  manifestante: f human
  manifestation: f
  militant: m human
  militante: f human
  ministère: m
  monarchie: f
  monarque: m human
  mondialisation: f mass
  nationalisme: m mass
  nationalité: f
  nazi: m human
  noblesse: f mass
  nomination: f
  opinion publique: {is: f mass, head: 1 2}
  opposition: f count mass
  oppression: f mass
  pacte: m
  parlement: {is: m, also: [Parlement]}
  parti: {is: m, cost: 1, generating cost: -1}
  patrie: f place
  patriote: m f human
  pharaon: m human
  préfet: m human
  premier ministre: {is: m human, head: 1 2, also: [Premier ministre, Premier Ministre]}
  présidence: f
  privilège: m
  propagande: f mass
  protestation: f
  racisme: m mass
  rébellion: f count mass
  recensement: m
  référendum: m
  règne: m
  républicain: {is: m human, cost: 1}
  républicaine: {is: f human, cost: 1}
  république: f
  révolte: f
  révolution: {is: f, also: [Révolution]}
  révolutionnaire: {is: m f human, cost: 1}
  royaume: m place
  scrutin: m
  seigneur: m human
  sénat: {is: m, also: [Sénat]}
  sénateur: m human
  sénatrice: f human
  socialisme: m mass
  socialiste: {is: m f human, cost: 1}
  sondage: m
  soulèvement: m
  souveraineté: f mass
  sultan: m human
  territoire: m count mass place
  traité: {is: m, cost: 1}
  trône: m
  tyrannie: f count mass
  vice-président: {is: m human, head: 2}
  vice-présidente: {is: f human, head: 2}
  vote: m
