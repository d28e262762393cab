# English and French nouns: feminine nouns of people.
format: 1

nouns:
  amateur: {fr: amatrice, mainly: fr-en}
  bartender: {fr: barmaid, mainly: fr-en}
  biker: {fr: motarde, mainly: fr-en}
  bore: {fr: raseuse, mainly: fr-en}
  butcher: {fr: bouchère, mainly: fr-en}
  commander: {fr: commandante, mainly: fr-en}
  drummer: {fr: batteuse, mainly: fr-en}
  employer: {fr: employeuse, mainly: fr-en}
  engineer: {fr: ingénieure, mainly: fr-en}
  goalkeeper: {fr: gardienne de but, mainly: fr-en, cost: {fr-en: -0.7}}
  hunter: {fr: chasseuse, mainly: fr-en}
  investor: {fr: investisseuse, mainly: fr-en}
  lieutenant: {fr: lieutenante, mainly: fr-en}
  magistrate: {fr: magistrate, mainly: fr-en}
  mail carrier: {fr: factrice, mainly: fr-en}
  mechanic: {fr: mécanicienne, mainly: fr-en}
  moron: {fr: crétine, mainly: fr-en}
  newcomer: {fr: nouvelle venue, mainly: fr-en, cost: {fr-en: -0.7}}
  poet: {fr: poétesse, mainly: fr-en}
  prosecutor: {fr: procureure, mainly: fr-en}
  sergeant: {fr: sergente, mainly: fr-en}
  show off: {fr: frimeuse, mainly: fr-en}
  sinner: {fr: pécheresse, mainly: fr-en}
  soldier: {fr: soldate, mainly: fr-en}
  stuntman: {fr: cascadeuse, mainly: fr-en}
  superhero: {fr: super-héroïne, mainly: fr-en}
  supervisor: {fr: superviseuse, mainly: fr-en}
  thinker: {fr: penseuse, mainly: fr-en}
  Westerner: {fr: Occidentale, mainly: fr-en}
