# Readings of a clause that parse but are seldom meant. Each rule only adds a cost.
format: 1

rules:

  # In "leave this room", nothing is left to anyone.
  - en: "(v :ARG3 y)"
    fr: "(v :ARG3 y)"
    mainly: en-fr
    cost: 3
    required: en-fr
    if_en:
      - "(y / this.pron|that.pron)"
      - "(v :dative shifted :ARG2 (x :det mass|indef))"
    unless_en: "(x :det indef :number sg)"

  # What is done by Friday is not done by it.
  - en: "(v :ARG1 y)"
    fr: "(v :ARG1 y)"
    mainly: en-fr
    cost: 3
    required: en-fr
    if_en: "(v :voice passive :ARG1 (y :class time))"
    unless_en: "(y :det mass)"
  - en: "(v :ARG1 y)"
    fr: "(v :ARG1 y)"
    mainly: en-fr
    cost: 3
    required: en-fr
    if_en: "(v :voice passive :ARG1 (y / tomorrow.adv|tonight.adv|today.adv|clock.n|noon.n|\
      midnight.n))"

  # "To hear you sing" is to hear the singing.
  - en: "(x :ARG2 c)"
    fr: "(x :ARG2 c)"
    mainly: en-fr
    cost: 1.5
    required: en-fr
    if_en: "(x / hear.v|see.v|feel.v :ARG2 (c / *.v :that omitted))"
    unless_en:
      - "(x :tense present :ARG1 (s / i.pron|we.pron))"
      - "(c :class state)"
      - "(c :tense past)"

  # After a verb of asking, "if" is "whether".
  - en: "(v :ARG1-of c)"
    fr: "(v :ARG1-of c)"
    mainly: en-fr
    cost: 1.5
    required: en-fr
    if_en:
      - "(c / if.conj)"
      - "(v / ask.v|wonder.v|know.v|check.v)"
    unless_en:
      - "(c :position front)"
      - "(v :ARG2 (q :mood question))"
      - "(v :tense future|conditional)"

  # "Only water" is no kind of water.
  - en: "(x :ARG1-of a)"
    fr: "(x :ARG1-of a)"
    mainly: en-fr
    cost: 3
    required: en-fr
    if_en:
      - "(a / only.adj)"
      - "(x :det mass|indef)"
    unless_en: "(x :det indef :number sg)"

  # At the end of a question these are adverbs.
  - en: "(p :ARG2 w)"
    fr: "(p :ARG2 w)"
    mainly: en-fr
    cost: 3
    required: en-fr
    if_en:
      - "(p / outside.prep|inside.prep|around.prep|near.prep|before.prep|since.prep|down.prep|\
        off.prep|along.prep|past.prep|below.prep|above.prep)"
      - "(w / who.pron|what.pron)"

  # "Not that hard".
  - en: "(v :ARG2 x)"
    fr: "(v :ARG2 x)"
    mainly: en-fr
    cost: 2
    required: en-fr
    if_en:
      - "(x / that.pron|this.pron)"
      - "(v / be.v :ARG1-of (m / hard.adv|long.adv|fast.adv|late.adv|early.adv|far.adv|close.adv|\
        high.adv|deep.adv|wrong.adv|loud.adv))"

  # "All" alone is seldom an object.
  - en: "(v :ARG2 a)"
    fr: "(v :ARG2 a)"
    mainly: en-fr
    cost: 2
    required: en-fr
    if_en: "(v / be.v|have.v|*_about.v|read.v|hear.v|know.v|forget.v|tell.v|at.prep :ARG2 (a / \
      all.det))"
    unless_en: "(a :of y)"

  # "C'est très bien pour vous" says that it is good.
  - en: "(p :ARG1-of m)"
    fr: "(p :ARG1-of m)"
    mainly: fr-en
    cost: 2
    required: fr-en
    if_fr:
      - "(p / *.prep :tense t)"
      - "(m / bien.adv|mal.adv :ARG1-of (k / *.adv))"

  # "Il n'y a pas le temps" has no person in it.
  - en: "(x :ARG1 s)"
    fr: "(x :ARG1 s)"
    mainly: fr-en
    cost: 5
    required: fr-en
    if_fr:
      - "(s / il.pron)"
      - "(x / avoir_besoin.v|avoir_le_temps.v|avoir_lieu.v|avoir_peur.v|avoir_du_mal.v|\
        avoir_le_choix.v :ARG1-of (m / y.adv))"

  # Only a definite noun is what something is: "the man he was".
  - en: "(n :rel b)"
    fr: "(n :rel b)"
    mainly: en-fr
    cost: 3
    required: en-fr
    if_en:
      - "(b / be.v :ARG2 n)"
      - "(n / *.n)"
    unless_en:
      - "(n :det def)"
      - "(n :poss p)"

  # After "aussi", "que" compares.
  - en: "(v :ARG1 c)"
    fr: "(v :ARG1 c)"
    mainly: fr-en
    cost: 2
    required: fr-en
    if_fr:
      - "(v :ARG1-of (m :ARG1-of (a / aussi_degré.adv)))"
      - "(c :tense t)"

  # "You see your cat and you love it" has two clauses.
  - en: "(a / and.conj)"
    fr: "(a / et.conj)"
    mainly: en-fr
    cost: -1.5
    if_en:
      - "(a :op1 (v / see.v|hear.v|feel.v|notice.v|watch.v|know.v :tense t) :op2 (w :tense u \
        :ARG1 (s / you.pron|i.pron|it.pron)))"
