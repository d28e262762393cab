# English and French nouns: words that serve for a less common sense of another.
format: 1

nouns:
  big deal: {fr: drame, mainly: en-fr, cost: {en-fr: -0.7}}
  big name: {fr: célébrité, mainly: en-fr, cost: {en-fr: -0.7}}
  can: {fr: bidon, mainly: fr-en}
  downfall: {fr: perte, mainly: en-fr}
  encore: {fr: rappel, mainly: en-fr}
  field of study: {fr: filière, cost: {en-fr: -0.7}}
  lead (clue): {fr: piste, mainly: en-fr}
  loser: {fr: naze, mainly: fr-en}
  paycheck: {fr: paye, mainly: fr-en}
  premises: {fr: locaux, mainly: fr-en}
  prude: [{fr: puritain, mainly: fr-en}, {fr: puritaine, mainly: fr-en}]
  regulations: {fr: réglementation, mainly: en-fr}
  rest (remainder): {fr: restant, mainly: fr-en}
  right-hander: droitier
  screen: {fr: paravent, mainly: fr-en}
  screening: {fr: projection, mainly: en-fr}
  suspenders: {fr: bretelles, mainly: fr-en}
  tax office: {fr: fisc, mainly: en-fr}

# Singular in one language and plural in the other.
rules:
  - en: "(x / regulations.n :number pl)"
    fr: "(x / réglementation.n :number sg)"
    mainly: fr-en
    cost: -0.7
  - en: "(x / regulations.n :number pl)"
    fr: "(x / réglementation.n :number sg)"
    mainly: en-fr
    cost: -0.7
