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
  disturb: {fr: déranger, mainly: fr-en, cost: -0.5, if_fr: "(x :voice passive)"}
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
    - {fr: souhaiter, mainly: fr-en, cost: -0.5, unless_fr: ["(x :ARG3 r)", "(x :ARG2 (y / *.n))"]}
  worry about:
    - fr: s'inquiéter
      mainly: fr-en
      cost: -0.8
      if_fr: "(x :ARG2 y)"
      unless_fr: "(x :ARG2 (y :tense t))"
    - {fr: se faire du souci, mainly: fr-en, cost: -1.7, if_fr: "(x :ARG2 y)"}
    - {fr: se soucier, mainly: fr-en, cost: -0.8, if_fr: "(x :mood imperative)"}
    - {fr: se préoccuper, mainly: fr-en, cost: -0.8, if_fr: "(x :mood imperative)"}
