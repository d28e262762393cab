# Adverbs of time, by tense and context, into French.
format: 1

rules:
  # "Finally" is relief, unless it opens the last step.
  - {en: "(x / finally.adv)", fr: "(x / enfin.adv)", mainly: en-fr, cost: -1,
     if_en: "(v :ARG1-of x :tense present)",
     unless_en: "(x :position front)"}
  - {en: "(x / finally.adv)", fr: "(x / enfin.adv)", mainly: en-fr, cost: -1,
     if_en: "(v :ARG1-of x)",
     unless_en: ["(v :tense t)", "(x :position front)"]}
  - {en: "(x / finally.adv)", fr: "(x / enfin.adv)", mainly: en-fr, cost: -1,
     if_en: "(v :ARG1-of x :ARG1 (s / i.pron|we.pron|you.pron))",
     unless_en: [
       "(x :position front)",
       "(v / give_up.v|decide.v|agree.v|accept.v|choose.v|lose.v|fail.v|fail_to.v|quit.v :ARG1-of \
         x)"]}
  - {en: "(x / eventually.adv)", fr: "(x / tôt_ou_tard.adv)", mainly: en-fr, cost: -1,
     if_en: "(v :ARG1-of x :tense future)"}

  # "Ever" is "déjà" only of the past.
  - {en: "(x / ever.adv)", fr: "(x / un_jour.adv)", mainly: en-fr, cost: -2,
     if_en: "(v :ARG1-of x :tense future|conditional)",
     unless_en: ["(v :ARG1-of x :perfect +)", "(v :ARG1-of x :polarity -)"]}
  - {en: "(x / ever.adv)", fr: "(x / un_jour.adv)", mainly: en-fr, cost: -2,
     if_en: "(v / can.v|be_going_to.v :ARG1-of x)",
     unless_en: "(v :ARG1-of x :polarity -)"}
  - {en: "(x / ever.adv)", fr: "(x / un_jour.adv)", mainly: en-fr, cost: -2,
     if_en: "(m / can.v|want.v|be_going_to.v|hope.v|expect.v|plan.v|intend.v :ARG2 (v :ARG1-of x))",
     unless_en: "(v :tense t)"}
  - {en: "(x / ever.adv)", fr: "(x / jamais_positif.adv)", mainly: en-fr, cost: -2,
     if_en: "(v :ARG1-of x :ARG1-of (w / when.adv))"}
  - {en: "(v :ARG1-of (x / ever.adv))", fr: "(v)", mainly: en-fr, cost: -2,
     if_en: ["(v :ARG1-of x :tense present)", "(k / everything.pron|all.det :rel v)"],
     unless_en: "(v :ARG1-of x :perfect +)"}
  - {en: "(x / before.adv)", fr: "(x / plus_tôt.adv)", mainly: en-fr, cost: -2.5,
     if_en: ["(v / tell.v|tell_about.v|say.v|mention.v|ask.v :ARG1-of x)", "(w / wish.v :ARG2 v)"]}
  - {en: "(x / before.adv)", fr: "(x / plus_tôt.adv)", mainly: en-fr, cost: -2.5,
     if_en: "(v :ARG1-of x :tense conditional :perfect +)",
     unless_en: "(v :ARG1-of x :polarity -)"}
  - {en: "(x / before.adv)", fr: "(x / plus_tôt.adv)", mainly: en-fr, cost: -2.5,
     if_en: [
       "(m / must.v|can.v :ARG2 (v :ARG1-of x))",
       "(v / tell.v|say.v|come.v|call.v|ask.v|think.v|do.v)"]}
  - en: "(v :ARG1-of (x / still.adv :scope wide) :ARG1-of (y / yet.adv))"
    fr: "(v :ARG1-of (x / toujours.adv :scope wide))"
    mainly: en-fr
    cost: -2
  - {en: "(x / once.adv)", fr: "(x / autrefois.adv)", mainly: en-fr, cost: -1.5,
     if_en: [
       "(v :ARG1-of x :tense past)",
       "(v / rule.v|stand.v|stand_bear.v|inhabit.v|cover.v|flourish.v|use.v|know.v|love.v|\
         consider.v|call.v|regard.v :ARG1-of x)"],
     unless_en: ["(x :focus f)", "(x :position end)"]}
  - {en: "(x / soon.adv)", fr: "(x / vite.adv)", mainly: en-fr, cost: -1.5,
     if_en: [
       "(v :ARG1-of x :mood imperative)",
       "(v / come.v|come_back.v|write.v|reply.v|answer.v|call.v :ARG1-of x)"]}
  - {en: "(x / right_now.adv)", fr: "(x / tout_de_suite.adv)", mainly: en-fr, cost: -1.5,
     if_en: "(v :ARG1-of x :tense future)"}
  - {en: "(x / right_now.adv)", fr: "(x / tout_de_suite.adv)", mainly: en-fr, cost: -1.5,
     if_en: "(m / be_going_to.v :ARG2 (v :ARG1-of x))"}
  - {en: "(x / first.adv)", fr: "(x / en_premier.adv)", mainly: en-fr, cost: -1.5,
     if_en: [
       "(v / go_in.v|come_in.v|enter.v|conquer.v|reach.v|hit.v|kiss.v|die.v|die_to.v|shoot.v|\
         get_there.v|get_here.v|start.v|ask.v :ARG1-of x)",
       "(v :ARG1-of x :tense past)"],
     unless_en: ["(x :position front)", "(c / when.conj :ARG2 v)"]}
  - {en: "(x / last.adv)", fr: "(x / pour_la_dernière_fois.adv)", mainly: en-fr, cost: -1.5,
     if_en: [
       "(v / see.v|meet.v|speak.v|talk.v|talk_into.v|hear.v|visit.v|eat.v|use.v :ARG1-of x)",
       "(v :ARG1-of x :tense past)"]}
  - {en: "(x / on_time.adv)", fr: "(x / à_temps.adv)", mainly: en-fr, cost: -1.5,
     if_en: "(v / finish.v|complete.v|build.v|pay.v|submit.v|hand_in.v|deliver.v|return.v|do.v|\
       get_done.v :ARG1-of x)"}
  - {en: "(x / late.adv)", fr: "(x / en_retard.adv)", mainly: en-fr, cost: -0.7,
     if_en: "(v / arrive.v|show_up.v|turn_up.v :ARG1-of x)",
     unless_en: [
       "(x :degree d)",
       "(x :ARG1-of (m / too.adv|very.adv|so.adv))",
       "(v :ARG1-of (n / at_night.adv|last_night.adv|home.adv|in_the_evening.adv))"]}
  - {en: "(x / ahead.adv)", fr: "(x / à_l'avance.adv)", mainly: en-fr, cost: -2,
     if_en: "(v / phone.v|call.v|book.v|plan.v|order.v|pay.v :ARG1-of x)"}
  - {en: "(x / at_once.adv)", fr: "(x / en_même_temps.adv)", mainly: en-fr, cost: -2,
     if_en: "(v / talk.v|talk_into.v|speak.v|happen.v|shout.v|answer.v :ARG1-of x)"}
  - {en: "(x / always.adv)", fr: "(x / sans_arrêt.adv)", mainly: en-fr, cost: -1.2,
     if_en: [
       "(v :ARG1-of x :progressive +)",
       "(v / bark.v|complain.v|interrupt.v|criticize.v|whine.v|nag.v|cough.v|argue.v :ARG1-of x)"]}
  - {en: "(x / all_day_long.adv)", fr: "(x / toute_la_journée.adv)", mainly: en-fr, cost: -2.5}
  - {en: "(x / all_night_long.adv)", fr: "(x / toute_la_nuit.adv)", mainly: en-fr, cost: -2.5}
  - en: "(x / all_day_long.adv|all_day.adv)"
    fr: "(x / de_toute_la_journée.adv)"
    mainly: en-fr
    cost: -3
    if_en: "(v :ARG1-of x :polarity - :perfect +)"
  - {en: "(x / all_day.adv)", fr: "(x / de_toute_la_journée.adv)", mainly: fr-en, cost: -2.5}
  - en: "(x / all_night_long.adv|all_night.adv)"
    fr: "(x / de_toute_la_nuit.adv)"
    mainly: en-fr
    cost: -3
    if_en: ["(v :ARG1-of x :polarity -)", "(v / sleep.v :ARG1-of x)"]
  - {en: "(x / all_night.adv)", fr: "(x / de_toute_la_nuit.adv)", mainly: fr-en, cost: -2.5}
  - {en: "(x / at_one_time.adv)", fr: "(x / à_une_époque.adv)", mainly: en-fr, cost: -2.5}
  - {en: "(x / at_one_time.adv)", fr: "(x / à_la_fois.adv)", mainly: en-fr, cost: -3,
     if_en: "(v :ARG1-of x :ARG2 (o :quant q))"}
  - {en: "(x / at_another_time.adv)", fr: "(x / à_un_autre_moment.adv)", cost: -2.5}
  - {en: "(x / at_this_time_tomorrow.adv)", fr: "(x / demain_à_cette_heure-ci.adv)", cost: -3}
  - {en: "(x / in_ancient_times.adv)", fr: "(x / dans_l'antiquité.adv)", mainly: en-fr, cost: -2.5}
  - en: "(x / far_into_the_night.adv)"
    fr: "(x / tard_dans_la_nuit.adv)"
    mainly: en-fr
    cost: -2.5
  - en: "(x / soon_after_that.adv|shortly_after_that.adv|soon_afterward.adv)"
    fr: "(x / peu_après.adv)"
    mainly: en-fr
    cost: -2.5
  - en: "(x / in_just_a_minute.adv|in_just_a_moment.adv|in_just_a_second.adv)"
    fr: "(x / dans_un_instant.adv)"
    mainly: en-fr
    cost: -2.5
  - {en: "(x / as_we_speak.adv)", fr: "(x / en_ce_moment_même.adv)", mainly: en-fr, cost: -2.5}
  - {en: "(x / on_saturday_nights.adv)", fr: "(x / le_samedi_soir.adv)", mainly: en-fr, cost: -2.5}
  - {en: "(x / on_friday_nights.adv)", fr: "(x / le_vendredi_soir.adv)", mainly: en-fr, cost: -2.5}
  - en: "(x / on_sunday_mornings.adv)"
    fr: "(x / le_dimanche_matin.adv)"
    mainly: en-fr
    cost: -2.5
  - en: "(x / on_my_way_back.adv|on_his_way_back.adv|on_her_way_back.adv|on_our_way_back.adv|\
      on_your_way_back.adv)"
    fr: "(x / au_retour.adv)"
    mainly: en-fr
    cost: -2.5
  - en: "(x / on_my_way_here.adv|on_his_way_here.adv|on_her_way_here.adv|on_our_way_here.adv|\
      on_your_way_here.adv)"
    fr: "(x / en_venant_ici.adv)"
    mainly: en-fr
    cost: -2.5
  - en: "(x / for_a_rainy_day.adv)"
    fr: "(x / pour_les_mauvais_jours.adv)"
    mainly: en-fr
    cost: -2
  - {en: "(x / time_after_time.adv)", fr: "(x / sans_cesse.adv)", mainly: en-fr, cost: -2}
  - {en: "(x / at_first_sight.adv)", fr: "(x / au_premier_regard.adv)", mainly: en-fr, cost: -3,
     if_en: "(v / fall_become.v|in_love.adj|love.v|love.n :ARG1-of x)"}
  - {en: "(x / on_the_spot.adv)", fr: "(x / sur-le-champ.adv)", mainly: en-fr, cost: -3,
     if_en: "(v / pay.v|fire.v|hire.v|kill.v|die.v|die_to.v|arrest.v|decide.v|accept.v|buy.v \
       :ARG1-of x)"}
  - {en: "(x / in_time.adv)", fr: "(x / à_l'heure.adv)", mainly: en-fr, cost: -3,
     if_en: "(x :tense t)"}
  - en: "(x / around_the_corner.adv|just_around_the_corner.adv)"
    fr: "(x / tout_proche.adj)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG1 (k / winter.n|spring.n|summer.n|autumn.n|fall.n|vacation.n|holiday.n|exam.n|\
       test.n|election.n|birthday.n|end.n))"
  - en: "(x / for_such_a_long_time.adv)"
    fr: "(x / pendant_si_longtemps.adv)"
    mainly: en-fr
    cost: -2.5
  - {en: "(x / last_evening.adv)", fr: "(x / hier_soir.adv)", mainly: en-fr, cost: -2.5}
  - en: "(x / early_next_year.adv)"
    fr: "(x / au_début_de_l'année_prochaine.adv)"
    mainly: en-fr
    cost: -2.5
  - en: "(x / early_next_week.adv)"
    fr: "(x / au_début_de_la_semaine_prochaine.adv)"
    mainly: en-fr
    cost: -2.5
  - en: "(x / early_next_month.adv)"
    fr: "(x / au_début_du_mois_prochain.adv)"
    mainly: en-fr
    cost: -2.5
  - en: "(x / in_the_early_evening.adv)"
    fr: "(x / en_début_de_soirée.adv)"
    mainly: en-fr
    cost: -2.5
  - en: "(x / in_the_early_afternoon.adv)"
    fr: "(x / en_début_d'après-midi.adv)"
    mainly: en-fr
    cost: -2.5
  - en: "(x / in_the_late_afternoon.adv)"
    fr: "(x / en_fin_d'après-midi.adv)"
    mainly: en-fr
    cost: -2.5
  - en: "(x / in_the_early_morning.adv)"
    fr: "(x / au_petit_matin.adv)"
    mainly: en-fr
    cost: -2.5
  - {en: "(x / at_the_same_time.adv)", fr: "(x / à_la_même_heure.adv)", mainly: en-fr, cost: -2.5,
     if_en: "(v :ARG1-of x :ARG1-of (p :ARG2 (d / day.n|night.n|morning.n|evening.n :quant (q / \
       every.det))))"}
