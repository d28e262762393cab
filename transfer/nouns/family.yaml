# English and French nouns: family.
format: 1

nouns:
  affair: [liaison, {fr: affaire, cost: {fr-en: 3}}]
  ancestor: ancêtre
  aunt: tante
  babysitter: baby-sitter
  bride: mariée
  brother: frère
  companion: compagnon, compagne
  couple: couple
  cousin: cousin, cousine
  dad: papa
  daughter:
    - {fr: fille, cost: {fr-en: 1}}
    - fr: fille
      if_fr: "(x :poss y)"
      only: fr-en
      cost: -1
  divorce: divorce
  elder: aîné, aînée
  engagement: fiançailles, engagement
  family: famille
  father: père
  father-in-law, stepfather: beau-père
  fiancé: fiancé
  fiancée: fiancée
  funeral: enterrement, funérailles, obsèques
  grandchild: petit-enfant
  granddaughter: petite-fille
  grandfather: grand-père
  grandmother: grand-mère
  grandparent: grand-parent
  grandson: petit-fils
  honeymoon: lune de miel
  housewife: femme au foyer, ménagère
  husband: mari, époux
  lover: amant, amante, amoureux
  marriage, wedding: mariage
  mom: maman
  mother: mère
  mother-in-law, stepmother: belle-mère
  nephew: neveu
  niece: nièce
  old age: vieillesse
  orphan: orphelin, orpheline
  parent: parent
  relationship: relation
  relative: [{fr: parent, cost: {fr-en: 1}}, proche]
  sister: sœur
  son: fils
  sweetheart, darling: chéri, chérie
  twin: jumeau, jumelle
  uncle: oncle
  widow: veuve
  widower: veuf
  wife:
    - {fr: femme, cost: {fr-en: 1}}
    - épouse
    - fr: femme
      if_fr: "(x :poss y)"
      only: fr-en
      cost: -1

# Nouns that are singular in one language and plural in the other.
rules:
  - en: "(x / engagement.n :number sg)"
    fr: "(x / fiançailles.n :number pl)"
  - en: "(x / funeral.n :number sg)"
    fr: "(x / funérailles.n :number pl)"
    cost: {en-fr: 1}
  - en: "(x / funeral.n :number sg)"
    fr: "(x / obsèques.n :number pl)"
    cost: {en-fr: 2}
