# Figurative phrases with "make" and "do", into French.
format: 1

verbs:
  do the time: {fr: purger la peine, cost: {en-fr: -2, fr-en: 1}}
  done for.adj: {fr: fichu.adj, mainly: en-fr, cost: -2}
  have to do with: {fr: avoir un rapport, mainly: en-fr, cost: -2}
  make a fool of themselves: {fr: se ridiculiser, mainly: en-fr, cost: -2}
  make a long story short: {fr: faire court, mainly: en-fr, cost: -2}
  make a mountain out of a molehill:
    - {fr: en faire toute une montagne, cost: {en-fr: -3, fr-en: -1.5}}
  make a name for herself: {fr: se faire un nom, cost: {en-fr: -3, fr-en: 1}}
  make a name for himself: {fr: se faire un nom, mainly: en-fr, cost: -3}
  make a name for myself: {fr: se faire un nom, mainly: en-fr, cost: -3}
  make a name for themselves: {fr: se faire un nom, mainly: en-fr, cost: -3}
  make a name for yourself: {fr: se faire un nom, mainly: en-fr, cost: -3}
  make a pass: {fr: faire des avances, mainly: en-fr, cost: -2}
  make an enemy: {fr: se mettre à dos, cost: {en-fr: -2, fr-en: 0}}
  make fools of ourselves: {fr: se ridiculiser, mainly: en-fr, cost: -2}
  make fools of themselves: {fr: se ridiculiser, mainly: en-fr, cost: -2}
  make good money: {fr: gagner beaucoup d'argent, mainly: en-fr, cost: -2}
  make good time: {fr: avancer vite, cost: {en-fr: -2, fr-en: 3}}
  make it back: {fr: rentrer, mainly: en-fr, cost: -2}
  make it out alive: {fr: s'en sortir vivant, cost: {en-fr: -3, fr-en: -1.5}}
  make it through: {fr: survivre, mainly: en-fr, cost: -1.5}
  make it work: {fr: y arriver, mainly: en-fr, cost: -1.5}
  make no allowance: {fr: négliger, mainly: en-fr, cost: -2}
  make out with: {fr: embrasser, mainly: en-fr, cost: -2}
  make the grade: {fr: être à la hauteur, mainly: en-fr, cost: -2}
  make the news: {fr: faire la une, mainly: en-fr, cost: -2}
  make the team: {fr: entrer dans l'équipe, cost: {en-fr: -1.5, fr-en: 2}}

rules:
  - en: "(x / make.v :tense past :ARG2 (y / it.pron))"
    fr: "(x / réussir.v :tense past)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (s / i.pron|we.pron|you.pron) :force exclamation)"
    unless_en: ["(x :ARG1-of m)", "(x :ARG3 z)"]
  - en: "(x / make.v :tense past :polarity - :ARG2 (y / it.pron))"
    fr: "(x / y_arriver.v :tense past :polarity -)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (s :class human|pronoun))"
    unless_en: ["(x :ARG1-of m)", "(x :ARG3 z)"]
  - en: "(x / make.v)"
    fr: "(x / gagner.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (y / how_much.pron) :ARG1 (s :class human|pronoun))"
    unless_en: "(x :ARG3 z)"
  - en: "(x / make_out.v)"
    fr: "(x / comprendre.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (y / meaning.n|word.n))"
  - en: "(x / make_out.v)"
    fr: "(x / comprendre.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (y :mood question))"
  - en: "(x / make_out.v)"
    fr: "(x / comprendre.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (y / what.pron :rel r))"
  - en: "(x / make.v :ARG2 (v / stop.v :ARG1 (o / it.pron)))"
    fr: "(x / arrêter.v :ARG2 (o / ce.pron))"
    mainly: en-fr
    cost: -3
    unless_en: "(v :ARG2 z)"
  - en: "(x / make.v)"
    fr: "(x / faire.v)"
    mainly: en-fr
    cost: -1
    if_en: ["(x :ARG2 (y / *.num))", "(x :ARG1 (s / and.conj))"]
