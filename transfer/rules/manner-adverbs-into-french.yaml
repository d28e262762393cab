# Adverbs of degree, manner and comment, by what they modify, into French.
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
    cost: -3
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
     if_en: ["(v / be_going_to.v|think_about.v :ARG1-of x)", "(v :ARG1-of x :tense past)"]}
  - {en: "(x / just.adv)", fr: "(x / seulement.adv)", mainly: en-fr, cost: -2,
     if_en: "(v / for.prep|about.prep :polarity - :ARG1-of x)"}
  - {en: "(x / just.adv)", fr: "(x / simplement.adv)", mainly: en-fr, cost: -2.5,
     if_en: [
       "(v / follow.v|do.v|listen.v|stand.v|sit.v|watch.v|look.v|laugh.v|smile.v|nod.v|ignore.v|\
         try.v|assume.v|guess.v|think.v|figure.v :ARG1-of x)",
       "(v :ARG1-of x :tense past)"],
     unless_en: ["(v :ARG1-of x :perfect +)", "(v :ARG1-of x :mood question)"]}
  - {en: "(x / just.adv)", fr: "(x / juste.adv)", mainly: en-fr, cost: -2.5,
     if_en: [
       "(v / come.v|stop_by.v|drop_by.v|drop_in.v|call.v|come_by.v :ARG1-of x)",
       "(v :ARG1-of (p / to.conj))"]}
  - {en: "(x / just_fine.adj)", fr: "(x / aller_très_bien.v)", mainly: en-fr, cost: -2.5}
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
     unless_en: ["(x :position front)", "(v / *.adj)"]}
  - {en: "(x / exactly.adv)", fr: "(x / vraiment.adv)", mainly: en-fr, cost: -1.5,
     if_en: ["(v :ARG1-of x :polarity -)", "(v / *.v)"],
     unless_en: "(v / know.v|remember.v|understand.v|be.v|say.v|mean.v :ARG1-of x)"}
  - {en: "(x / fully.adv|certainly.adv)", fr: "(x / bien.adv)", mainly: en-fr, cost: -1.5,
     if_en: "(v / intend.v|hope.v :ARG1-of x)"}
  - {en: "(x / definitely.adv)", fr: "(x / nettement.adv)", mainly: en-fr, cost: -1.5,
     if_en: "(v :ARG1-of x :degree comparative)"}
  - {en: "(x / equally.adv)", fr: "(x / de_la_même_façon.adv)", mainly: en-fr, cost: -1.5,
     if_en: "(v / love.v|treat.v|like.v :ARG1-of x)"}
  - {en: "(x / thoroughly.adv)", fr: "(x / de_fond_en_comble.adv)", mainly: en-fr, cost: -1.5,
     if_en: "(v / search.v|clean.v :ARG1-of x)"}
  - {en: "(x / smoothly.adv)", fr: "(x / sans_accroc.adv)", mainly: en-fr, cost: -1.5,
     if_en: "(v / go.v|go_off.v|proceed.v|run.v :ARG1-of x)"}
  - {en: "(x / wrongly.adv)", fr: "(x / mal.adv)", mainly: en-fr, cost: -1.5,
     if_en: "(v / address.v|spell.v|pronounce.v|translate.v|interpret.v :ARG1-of x)"}
  - {en: "(x / mostly.adv)", fr: "(x / en_grande_partie.adv)", mainly: en-fr, cost: -1.5,
     if_en: "(v / go_away.v|disappear.v|finish.v|destroy.v|gone.adj|done.adj|finished.adj|\
       true.adj :ARG1-of x)"}
  - {en: "(x / carefully.adv)", fr: "(x / avec_précaution.adv)", mainly: en-fr, cost: -1.5,
     if_en: "(v / pick_up.v|place.v|remove.v|put_down.v|unwrap.v|hold.v|step.v|pour.v :ARG1-of x)"}
  - {en: "(x / carefully.adv)", fr: "(x / soigneusement.adv)", mainly: en-fr, cost: -1.5,
     if_en: "(v / shuffle.v|mix.v|hide.v|write.v|arrange.v|avoid.v|select.v|pack.v|cut.v|\
       measure.v :ARG1-of x)"}
  - {en: "(x / backward.adv)", fr: "(x / à_l'envers.adv)", mainly: en-fr, cost: -1.5,
     if_en: "(v / say.v|put_on.v|wear.v|recite.v|spell.v|read.v|write.v|do.v|get.v|have_on.v \
       :ARG1-of x)"}
  - {en: "(x / by_accident.adv)", fr: "(x / par_hasard.adv)", mainly: en-fr, cost: -1.5,
     if_en: "(v / meet.v|find.v|discover.v|see.v|hear.v|learn.v|run_into.v|come_across.v|\
       find_out.v|happen.v :ARG1-of x)"}
  - {en: "(x / for_sure.adv)", fr: "(x / sans_faute.adv)", mainly: en-fr, cost: -1.5,
     if_en: "(v / give.v|come.v|call.v|pay.v|finish.v|send.v|return.v :ARG1-of x)"}
  - {en: "(x / anywhere.adv)", fr: "(x / n'importe_où.adv)", mainly: en-fr, cost: -2,
     if_en: "(v :ARG1-of x :tense future|conditional)",
     unless_en: [
       "(v :ARG1-of x :polarity -)",
       "(v :ARG1-of x :mood question)",
       "(v :ARG1-of (n / never.adv))"]}
  - {en: "(x / anywhere.adv)", fr: "(x / n'importe_où.adv)", mainly: en-fr, cost: -2,
     if_en: "(m / can.v|may.v :ARG2 (v :ARG1-of x))",
     unless_en: ["(m :polarity -)", "(m :mood question)", "(m :ARG1-of (n / never.adv))"]}
  - {en: "(x / around.adv)", fr: "(x / dans_les_parages.adv)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 k :tense t)"}
  - {en: "(x / there.adv)", fr: "(x / là-bas.adv)", mainly: en-fr, cost: -1.5,
     if_en: "(v / weather.n|food.n|climate.n|life.n :ARG1-of x)"}
  - en: "(x / far.adv :degree comparative)"
    fr: "(x / beaucoup.adv :degree comparative)"
    mainly: en-fr
    cost: -1.5
    if_en: "(v / talk.v|discuss.v|explain.v|say.v|think.v|investigate.v|comment.v|complicate.v \
       :ARG1-of x)"
  - {en: "(x / profusely.adv)", fr: "(x / platement.adv)", mainly: en-fr, cost: -1.5,
     if_en: "(v / apologize.v :ARG1-of x)"}
  - {en: "(x / painfully.adv)", fr: "(x / terriblement.adv)", mainly: en-fr, cost: -2,
     if_en: "(v / *.adj :ARG1-of x)"}
  - en: "(a :ARG1-of (x / very.adv))"
    fr: "(a :ARG1-of (x / vraiment.adv))"
    mainly: en-fr
    cost: -2
    if_en: "(a / exciting.adj|fascinating.adj|thrilled.adj|exhausted.adj|huge.adj|terrible.adj|\
       essential.adj|amazing.adj|fantastic.adj)"
  - {en: "(x / even.adv)", fr: "(x / encore_plus.adv)", mainly: en-fr, cost: -2,
     if_en: "(v :ARG1-of x :degree comparative)"}
  - en: "(v / forget_about.v|forget.v :ARG1-of (x / all_floating.adv|entirely.adv))"
    fr: "(v / oublier.v :ARG1-of (x / complètement.adv))"
    mainly: en-fr
    cost: -3.5
    if_en: "(v :ARG1 (s / i.pron|he.pron|she.pron))"
  - {en: "(x / all_alone.adv)", fr: "(x / tout_seul.adv)", mainly: en-fr, cost: -2.5}
  - en: "(x / all_by_myself.adv|all_by_himself.adv|all_by_yourself.adv|all_by_ourselves.adv)"
    fr: "(x / tout_seul.adv)"
    mainly: en-fr
    cost: -3
  - {en: "(x / all_by_herself.adv)", fr: "(x / toute_seule.adv)", mainly: en-fr, cost: -3}
  - {en: "(x / all_alone.adj)", fr: "(x / tout_seul.adj)", mainly: en-fr, cost: -3}
  - {en: "(x / without_any_help.adv)", fr: "(x / sans_aucune_aide.adv)", mainly: en-fr, cost: -3}
  - {en: "(x / without_a_trace.adv)", fr: "(x / sans_laisser_de_trace.adv)", cost: -2.5}
  - {en: "(x / against_all_expectations.adv)", fr: "(x / contre_toute_attente.adv)", cost: -2.5}
  - en: "(x / above_all_things.adv|above_all_else.adv)"
    fr: "(x / avant_tout.adv)"
    mainly: en-fr
    cost: -2
  - {en: "(x / what_is_more.adv)", fr: "(x / qui_plus_est.adv)", mainly: en-fr, cost: -2.5}
  - en: "(x / just_out_of_curiosity.adv)"
    fr: "(x / juste_par_curiosité.adv)"
    mainly: en-fr
    cost: -2.5
  - en: "(x / or_something.adv)"
    fr: "(x / ou_quelque_chose_comme_ça.adv)"
    mainly: en-fr
    cost: -2
  - en: "(x / the_other_way_around.adv)"
    fr: "(x / dans_l'autre_sens.adv)"
    mainly: en-fr
    cost: -2.5
  - {en: "(x / the_other_way_around.adv)", fr: "(x / le_contraire.adv)", mainly: en-fr, cost: -3,
     if_en: "(x :tense t)"}
  - en: "(x / with_a_smile_on_her_face.adv|with_a_smile_on_his_face.adv)"
    fr: "(x / le_sourire_aux_lèvres.adv)"
    mainly: en-fr
    cost: -2.5
  - en: "(x / at_the_top_of_his_lungs.adv|at_the_top_of_her_lungs.adv|at_the_top_of_my_lungs.adv)"
    fr: "(x / à_pleins_poumons.adv)"
    mainly: en-fr
    cost: -3
  - en: "(x / as_far_as_the_eye_can_see.adv|as_far_as_the_eye_could_see.adv)"
    fr: "(x / à_perte_de_vue.adv)"
    mainly: en-fr
    cost: -3
  - en: "(x / anywhere_in_the_world.adv)"
    fr: "(x / n'importe_où_dans_le_monde.adv)"
    mainly: en-fr
    cost: -2.5
  - {en: "(x / close_by.adv)", fr: "(x / tout_près.adv)", mainly: en-fr, cost: -2.5}
  - {en: "(x / a_long_way_from.prep)", fr: "(x / loin_de.prep)", mainly: en-fr, cost: -2.5}
  - en: "(x / within_a_stone's_throw_of.prep)"
    fr: "(x / à_deux_pas_de.prep)"
    mainly: en-fr
    cost: -2.5
  - {en: "(x / by_candlelight.adv)", fr: "(x / aux_chandelles.adv)", mainly: en-fr, cost: -2.5,
     if_en: "(v / have_dinner.v|dine.v|eat.v :ARG1-of x)"}
  - {en: "(x / in_the_air.adv)", fr: "(x / en_l'air.adv)", mainly: en-fr, cost: -2,
     if_en: "(v / put.v|throw.v|raise.v|jump.v|fire.v|shoot.v|toss.v :ARG1-of x)"}
  - {en: "(x / in_the_air.adv)", fr: "(x / dans_l'air.adv)", mainly: en-fr}
  - en: "(x / for_further_information.adv|for_more_information.adv)"
    fr: "(x / pour_plus_d'informations.adv)"
    mainly: en-fr
    cost: -2.5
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
