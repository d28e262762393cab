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
  - en: "(x / consider.v :ARG2 y)"
    fr: "(x / envisager.v :ARG2 y)"
    mainly: en-fr
    cost: -1
    if_en: "(x :ARG2 (y / it.pron|that.pron|this.pron))"
    unless_en: "(x :ARG3 r)"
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
  - en: "(x / expect.v)"
    fr: "(x / compter_sur.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / help.n|support.n|cooperation.n))"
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
