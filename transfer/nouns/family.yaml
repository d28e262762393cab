# English and French nouns: family.
format: 1

nouns:
  adolescence: adolescence
  adultery: adultère
  adulthood: âge adulte
  affair: [liaison, {fr: affaire, cost: {fr-en: 6}}]
  ancestor: ancêtre
  aunt: tante
  baby bottle: biberon
  babysitter: baby-sitter
  bachelor: célibataire
  bride: mariée
  bridesmaid: demoiselle d'honneur
  brother: frère, frangin
  brother-in-law: beau-frère
  burial: {fr: enterrement, cost: {fr-en: 1}}
  clan: clan
  coffin: cercueil
  companion: compagnon, compagne
  couple: couple
  cousin: cousin, cousine
  custody: [{fr: garde, cost: {fr-en: 1}}, {fr: détention, cost: {fr-en: 1}}]
  dad: [papa, {fr: père, mainly: en-fr}]
  daddy: {fr: papa, cost: {fr-en: 1}}
  darling: [{fr: chéri, cost: {fr-en: 2}}, {fr: chérie, cost: {fr-en: 1}}]
  daughter:
    - {fr: fille, cost: {fr-en: 1}}
    - fr: fille
      if_fr: "(x :poss y)"
      mainly: fr-en
      cost: -1
  daughter-in-law, stepdaughter: belle-fille
  daycare, nursery: crèche, garderie
  descendant: descendant, descendante
  divorce: divorce
  elder: aîné, aînée
  engagement: [fiançailles, {fr: engagement, cost: {fr-en: 1}}]
  ex: ex
  ex-husband: ex-mari
  ex-wife: ex-femme
  family: famille
  father: père
  father-in-law, stepfather: beau-père
  fiancé: fiancé
  fiancée: fiancée
  funeral: enterrement, funérailles, obsèques
  godfather: parrain
  godmother: marraine
  godson: filleul
  grandchild: petit-enfant
  granddaughter: petite-fille
  grandfather: grand-père
  grandma, granny: [mamie, {fr: grand-mère, cost: {fr-en: 1}}, mémé]
  grandmother: grand-mère
  grandpa: [papy, {fr: grand-père, cost: {fr-en: 1}}, pépé]
  grandparent: grand-parent
  grandson: petit-fils
  great-grandfather: arrière-grand-père
  great-grandmother: arrière-grand-mère
  groom, bridegroom: marié
  guardian: [tuteur, tutrice, {fr: gardien, cost: {fr-en: 2}}]
  half-brother, stepbrother: demi-frère
  half-sister, stepsister: demi-sœur
  hearse: corbillard
  heir: héritier
  heiress: héritière
  honeymoon: lune de miel
  household: [{fr: ménage, cost: {fr-en: 1}}, {fr: foyer, cost: {fr-en: 1}}]
  housewife: femme au foyer, ménagère
  husband: mari, époux
  in-laws: beaux-parents
  infant: nourrisson
  inheritance, heritage, legacy: héritage, patrimoine
  lover: amant, amante, amoureux
  lullaby: berceuse
  marriage: {fr: mariage, cost: {fr-en: 1}}
  mom: [maman, {fr: mère, mainly: en-fr}]
  mommy, mama: {fr: maman, cost: {fr-en: 1}}
  mother: mère
  mother-in-law, stepmother: belle-mère
  motherhood: maternité
  nanny: nounou, nourrice
  nephew: neveu
  newborn: nouveau-né
  newlywed: jeune marié
  niece: nièce
  offspring: progéniture
  old age: vieillesse
  only child: enfant unique, fils unique, fille unique
  orphan: orphelin, orpheline
  orphanage: orphelinat
  parent: parent
  relationship, relation: relation
  relative: [{fr: parent, cost: {fr-en: 1}}, proche]
  sister: sœur
  sister-in-law: belle-sœur
  son: [fils, {fr: fiston, mainly: fr-en}]
  son-in-law: [gendre, {fr: beau-fils, cost: {fr-en: 1}}]
  spouse: [conjoint, conjointe, {fr: époux, cost: {fr-en: 1}}]
  stepson: beau-fils
  stroller: poussette
  sweetheart: chéri, chérie
  toddler: bambin
  twin: jumeau, jumelle
  uncle: oncle, tonton
  urn: urne
  wedding: mariage, noce
  wedding anniversary: anniversaire de mariage
  wedding dress: robe de mariée
  widow: veuve
  widower: veuf
  wife:
    - {fr: femme, cost: {fr-en: 1}}
    - épouse
    - fr: femme
      if_fr: "(x :poss y)"
      mainly: fr-en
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
