# English and French nouns: politics.
format: 1

nouns:
  colony: colonie
  commission: commission
  congress: congrès
  crown: couronne
  custom: coutume
  democracy: démocratie
  demonstration: manifestation, démonstration
  dictator: dictateur
  embassy: ambassade
  equality: égalité
  independence: indépendance
  institution: institution
  kingdom: royaume
  nationality: nationalité
  opposition: opposition
  parliament: parlement
  poll, survey: sondage
  privilege: privilège
  protest: [protestation, {fr: manifestation, cost: {fr-en: 1}}]
  revolution: révolution
  slavery: esclavage
  territory: territoire
  throne: trône
  town hall, city hall: mairie, hôtel de ville
  treaty: traité
  vote: [vote, {fr: voix, cost: {fr-en: 1}}]
  voter: électeur, électrice
