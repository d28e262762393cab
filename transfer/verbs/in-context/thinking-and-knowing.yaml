# Verbs that change their arguments or prepositions: thinking and knowing.
format: 1

rules:
  - en: "(p / to.prep)"
    fr: "(p / de.prep)"
    mainly: en-fr
    cost: -0.7
    if_en: ["(v / know.v :ARG1-of p)", "(p :ARG2 (y :class human|pronoun))"]
  - en: "(p / for.prep)"
    fr: "(p / pour.prep)"
    mainly: en-fr
    cost: -0.7
    if_en: "(v / know.v|pay.v|look_for.v|thank.v|fight.v|vote.v|pray.v|prepare.v|save.v|buy.v|\
      need.v|want.v|reserve.v|book.v|decorate.v|cook.v|bake.v|choose.v|select.v :ARG1-of p)"
  - en: "(x / remember.v|recall.v)"
    fr: "(x / se_souvenir.v :ARG2 (c / ce.pron :hint-form weak))"
    mainly: en-fr
    cost: -0.6
    if_en: "(x :polarity -)"
    unless_en: "(x :ARG2 y)"
  - en: "(x / find_out.v)"
    fr: "(x / découvrir.v :ARG2 (c / ce.pron :hint-form weak))"
    mainly: en-fr
    cost: -1.3
    unless_en: "(x :ARG2 y)"
  - en: "(x / promise.v)"
    fr: "(x / promettre.v :ARG2 (c / ce.pron :hint-form weak))"
    mainly: en-fr
    cost: -0.3
    unless_en: "(x :ARG2 y)"
  - en: "(x / admit.v)"
    fr: "(x / admettre.v :ARG2 (c / ce.pron :hint-form weak))"
    mainly: en-fr
    cost: -0.3
    unless_en: "(x :ARG2 y)"
  - en: "(x / realize.v)"
    fr: "(x / se_rendre_compte.v :ARG2 (c / ce.pron :hint-form weak))"
    mainly: en-fr
    cost: -0.6
    unless_en: "(x :ARG2 y)"
  - en: "(p / by.prep)"
    fr: "(p / par.prep)"
    mainly: en-fr
    cost: -0.7
    if_en: "(v / mean.v :ARG1-of p)"
  - en: "(x / introduce.v :ARG2 (y / self.pron))"
    fr: "(x / se_présenter.v)"
    mainly: fr-en
    cost: -0.7
    if_fr: "(x :ARG1 (s :class human|pronoun))"
    unless_fr:
      - "(s / ce.pron)"
      - "(x :ARG1-of (q / à.prep|dans.prep|chez.prep|en.prep))"
      - "(x :ARG2 y)"
  - en: "(x / introduce.v :ARG2 (y / self.pron))"
    fr: "(x / se_présenter.v)"
    mainly: fr-en
    cost: -1.3
    if_fr: "(x :mood imperative)"
    unless_fr: ["(x :ARG1-of (q / à.prep|dans.prep|chez.prep|en.prep))", "(x :ARG2 y)"]
  - en: "(x / express.v :ARG2 (y / self.pron))"
    fr: "(x / s'exprimer.v)"
    mainly: fr-en
    cost: -0.7
  - en: "(x / mind.v :ARG2 (b / business.n :number sg :poss p :ARG1-of (o / own.adj)))"
    fr: "(x / s'occuper.v :ARG2 (b / affaire.n :number pl :poss p))"
    mainly: en-fr
    cost: -2.5
  - en: "(x / learn.v :ARG2 (l / lesson.n :number sg :poss (p / i.pron|you.pron|he.pron|she.pron|\
      we.pron|they.pron)))"
    fr: "(x / retenir.v :ARG2 (l / leçon.n :number sg :det def))"
    mainly: en-fr
    cost: -1
