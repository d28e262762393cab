# Verbs whose translation turns on their neighbours, or changes them: thinking.
format: 1

rules:
  - en: "(x / miss.v :ARG1 s :ARG2 (v :ARG1 s))"
    fr: "(x / manquer_à.v :ARG1 (v :ARG1 (o / on.pron)) :ARG2 s)"
    mainly: en-fr
    cost: -1
    if_en: "(v / *.v)"
  - en: "(x / realize.v)"
    fr: "(x / se_rendre_compte.v)"
    mainly: en-fr
    cost: -0.4
    if_en: "(x :ARG2 (y :tense t))"
  - en: "(x / reconsider.v)"
    fr: "(x / reconsidérer_la_question.v)"
    mainly: en-fr
    cost: -1.5
    unless_en: "(x :ARG2 y)"
  - en: "(x / ring.v :ARG1 s :ARG2 (y / bell.n :det indef :number sg))"
    fr: "(x / dire.v :ARG1 s :ARG2 (y / quelque_chose.pron) :ARG3 (r / je.pron))"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG1 (s / that.pron|it.pron|name.n|this.pron))"
    unless_en: "(x :mood question)"
  - en: "(x / ring.v :ARG1 s :ARG2 (y / bell.n :det indef :number sg))"
    fr: "(x / dire.v :ARG1 s :ARG2 (y / quelque_chose.pron) :ARG3 (r / vous.pron))"
    mainly: en-fr
    cost: -3
    if_en: ["(x :ARG1 (s / that.pron|it.pron|name.n|this.pron))", "(x :mood question)"]
  - en: "(x / search.v)"
    fr: "(x / chercher.v)"
    mainly: en-fr
    cost: -1
    unless_en: "(x :ARG2 y)"
  - en: "(x / see.v)"
    fr: "(x / veiller_à.v)"
    mainly: en-fr
    cost: -1.5
    if_en: ["(x :mood imperative)", "(x :ARG2 (y :tense t))"]
    unless_en: "(x :mood question)"
  - en: "(x / see_in_someone.v)"
    fr: "(x / trouver_à_quelqu'un.v)"
    mainly: en-fr
    cost: -3
    if_en: ["(x :ARG2 (y / what.pron))", "(x :ARG3 (r :class human))"]
  - en: "(x / show.v)"
    fr: "(x / se_voir.v)"
    mainly: en-fr
    cost: -1
    unless_en: ["(x :ARG2 y)", "(x :ARG3 r)", "(x :ARG1 (s :class human|pronoun))"]
  - en: "(x / smell.v)"
    fr: "(x / sentir.v)"
    mainly: en-fr
    cost: -1
    if_en: "(x :mood imperative)"
  - en: "(x / smell_of.v :ARG2 (y :det mass))"
    fr: "(x / sentir.v :ARG2 (y :det def))"
    mainly: en-fr
    cost: -1.5
  - en: "(x / smell_of.v :ARG2 (y :det indef :number pl))"
    fr: "(x / sentir.v :ARG2 (y :det def :number pl))"
    mainly: en-fr
    cost: -1.5
  - en: "(x / teach.v)"
    fr: "(x / apprendre_à.v)"
    mainly: en-fr
    cost: -1.3
    if_en: ["(x :ARG3 r)", "(x :ARG2 (y / *.v))"]
  - en: "(x / teach.v)"
    fr: "(x / apprendre_à.v)"
    mainly: en-fr
    cost: -1.3
    if_en: ["(x :ARG3 r)", "(x :ARG2 (y :mood question))"]
  - en: "(x / teach.v :ARG3 r :ARG2 (v :mood question :ARG1-of (m / how.adv)))"
    fr: "(x / apprendre_à.v :ARG3 r :ARG2 v)"
    mainly: en-fr
    cost: -2.5
    unless_en: "(v :tense t)"
  - en: "(x / trust.v :ARG2 y :ARG1-of (p / on.prep :ARG2 (z / that.pron|this.pron)))"
    fr: "(x / faire_confiance.v :ARG2 y :ARG1-of (p / là-dessus.adv))"
    mainly: en-fr
    cost: -2
  - en: "(x / view.v)"
    fr: "(x / voir.v)"
    mainly: en-fr
    cost: -1
    if_en: "(x :ARG2 (y / life.n|thing.n|world.n|problem.n|situation.n))"
  - en: "(x / watch.v)"
    fr: "(x / surveiller.v)"
    mainly: en-fr
    cost: -1.2
    if_en: "(x :voice passive)"
  - en: "(x / watch.v)"
    fr: "(x / regarder.v)"
    mainly: en-fr
    cost: -1.3
    if_en: "(a / interesting.adj|fun.adj|hard.adj|painful.adj|boring.adj :ARG2 x)"
  - en: "(x / watch.v)"
    fr: "(x / surveiller.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / rear.n|front.n|door.n|road.n|bag.n|luggage.n|baggage.n|suitcase.n|\
      weight.n|language.n|entrance.n|exit.n|prisoner.n|kid.n|pot.n|stove.n|diet.n|tongue.n|\
      mouth.n))"
