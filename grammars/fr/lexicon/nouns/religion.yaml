# French nouns: religion.
format: 1

nouns:
  abbaye: f place
  apocalypse: f
  apôtre: m human
  arche: f
  astrologie: f mass
  athée: m f human
  au-delà: {is: m, like: prix, cost: 1}
  autel: m
  baguette magique: {is: f, head: 1 2}
  baptême: m count mass
  blasphème: m count mass
  bonne sœur: {is: f human, head: 1 2}
  bouddhisme: m mass
  bouddhiste: {is: m f human, cost: 1}
  cardinal: m human
  cathédrale: f place
  catholique: {is: m f human, cost: 1}
  chapelle: f place
  chrétien: {is: m human, cost: 1}
  chrétienne: {is: f human, cost: 1}
  christianisme: m mass
  cimetière: m place
  clocher: m
  croix: f
  croyant: {is: m human, cost: 1}
  croyante: {is: f human, cost: 1}
  culte: m mass
  curé: m human
  déesse: f human
  démon: m human
  diable: {is: m human, also: [Diable]}
  dragon: m animal
  elfe: m human
  encens: m mass sg
  enfer: {is: m count mass place, also: [Enfer]}
  éternité: f count mass
  évangile: m
  évêque: m human
  extraterrestre: m f human
  fée: f human
  géant: {is: m human, cost: 1}
  hindou: {is: m human, cost: 1}
  hindoue: {is: f human, cost: 1}
  horoscope: m
  imam: m human
  immortalité: f mass
  islam: m mass
  judaïsme: m mass
  juif: {is: m human, cost: 1}
  juive: {is: f human, cost: 1}
  karma: m mass
  licorne: f animal
  loup-garou: m human
  lutin: m human
  magie: f mass
  martyr: m human
  martyre: f human
  messe: f
  missionnaire: m f human
  moine: m human
  monastère: m place
  monstre: m
  mosquée: f place
  musulman: {is: m human, also: [Musulman], cost: 1}
  musulmane: {is: f human, also: [Musulmane], cost: 1}
  nonne: f human
  ogre: m human
  ovni: {is: m, also: [OVNI]}
  pagode: f place
  pape: {is: m human, also: [Pape]}
  paradis: {is: m count mass place, also: [Paradis]}
  paroisse: f place
  pasteur: m human
  péché: m count mass
  pécheur: m human
  pèlerin: m human
  pèlerinage: m
  potion: f
  prédicateur: m human
  prière: f count mass
  prophète: m human
  protestant: {is: m human, cost: 1}
  protestante: {is: f human, cost: 1}
  rabbin: m human
  réincarnation: f count mass
  religieuse: {is: f human, cost: 1}
  résurrection: f
  révérend: m human
  rite: m
  rituel: m
  saint: {is: m human, cost: 1}
  sainte: {is: f human, cost: 1}
  salut: {is: m mass, cost: 1}
  sanctuaire: m place
  secte: f
  sorcellerie: f mass
  sorcier: m human
  sorcière: f human
  sortilège: m
  soucoupe volante: {is: f, head: 1 2}
  super-héros: {is: m human, like: prix}
  synagogue: f place
  tabou: m
  temple: m place
  tombe: {is: f, cost: 2, generating cost: -2}
  vampire: m human
  zombie: m human
