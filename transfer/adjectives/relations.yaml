# English and French adjectives: relations.
format: 1

adjectives:
  abundant: abondant
  alike: {fr: "semblable, pareil", cost: {fr-en: 1}}
  alleged: présumé, prétendu
  alternative: alternatif
  ample: ample
  annual: annuel
  arbitrary: arbitraire
  average: moyen
  based: basé, fondé
  chief: {fr: principal, cost: {fr-en: 2}}
  collective: collectif
  comparable: comparable
  complementary: complémentaire
  complete: complet
  connected: [connecté, {fr: lié, cost: {fr-en: 1}}, relié]
  contrary: contraire
  countless, innumerable: innombrable
  current: actuel
  daily: quotidien
  different: différent
  direct: direct
  distinct: distinct
  diverse, varied: [varié, {fr: divers, cost: {fr-en: 1}}]
  divided: divisé
  dominant: dominant
  double: double
  enclosed: joint
  equal: égal
  equivalent: équivalent
  even: pair
  exclusive: exclusif
  final: final
  following: {fr: suivant, cost: {fr-en: 1}}
  foreign: étranger
  former: ancien précédent
  frequent: fréquent
  further: {fr: supplémentaire, cost: {fr-en: 2}}
  general: général
  growing, increasing: croissant
  human: humain
  identical: identique
  included: inclus, compris
  indirect: indirect
  individual: individuel
  intermediate: intermédiaire
  international: international
  joint: {fr: "commun, partagé", cost: {fr-en: 1}}
  last: dernier
  leading: {fr: principal, cost: {fr-en: 2}}
  left: gauche
  limited: limité
  linked: [{fr: lié, cost: {fr-en: 2}}, {fr: "connecté, relié", cost: {fr-en: 1}}]
  literal: littéral
  local: local
  main: principal
  maximum: maximal, maximum
  minimum, minimal: minimal, minimum, minime
  multiple: multiple
  mutual: [mutuel, réciproque, {fr: commun, cost: {fr-en: 2}}]
  national: national
  next: prochain, suivant
  numerous: nombreux
  official: officiel
  only: seul unique
  opposite: {fr: "opposé, contraire", cost: {fr-en: 1}}
  oral: oral
  other: autre
  overall: [global, {fr: général, cost: {fr-en: 1}}]
  own: propre à soi
  partial: partiel
  particular: particulier
  personal: personnel
  plentiful: {fr: "abondant, copieux", cost: {fr-en: 1}}
  plural: pluriel
  previous: précédent
  primary: [primaire, {fr: principal, cost: {fr-en: 1}}]
  principal: {fr: principal, cost: {fr-en: 2}}
  private: privé
  professional: professionnel
  proportional: proportionnel
  public: public
  random: aléatoire
  regular: régulier
  respective: respectif
  reverse, inverse: inverse
  right side: droit côté
  same: même, pareil
  secondary: secondaire
  secondary to: secondaire à
  secret: secret
  separate: {fr: "séparé, distinct", cost: {fr-en: 1}}
  shared: [partagé, {fr: commun, cost: {fr-en: 2}}]
  similar: similaire, semblable
  singular: singulier
  so-called: soi-disant
  sole: {fr: "seul unique, unique", cost: {fr-en: 1}}
  spare: [de rechange, {fr: libre, cost: {fr-en: 2}}]
  spoken: parlé
  stolen: volé
  sudden: soudain
  total: total
  traditional: traditionnel
  triple: triple
  unanimous: unanime
  unequal: inégal
  uniform: uniforme
  united: uni
  unknown, unfamiliar: inconnu
  unlimited: illimité
  variable: variable
  various: [divers, {fr: différent, cost: {fr-en: 1}}]
  verbal: verbal
  whole, entire: entier
  written: écrit
