# English and French adjectives: relations.
format: 1

adjectives:
  agricultural: agricole
  American: américain
  annual: annuel
  average: moyen
  British: britannique
  Canadian: canadien
  Chinese: chinois
  complete: complet
  current: actuel
  daily: quotidien
  different: différent
  direct: direct
  economic: économique
  eighth: huitième
  electric: électrique
  English: anglais
  equal: égal
  European: européen
  fifth: cinquième
  final: final
  financial: financier
  first: premier
  following: suivant
  foreign: étranger
  former: ancien précédent
  fourth: quatrième
  French: français
  frequent: fréquent
  general: général
  German: allemand
  human: humain
  international: international
  Italian: italien
  Japanese: japonais
  last: dernier
  left: gauche
  local: local
  main: principal
  medical: médical
  military: militaire
  national: national
  next: prochain
  ninth: neuvième
  numerous: nombreux
  official: officiel
  only: seul unique
  other: autre
  own: propre à soi
  particular: particulier
  personal: personnel
  political: politique
  previous: précédent
  private: privé
  professional: professionnel
  public: public
  regular: régulier
  religious: religieux
  right side: droit côté
  Russian: russe
  same: même
  scientific: scientifique
  second: deuxième, second
  secret: secret
  seventh: septième
  similar: semblable, similaire
  sixth: sixième
  social: social
  Spanish: espagnol
  sudden: soudain
  technical: technique
  tenth: dixième
  third: troisième
  total: total
  traditional: traditionnel
  unknown: inconnu
  whole, entire: entier
