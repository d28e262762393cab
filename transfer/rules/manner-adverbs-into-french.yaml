# Adverbs of manner and place, by what they modify, into French.
format: 1

rules:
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
     if_en: "(v / pick_up.v|place.v|remove.v|put_down.v|unwrap.v|hold.v|step.v|pour.v|pour_rain.v \
       :ARG1-of x)"}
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
    if_en: "(v / talk.v|talk_into.v|discuss.v|explain.v|say.v|think.v|investigate.v|comment.v|\
       comment_something.v|complicate.v :ARG1-of x)"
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
  - en: "(x / all_by_myself.adv|all_by_himself.adv)"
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
  - {en: "(x / all_together.adv)", fr: "(x / tous_ensemble.adv)", mainly: en-fr, cost: -2.5}
  - en: "(x / with_the_utmost_care.adv)"
    fr: "(x / avec_le_plus_grand_soin.adv)"
    mainly: en-fr
    cost: -2.5
  - en: "(x / from_the_bottom_of_my_heart.adv)"
    fr: "(x / du_fond_du_cœur.adv)"
    mainly: en-fr
    cost: -2.5
  - {en: "(x / in_amusement.adv)", fr: "(x / avec_amusement.adv)", mainly: en-fr, cost: -2.5}
  - {en: "(x / in_captivity.adv)", fr: "(x / en_captivité.adv)", cost: -2.5}
  - {en: "(x / by_marriage.adv)", fr: "(x / par_alliance.adv)", mainly: en-fr, cost: -2.5}
  - {en: "(x / here.adv|there.adv)", fr: "(x / là.adv)", mainly: en-fr, cost: -2,
     if_en: ["(x :ARG1-of (p / for.prep :ARG2 (y :class pronoun)))", "(x :ARG1 k)"]}
  - {en: "(x / absolutely.adv)", fr: "(x / absolument.adv :scope wide)", mainly: en-fr, cost: -2.5,
     if_en: "(v :ARG1-of x :ARG2 (o / nothing.pron))"}
