# French verbs whose sense turns on their neighbours: liking and caring.
format: 1

verbs:
  afraid.adj:
    - fr: craindre
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 y)"
      unless_fr: "(x :ARG2 (y / *.n))"
  bother:
    - {fr: ennuyer, mainly: fr-en, cost: -0.5, if_fr: "(u / désolé.adj|vouloir.v :ARG2 x)"}
    - {fr: ennuyer, mainly: fr-en, cost: -0.5, if_fr: "(x :tense conditional)"}
  depressed.adj:
    - {fr: déprimer, mainly: fr-en, cost: -0.5, unless_fr: ["(x :ARG2 y)", "(x :voice passive)"]}
  disturb: {fr: déranger, mainly: fr-en, cost: -0.5, if_fr: "(x :voice passive)"}
  enjoy:
    - fr: profiter
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / soirée.n|vie.n|vacances.n|journée.n|soleil.n|séjour.n|voyage.n|\
        moment.n|week-end.n|spectacle.n|vue.n|fête.n|repas.n|été.n|temps.n|nature.n|retraite.n))"
    - {fr: profiter, mainly: fr-en, cost: -0.5, if_fr: "(x :mood imperative)"}
  happy.adj:
    - fr: se réjouir de
      mainly: fr-en
      cost: -2.1
      if_fr: "(x :ARG2 y)"
      unless_fr: "(x :ARG2 (y / *.v))"
  like:
    - fr: apprécier
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y :class human|pronoun))"
      unless_fr: "(y / ce.pron)"
  love:
    - fr: aimer
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / je.pron|tu.pron|vous.pron|nous.pron))"
      unless_fr: "(x :tense conditional)"
  want:
    - {fr: souhaiter, mainly: fr-en, cost: -0.5, unless_fr: "(x :ARG3 r)"}
  worry about:
    - fr: s'inquiéter
      mainly: fr-en
      cost: -0.8
      if_fr: "(x :ARG2 y)"
      unless_fr: "(x :ARG2 (y :tense t))"
    - {fr: se soucier, mainly: fr-en, cost: -0.8, if_fr: "(x :mood imperative)"}
    - {fr: se préoccuper, mainly: fr-en, cost: -0.8, if_fr: "(x :mood imperative)"}
    - {fr: s'en faire, mainly: fr-en, cost: -0.8, if_fr: "(x :ARG2 y)"}
    - {fr: se faire de souci, mainly: fr-en, cost: -2, if_fr: "(x :ARG2 y)"}
    - {fr: se faire des soucis, mainly: fr-en, cost: -2, if_fr: "(x :ARG2 y)"}
    - {fr: se faire du souci, mainly: fr-en, cost: -2, if_fr: "(x :ARG2 y)"}
