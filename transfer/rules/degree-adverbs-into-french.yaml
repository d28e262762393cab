# Adverbs of degree, focus and comment, by what they modify, into French.
format: 1

rules:
  - en: "(v :ARG1-of (x / possibly.adv))"
    fr: "(v :ARG1-of (x / bien.adv))"
    mainly: en-fr
    cost: -2.5
    if_en: ["(v / can.v :ARG1-of x)", "(v :ARG1-of x :mood question)"]
    unless_en: "(v :ARG1-of x :polarity -)"
  - {en: "(x / possibly.adv)", fr: "(x / absolument.adv :scope wide)", mainly: en-fr, cost: -2.5,
     if_en: ["(v / can.v :ARG1-of x)", "(v :ARG1-of x :polarity -)"]}
  - {en: "(v :ARG1-of (x / possibly.adv))", fr: "(v)", mainly: en-fr, cost: -2,
     if_en: "(m / can.v :ARG2 (v :ARG1-of x))"}
  - {en: "(x / quite.adv)", fr: "(x / vraiment.adv)", mainly: en-fr, cost: -2,
     if_en: "(v / be.v :ARG1-of x :ARG2 (y :det indef))",
     unless_en: ["(v :ARG1-of x :polarity -)", "(v :ARG1-of (r / really.adv))"]}
  - en: "(v / be.v :ARG1-of (x / quite.adv) :ARG2 y)"
    fr: "(v / être.v :ARG2 (y :ARG1-of (x / sacré_devant.adj)))"
    mainly: en-fr
    cost: -4.5
    if_en: "(y :det indef :number sg)"
    unless_en: ["(v :ARG1-of x :polarity -)", "(y :ARG1-of a)"]
  - en: "(v :ARG1-of (x / just.adv) :ARG2 y)"
    fr: "(v :ARG2 (y :focus (x / exactement.adv)))"
    mainly: en-fr
    cost: -2.5
    if_en: "(v / be.v|know.v :ARG2 (y / what.pron|type.n|kind.n|thing.n|opposite.n|person.n|\
       size.n))"
    unless_en: "(v :ARG1-of x :polarity -)"
  - {en: "(x / just.adv)", fr: "(x / exactement.adv)", mainly: en-fr, cost: -2,
     if_en: "(y / what.pron|type.n|kind.n|opposite.n|like.prep|that.pron :focus x)"}
  - {en: "(x / just.adv)", fr: "(x / justement.adv)", mainly: en-fr, cost: -2,
     if_en: ["(v / be_going_to.v :ARG1-of x)", "(v :ARG1-of x :tense past)"]}
  - {en: "(x / just.adv)", fr: "(x / seulement.adv)", mainly: en-fr, cost: -2,
     if_en: "(v / for.prep|about.prep :polarity - :ARG1-of x)"}
  - {en: "(x / just.adv)", fr: "(x / simplement.adv)", mainly: en-fr, cost: -2.5,
     if_en: [
       "(v / follow.v|do.v|listen.v|stand.v|stand_bear.v|sit.v|watch.v|look.v|laugh.v|smile.v|\
         nod.v|ignore.v|try.v|assume.v|guess.v|think.v|figure.v|figure_on.v :ARG1-of x)",
       "(v :ARG1-of x :tense past)"],
     unless_en: ["(v :ARG1-of x :perfect +)", "(v :ARG1-of x :mood question)"]}
  - {en: "(x / just.adv)", fr: "(x / juste.adv)", mainly: en-fr, cost: -2.5,
     if_en: [
       "(v / come.v|stop_by.v|drop_by.v|drop_in.v|call.v|come_by.v :ARG1-of x)",
       "(v :ARG1-of (p / to.conj))"]}
  - {en: "(x / just_fine.adj)", fr: "(x / aller_très_bien.v)", mainly: en-fr}
  - {en: "(x / just_fine.adj)", fr: "(x / aller_très_bien.v)", mainly: en-fr, cost: -2.5,
     unless_en: "(x :ARG1-of (p / with.prep|by.prep))"}
  - {en: "(x / just_fine.adv)", fr: "(x / très_bien.adv)", mainly: en-fr, cost: -2.5}
  - {en: "(x / just_right.adv)", fr: "(x / parfaitement.adv)", mainly: en-fr, cost: -2.5}
  - {en: "(x / just_right.adj)", fr: "(x / parfait.adj)", mainly: en-fr, cost: -2.5}
  - en: "(v / joke.v|kid.v|tease.v :ARG1-of (x / only.adv|just.adv))"
    fr: "(v / plaisanter.v :ARG1-of (x / juste.adv))"
    mainly: en-fr
    cost: -2
  - {en: "(x / badly.adv)", fr: "(x / terriblement.adv)", mainly: en-fr, cost: -3,
     if_en: "(v / miss.v :ARG1-of x)"}
  - {en: "(x / barely.adv|narrowly.adv)", fr: "(x / de_justesse.adv)", mainly: en-fr, cost: -1.5,
     if_en: "(v / escape.v|escape_avoid.v|pass.v|catch.v|avoid.v|win.v|survive.v|make_it.v|miss.v \
       :ARG1-of x)"}
  - {en: "(x / actually.adv)", fr: "(x / en_fait.adv)", mainly: en-fr, cost: -1.5,
     if_en: [
       "(v :ARG1-of x :polarity -)",
       "(v / work.v|live.v|know.v|have.v|like.v|be.v :ARG1-of x)"]}
  - {en: "(x / actually.adv)", fr: "(x / en_fait.adv)", mainly: en-fr, cost: -1.5,
     if_en: "(v :ARG1-of x :ARG1-of (k / kind_of.adv|pretty.adv|quite.adv|very.adv|a_little.adv|\
       really.adv))"}
  - {en: "(x / obviously.adv)", fr: "(x / manifestement.adv)", mainly: en-fr, cost: -1.5,
     if_en: "(v :ARG1-of x :tense t)",
     unless_en: ["(v :ARG1-of x :voice passive)", "(x :position front)", "(v / *.adj)"]}
  - {en: "(x / exactly.adv)", fr: "(x / vraiment.adv)", mainly: en-fr, cost: -1.5,
     if_en: ["(v :ARG1-of x :polarity -)", "(v / *.v)"],
     unless_en: "(v / know.v|remember.v|remember_to.v|understand.v|be.v|say.v|mean.v :ARG1-of x)"}
  - {en: "(x / fully.adv|certainly.adv)", fr: "(x / bien.adv)", mainly: en-fr, cost: -1.5,
     if_en: "(v / intend.v|hope.v :ARG1-of x)"}
  - {en: "(x / definitely.adv)", fr: "(x / nettement.adv)", mainly: en-fr, cost: -1.5,
     if_en: "(v :ARG1-of x :degree comparative)"}
  - en: "(v :ARG1-of (x / almost.adv) :ARG1-of (n / never.adv))"
    fr: "(v :ARG1-of (x / presque.adv :scope wide) :ARG1-of (n / jamais.adv))"
    mainly: en-fr
    cost: -3
  - {en: "(x / right.adv)", fr: "(x / directement.adv)", mainly: en-fr, cost: -2.5,
     if_en: "(v / go.v|come.v|go_home.v|walk.v|drive.v :ARG1-of x :ARG1-of (p / home.adv|\
       to_bed.adv|to_work.adv))"}
  - en: "(v :perfect + :tense present :ARG1-of (x / just.adv) :ARG1-of (o / only.adv))"
    fr: "(x / venir_de.v :tense present :ARG1-of (o / juste.adv) :ARG2 v)"
    mainly: en-fr
    cost: -3

  # "Darker and darker".
  - en: "(c / and.conj :op1 (x / dark.adj :degree comparative :ARG1 s) :op2 (y / dark.adj :degree \
      comparative :ARG1 s))"
    fr: "(c / sombre.adj :degree increasing :ARG1 s)"
    mainly: en-fr
    cost: -3
  - en: "(c / and.conj :op1 (x / warm.adj :degree comparative :ARG1 s) :op2 (y / warm.adj :degree \
      comparative :ARG1 s))"
    fr: "(c / chaud.adj :degree increasing :ARG1 s)"
    mainly: en-fr
    cost: -3
  - en: "(c / and.conj :op1 (x / hot.adj :degree comparative :ARG1 s) :op2 (y / hot.adj :degree \
      comparative :ARG1 s))"
    fr: "(c / chaud.adj :degree increasing :ARG1 s)"
    mainly: en-fr
    cost: -3
  - en: "(c / and.conj :op1 (x / cold.adj :degree comparative :ARG1 s) :op2 (y / cold.adj :degree \
      comparative :ARG1 s))"
    fr: "(c / froid.adj :degree increasing :ARG1 s)"
    mainly: en-fr
    cost: -3
  - en: "(c / and.conj :op1 (x / big.adj :degree comparative :ARG1 s) :op2 (y / big.adj :degree \
      comparative :ARG1 s))"
    fr: "(c / grand.adj :degree increasing :ARG1 s)"
    mainly: en-fr
    cost: -3
  - en: "(c / and.conj :op1 (x / long.adj :degree comparative :ARG1 s) :op2 (y / long.adj :degree \
      comparative :ARG1 s))"
    fr: "(c / long.adj :degree increasing :ARG1 s)"
    mainly: en-fr
    cost: -3
  - en: "(c / and.conj :op1 (x / short.adj :degree comparative :ARG1 s) :op2 (y / short.adj \
      :degree comparative :ARG1 s))"
    fr: "(c / court.adj :degree increasing :ARG1 s)"
    mainly: en-fr
    cost: -3
  - en: "(c / and.conj :op1 (x / strong.adj :degree comparative :ARG1 s) :op2 (y / strong.adj \
      :degree comparative :ARG1 s))"
    fr: "(c / fort.adj :degree increasing :ARG1 s)"
    mainly: en-fr
    cost: -3
  - en: "(c / and.conj :op1 (x / weak.adj :degree comparative :ARG1 s) :op2 (y / weak.adj :degree \
      comparative :ARG1 s))"
    fr: "(c / faible.adj :degree increasing :ARG1 s)"
    mainly: en-fr
    cost: -3
  - en: "(c / and.conj :op1 (x / small.adj :degree comparative :ARG1 s) :op2 (y / small.adj \
      :degree comparative :ARG1 s))"
    fr: "(c / petit.adj :degree increasing :ARG1 s)"
    mainly: en-fr
    cost: -3
  - en: "(c / and.conj :op1 (x / hard.adj :degree comparative :ARG1 s) :op2 (y / hard.adj :degree \
      comparative :ARG1 s))"
    fr: "(c / difficile.adj :degree increasing :ARG1 s)"
    mainly: en-fr
    cost: -3
  - en: "(c / and.conj :op1 (x / loud.adj :degree comparative :ARG1 s) :op2 (y / loud.adj :degree \
      comparative :ARG1 s))"
    fr: "(c / fort.adj :degree increasing :ARG1 s)"
    mainly: en-fr
    cost: -3
  - en: "(c / and.conj :op1 (x / bad.adj :degree comparative :ARG1 s) :op2 (y / bad.adj :degree \
      comparative :ARG1 s))"
    fr: "(c / mauvais.adj :degree increasing :ARG1 s)"
    mainly: en-fr
    cost: -3
  - {en: "(x / at_all.adv)", fr: "(x / un_peu.adv)", mainly: en-fr, cost: -2.5,
     if_en: "(v :ARG1-of x :mood question)",
     unless_en: "(v :ARG1-of x :polarity -)"}
  - {en: "(x / no_problem_at_all.intj)", fr: "(x / aucun_problème.intj)", mainly: en-fr, cost: -2.5}
  - {en: "(x / a_lot.adv)", fr: "(x / souvent.adv)", mainly: en-fr, cost: -2,
     if_en: "(v / come.v|go.v|happen.v|go_out.v|eat_out.v :ARG1-of x)",
     unless_en: ["(x :degree d)", "(x :ARG1-of m)"]}
  - {en: "(x / suddenly.adv)", fr: "(x / brusquement.adv)", mainly: en-fr, cost: -2,
     if_en: "(v / brake.v|turn.v|turn_become.v|turn_change.v|move.v|stand_up.v|open.v|close.v \
       :ARG1-of x)",
     unless_en: "(x :position front)"}
  - {en: "(x / closely.adv)", fr: "(x / beaucoup.adv)", mainly: en-fr, cost: -2,
     if_en: "(v / resemble.v :ARG1-of x)"}
  - {en: "(x / literally.adv)", fr: "(x / au_pied_de_la_lettre.adv)", mainly: en-fr, cost: -2,
     if_en: "(v / take.v :ARG1-of x)",
     unless_en: "(x :ARG1-of (m / so.adv))"}
  - {en: "(x / anyway.adv)", fr: "(x / quand_même.adv)", mainly: en-fr, cost: -2,
     if_en: "(c / but.conj :op2 (v :ARG1-of x))"}
  - {en: "(x / overnight.adv)", fr: "(x / du_jour_au_lendemain.adv)", mainly: en-fr, cost: -2,
     if_en: "(v / master.v|learn.v|change.v|become.v|happen.v|build.v|succeed.v|succeed_someone.v \
       :ARG1-of x)"}
  - {en: "(x / quite.adv)", fr: "(x / tout_à_fait.adv)", mainly: en-fr, cost: -2,
     if_en: "(v / by_accident.adv|by_chance.adv :ARG1-of x)"}
  - en: "(x / quite_by_accident.adv|quite_by_chance.adv)"
    fr: "(x / tout_à_fait_par_hasard.adv)"
    mainly: en-fr
    cost: -2.5
  - en: "(v :polarity - :ARG1-of (x / again.adv))"
    fr: "(v :ARG1-of (x / plus_temps.adv))"
    mainly: en-fr
    cost: -2.5
    if_en: [
       "(v :ARG1-of x :mood imperative)",
       "(v / ask.v|call.v|bother.v|bother_to.v|mention.v|touch.v|try.v|lie.v|lie_recline.v \
         :ARG1-of x)"]
  - {en: "(v :ARG1-of (x / just.adv) :ARG1-of a)", fr: "(v :ARG1-of a)", mainly: en-fr, cost: -3,
     if_en: "(a :degree equal)",
     unless_en: "(v :ARG1-of x :tense past)"}
  - {en: "(v :ARG1-of (x / just.adv))", fr: "(v)", mainly: en-fr, cost: -3,
     if_en: "(v / *.adj :degree equal)"}
  - en: "(v :ARG1-of (x / almost.adv|nearly.adv) :ARG1-of (m / completely.adv|entirely.adv|\
      totally.adv))"
    fr: "(v :ARG1-of (m / entièrement.adv :ARG1-of (x / presque.adv)))"
    mainly: en-fr
    cost: -3
  - {en: "(x / quickly.adv)", fr: "(x / vite.adv)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1-of (m / very.adv|too.adv|so.adv))"}
  - en: "(v :ARG1-of (x / exactly.adv) :ARG2 y)"
    fr: "(v :ARG2 (y :focus (x / exactement.adv)))"
    mainly: en-fr
    cost: -2.5
    if_en: "(v / be.v :ARG2 (y / what.pron))"
  - {en: "(x / pretty.adv|quite.adv|rather.adv)", fr: "(x / assez.adv)", mainly: en-fr, cost: -2.5,
     if_en: "(k :number n :ARG1-of (a / good.adj|big.adj|nice.adj|bad.adj|long.adj :ARG1-of x))"}
  - {en: "(v :ARG1-of (x / just.adv))", fr: "(v :focus (x / juste.adv))", mainly: en-fr, cost: -2.5,
     if_en: "(v / behind.prep|in_front_of.prep|next_to.prep|above.prep|below.prep|under.prep|\
       outside.prep|beside.prep)"}
