# English and French nouns: family.
format: 1

nouns:
  aunt: tante
  brother: frère
  couple: couple
  cousin: cousin, cousine
  dad: papa
  daughter: {fr: fille, cost: {fr-en: 1}}
  family: famille
  father: père
  granddaughter: petite-fille
  grandfather: grand-père
  grandmother: grand-mère
  grandson: petit-fils
  husband: mari, époux
  marriage, wedding: mariage
  mom: maman
  mother: mère
  nephew: neveu
  niece: nièce
  parent: parent
  relationship: relation
  sister: sœur
  son: fils
  twin: jumeau, jumelle
  uncle: oncle
  wife: [{fr: femme, cost: {fr-en: 1}}, épouse]
