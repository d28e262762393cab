# Verbs whose translation turns on their neighbours, or changes them: dealings.
format: 1

rules:
  - en: "(x / give_away.v :ARG2 y)"
    fr: "(x / trahir.v :ARG2 y)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG1 (s / what.pron|accent.n|voice.n|face.n|eye.n|smile.n|expression.n|look.n))"
  - en: "(x / give_away.v)"
    fr: "(x / révéler.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / secret.n|ending.n|plot.n|answer.n|surprise.n|position.n|identity.n))"
  - en: "(x / give.v)"
    fr: "(x / pousser.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / sigh.n|sigh_of_relief.n|cry.n|scream.n|groan.n|shout.n))"
    unless_en: "(x :ARG3 r)"
  - en: "(x / give.v)"
    fr: "(x / prononcer.v)"
    mainly: en-fr
    cost: -2.2
    if_en: ["(x :ARG2 (y / address.n|sermon.n))", "(y :compound c)"]
    unless_en: ["(x :ARG3 r)", "(y :poss p)"]
  - en: "(x / give.v)"
    fr: "(x / céder.v)"
    mainly: en-fr
    cost: -2.2
    if_en: ["(x :ARG2 (y / seat.n))", "(x :ARG3 r)"]
  - en: "(x / give.v)"
    fr: "(x / consacrer.v)"
    mainly: en-fr
    cost: -2.2
    if_en: ["(x :ARG2 (y / life.n|time.n))", "(x :ARG3 r)"]
    unless_en: "(r :class human|pronoun)"
  - en: "(x / give.v)"
    fr: "(x / transmettre.v)"
    mainly: en-fr
    cost: -2.2
    if_en:
      - "(x :ARG2 (y / regard.n|regards.n|greeting.n|love.n|wish.n|best_wishes.n))"
      - "(x :ARG3 r)"
      - "(y :poss p)"
  - en: "(x / give.v :ARG3 r :ARG2 (y :ARG1-of (a / back.adj)))"
    fr: "(x / rendre.v :ARG3 r :ARG2 y)"
    mainly: en-fr
    cost: -3
  - en: "(x / interfere.v)"
    fr: "(x / s'en_mêler.v)"
    mainly: en-fr
    cost: -1
    if_en: "(x :ARG1 (s :class human|pronoun))"
    unless_en: ["(x :ARG2 y)", "(x :ARG1 (s / it.pron))"]
  - {en: "(x / issue.v)", fr: "(x / délivrer.v)", mainly: en-fr, cost: -1.5, if_en: "(x :ARG3 r)"}
  - en: "(x / lock_myself_out.v)"
    fr: "(x / s'enfermer_dehors.v)"
    mainly: en-fr
    cost: -2.5
    unless_en: "(x :ARG2 y)"
  - en: "(x / mix.v)"
    fr: "(x / se_mélanger.v)"
    mainly: en-fr
    cost: -1
    unless_en: "(x :ARG2 y)"
  - en: "(x / mix.v :ARG1 s :ARG1-of (p / with.prep :ARG2 y))"
    fr: "(x / se_mélanger.v :ARG1 s :ARG2 y)"
    mainly: en-fr
    cost: -2
    unless_en: "(x :ARG2 z)"
  - en: "(x / pay_off.v)"
    fr: "(x / payer.v)"
    mainly: en-fr
    cost: -2.5
    unless_en: "(x :ARG2 y)"
  - en: "(x / question.v)"
    fr: "(x / mettre_en_doute.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / loyalty.n|honesty.n|integrity.n|authority.n|judgment.n|motive.n|\
      decision.n|ability.n|sincerity.n|wisdom.n|truth.n|existence.n|value.n|fact.n|theory.n|\
      word.n|it.pron|that.pron))"
  - en: "(x / question.v)"
    fr: "(x / remettre_en_question.v)"
    mainly: en-fr
    cost: -1
    if_en: "(x :ARG2 (y / *.n))"
    unless_en: "(x :ARG2 (y :class human|animal))"
  - en: "(x / sell_out.v)"
    fr: "(x / épuiser.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :voice passive)"
  - en: "(x / serve.v :tense present :ARG1 (s / it.pron|that.pron) :ARG2 y :ARG1-of (m / \
      right.adv))"
    fr: "(x / mériter.v :tense past :ARG1 y :ARG2 (s / ce.pron :hint-form weak) :ARG1-of (m / \
      bien.adv))"
    mainly: en-fr
    cost: -3
  - en: "(x / settle.v)"
    fr: "(x / s'installer.v)"
    mainly: en-fr
    cost: -1
    if_en: "(x :ARG1 (s :class human|pronoun))"
    unless_en: ["(x :ARG2 y)", "(x :ARG1 (s / it.pron))"]
  - en: "(x / settle.v)"
    fr: "(x / se_déposer.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG1 (s / dust.n|snow.n|sand.n))"
    unless_en: "(x :ARG2 y)"
  - en: "(x / spend.v)"
    fr: "(x / dépenser.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y :of (z / money.n|salary.n|income.n|savings.n|pay.n)))"
  - en: "(x / spend.v)"
    fr: "(x / dépenser.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG2 (y / lot.n|too_much.det|much.det|everything.pron|more.det|less.det))"
  - en: "(x / succeed_to.v)"
    fr: "(x / accéder.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (y / throne.n|crown.n|presidency.n))"
  - en: "(x / use_up.v)"
    fr: "(x / utiliser.v)"
    mainly: en-fr
    cost: -1.3
    if_en: "(x :ARG2 (y :whole w))"
  - en: "(x / use.v)"
    fr: "(x / saisir.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / chance.n|opportunity.n|occasion.n))"
  - en: "(x / yield.v)"
    fr: "(x / donner.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / crop.n|result.n|fruit.n|harvest.n))"
