# French articles and determiners.
format: 1

articles:
  le: {forms: {le: m sg, la: f sg, les: pl}}

indefinite articles:
  un: {forms: {un: m, une: f}}

question determiners:
  quel: {forms: {quel: m sg, quelle: f sg, quels: m pl, quelles: f pl}}

determiners:
  ce: {is: adverbial=yes, forms: {ce: m sg, cette: f sg, ces: pl}}
  chaque: sg adverbial=yes
  plusieurs: pl
  quelques: pl
  beaucoup: measure
  peu: measure
  un peu: measure sg
  plus: measure
  assez: measure
  trop: measure
  tout: {is: quantifies=whole, forms: {tout: m sg, toute: f sg, tous: m pl, toutes: f pl}}
  dernier: {is: quantifies=calendar, forms: {dernier: m, dernière: f}}
  prochain: {is: quantifies=calendar, forms: {prochain: m, prochaine: f}}
