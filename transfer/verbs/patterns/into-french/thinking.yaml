# Verbs whose translation turns on their neighbours, or changes them: thinking.
format: 1

rules:
  - en: "(x / agree.v)"
    fr: "(x / convenir.v)"
    mainly: en-fr
    cost: -2.5
    if_en:
      - "(x :ARG1 (s / food.n|milk.n|fish.n|meat.n|climate.n|coffee.n|wine.n|pork.n|weather.n|\
        cheese.n|egg.n|oyster.n|air.n))"
      - "(x :ARG2 y)"
  - {en: "(x / choose.v)", fr: "(x / choisir.v)", mainly: en-fr, cost: -1, if_en: "(x :ARG3 r)"}
  - en: "(x / enjoy.v :ARG2 (y / evening.n :number sg :poss (p / you.pron)))"
    fr: "(x / passer.v :ARG2 (y / soirée.n :det indef :number sg :ARG1-of (b / bon.adj)))"
    mainly: en-fr
    cost: -3
    if_en: "(x :mood imperative)"
  - en: "(x / enjoy.v :ARG2 (y / day.n :number sg :poss (p / you.pron)))"
    fr: "(x / passer.v :ARG2 (y / journée.n :det indef :number sg :ARG1-of (b / bon.adj)))"
    mainly: en-fr
    cost: -3
    if_en: "(x :mood imperative)"
  - en: "(x / expect.v)"
    fr: "(x / penser.v)"
    mainly: en-fr
    cost: -1
    if_en: ["(x :ARG2 (y :tense t))", "(x :tense present)"]
  - en: "(x / feel_nice.v)"
    fr: "(x / être_agréable.v)"
    mainly: en-fr
    cost: -2
    unless_en: "(x :ARG1 (s :class human))"
  - en: "(x / feel.v :ARG2 (v / beat.v :tense past :ARG1 s))"
    fr: "(x / sentir.v :ARG2 (v / battre.v :ARG1 s))"
    mainly: en-fr
    cost: -2
  - en: "(x / feel.v :ARG1-of (w / how.adv) :ARG1 (s / it.pron))"
    fr: "(x / faire.v :ARG1 (s / ce.pron) :ARG2 (w / quoi.pron))"
    mainly: en-fr
    cost: -2
  - en: "(x / find.v :ARG2 (v / lie.v|lie_recline.v :ARG1 y))"
    fr: "(x / trouver.v :ARG2 (v / allongé.adj :ARG1 y))"
    mainly: en-fr
    cost: -2
  - en: "(x / find.v :ARG2 (v / sit.v :ARG1 y))"
    fr: "(x / trouver.v :ARG2 (v / assis.adj :ARG1 y))"
    mainly: en-fr
    cost: -2
  - en: "(x / find.v :ARG2 (v / sleep.v :ARG1 y))"
    fr: "(x / trouver.v :ARG2 (v / endormi.adj :ARG1 y))"
    mainly: en-fr
    cost: -2
  - en: "(x / hear.v :tense present :ARG1 (s / i.pron) :ARG2 c)"
    fr: "(x / entendre_dire.v :tense past :ARG1 (s / je.pron) :ARG2 c)"
    mainly: en-fr
    cost: -2.2
    if_en: "(c :tense t)"
    unless_en: ["(x :polarity -)", "(x :perfect +)"]
  - {en: "(x / know.v)", fr: "(x / savoir.v)", mainly: en-fr, cost: -0.4, unless_en: "(x :ARG2 y)"}
  - en: "(x / laugh_at.v)"
    fr: "(x / rire.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / joke.n|story.n|idea.n))"
  - en: "(x / look_seem.v :ARG2 (a / good.adj :ARG1 s))"
    fr: "(x / se_présenter.v :ARG1 s :ARG1-of (m / bien.adv))"
    mainly: en-fr
    cost: -2
    if_en: "(x :progressive +)"
    unless_en: "(s :class human)"
  - en: "(x / look_forward.v)"
    fr: "(x / attendre_avec_impatience.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG2 y)"
    unless_en: ["(x :ARG2 (y / *.v))", "(x :ARG2 (y / it.pron|that.pron|this.pron))"]
  - en: "(x / look_into.v)"
    fr: "(x / envisager.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (y / *.v))"
  - en: "(x / look_seem.v :ARG2 (a / how.adv :ARG1 s))"
    fr: "(x / aller.v :ARG1 s :ARG1-of (a / comment.adv))"
    mainly: en-fr
    cost: -1.5
  - en: "(x / look_over.v)"
    fr: "(x / parcourir.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / newspaper.n|paper.n|list.n|note.n|menu.n|magazine.n))"
  - en: "(x / look_into.v)"
    fr: "(x / enquêter.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (s / police.n|detective.n|inspector.n))"
  - en: "(x / look_around.v :ARG2 y)"
    fr: "(x / visiter.v :ARG2 y)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG2 (y / property.n|house.n|town.n|city.n|museum.n|apartment.n|factory.n|store.n|\
      school.n|castle.n|place.n))"
  - en: "(x / look_great.v)"
    fr: "(x / avoir_l'air_en_pleine_forme.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (s :class human))"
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
