# Predicates that are set phrases, into French.
format: 1

rules:
  - {en: "(x / hung_over.adj)", fr: "(x / avoir_la_gueule_de_bois.v)", mainly: en-fr, cost: -3}
  - {en: "(x / prejudiced.adj)", fr: "(x / avoir_des_préjugés.v)", mainly: en-fr, cost: -2.5,
     if_en: "(x :tense t)"}
  - {en: "(x / sore.adj)", fr: "(x / courbaturé.adj)", mainly: en-fr, cost: -2.5,
     if_en: "(x :ARG1 (k :class human))"}
  - en: "(x / out_of_my_mind.adj|out_of_your_mind.adj|out_of_his_mind.adj|out_of_her_mind.adj|\
      out_of_their_minds.adj|out_of_your_minds.adj)"
    fr: "(x / fou.adj)"
    mainly: en-fr
    cost: -3
  - en: "(x / on_my_own.adj|on_your_own.adj|on_his_own.adj|on_her_own.adj|on_our_own.adj|\
      on_their_own.adj)"
    fr: "(x / seul.adj)"
    mainly: en-fr
    cost: -3
  - en: "(x / on_my_mind.adv|on_your_mind.adv|on_his_mind.adv|on_her_mind.adv)"
    fr: "(x / en_tête.adv)"
    mainly: en-fr
    cost: -3
  - {en: "(x / in_the_mood.adj)", fr: "(x / d'humeur.adj)", mainly: en-fr, cost: -3}
  - {en: "(x / up_for_it.adj)", fr: "(x / partant.adj)", mainly: en-fr, cost: -3}
  - {en: "(x / in_such_a_hurry.adj)", fr: "(x / si_pressé.adj)", mainly: en-fr, cost: -3}
  - {en: "(x / in_agreement.adj)", fr: "(x / être_d'accord.v)", mainly: en-fr, cost: -2.5}
  - en: "(x / a_lot_of_fun.adj|lots_of_fun.adj)"
    fr: "(x / très_amusant.adj)"
    mainly: en-fr
    cost: -2.5
  - {en: "(x / no_fun.adj)", fr: "(x / pas_drôle.adj)", mainly: en-fr, cost: -2.5}
  - {en: "(x / no_fun.adj)", fr: "(x / drôle.adj :polarity -)", mainly: en-fr, cost: -3.5,
     if_en: "(x :tense t)"}
  - {en: "(x / beside_the_point.adj)", fr: "(x / hors_sujet.adj)", mainly: en-fr, cost: -3}
  - {en: "(x / out_of_shape.adj)", fr: "(x / en_mauvaise_forme.adj)", mainly: en-fr, cost: -3}
  - {en: "(x / lost_in_thought.adj)", fr: "(x / songeur.adj)", mainly: en-fr, cost: -3}
  - {en: "(x / up_in_the_air.adj)", fr: "(x / en_suspens.adj)", mainly: en-fr, cost: -3}
  - {en: "(x / in_the_works.adj)", fr: "(x / en_préparation.adj)", mainly: en-fr, cost: -3}
  - {en: "(x / on_its_last_legs.adj)", fr: "(x / en_bout_de_course.adj)", mainly: en-fr, cost: -3}
  - en: "(x / on_his_last_legs.adj|on_her_last_legs.adj|on_my_last_legs.adj)"
    fr: "(x / au_bout_du_rouleau.adj)"
    mainly: en-fr
    cost: -3
  - {en: "(x / back_together.adj)", fr: "(x / de_nouveau_ensemble.adj)", mainly: en-fr, cost: -3}
  - {en: "(x / in_a_relationship.adj)", fr: "(x / en_couple.adj)", mainly: en-fr, cost: -3}
  - {en: "(x / hard_up.adj)", fr: "(x / fauché.adj)", mainly: en-fr, cost: -3}
  - {en: "(x / mentally_ill.adj)", fr: "(x / malade_mental.adj)", mainly: en-fr, cost: -3}
  - {en: "(x / bright_red.adj)", fr: "(x / rouge_vif.adj)", mainly: en-fr, cost: -3}
  - {en: "(x / deaf_and_dumb.adj)", fr: "(x / sourd-muet.adj)", mainly: en-fr, cost: -3}
  - {en: "(x / hard_and_fast.adj)", fr: "(x / absolu.adj)", mainly: en-fr, cost: -3}
  - {en: "(x / backwards_compatible.adj)", fr: "(x / rétrocompatible.adj)", mainly: en-fr, cost: -3}
  - en: "(x / soaked_to_the_skin.adj)"
    fr: "(x / trempé_jusqu'aux_os.adj)"
    mainly: en-fr
    cost: -3
  - en: "(x / of_the_utmost_importance.adj)"
    fr: "(x / de_la_plus_haute_importance.adj)"
    mainly: en-fr
    cost: -3
  - {en: "(x / above_freezing.adj)", fr: "(x / au-dessus_de_zéro.adj)", mainly: en-fr, cost: -3}
  - {en: "(x / below_freezing.adj)", fr: "(x / en_dessous_de_zéro.adj)", mainly: en-fr, cost: -3}
  - {en: "(x / in_the_way.adv)", fr: "(x / dans_le_passage.adv)", mainly: en-fr, cost: -2,
     if_en: "(x :tense t)"}
  - en: "(x / dark.adj :ARG1-of (m / nearly.adv|almost.adv) :ARG1 (s / it.pron))"
    fr: "(x / faire_nuit.v :ARG1-of (m / presque.adv))"
    mainly: en-fr
    cost: -2.5
  - {en: "(x / welcome.adj)", fr: "(x / le_bienvenu.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :tense t)",
     unless_en: ["(x :degree d)", "(x :ARG1-of (m / very.adv))"]}
  - {en: "(x / welcome.adj)", fr: "(x / le_bienvenu.adj)", mainly: fr-en, cost: -3}
  - {en: "(x / well_off.adj)", fr: "(x / aisé.adj)", mainly: en-fr, cost: -3}
  - {en: "(x / out_of_luck.adj)", fr: "(x / malchanceux.adj)", mainly: en-fr, cost: -3}
  - {en: "(x / any_good.adj)", fr: "(x / bien.adj)", mainly: en-fr, cost: -3}
  - {en: "(x / no_good.adj)", fr: "(x / inutile.adj)", mainly: en-fr, cost: -3}
  - en: "(x / under_investigation.adj)"
    fr: "(x / faire_l'objet_d'une_enquête.v)"
    mainly: en-fr
    cost: -3
  - {en: "(x / in_command.adj)", fr: "(x / aux_commandes.adv)", mainly: en-fr, cost: -3}
  - {en: "(x / hard_at_work.adj)", fr: "(x / en_plein_travail.adj)", mainly: en-fr, cost: -3}
  - {en: "(x / custom_made.adj)", fr: "(x / fait_sur_mesure.adj)", mainly: en-fr, cost: -3}
  - {en: "(x / well-read.adj)", fr: "(x / cultivé.adj)", mainly: en-fr, cost: -3}
  - en: "(x / all_packed.adj|already_packed.adj)"
    fr: "(x / prêt_à_partir.adj)"
    mainly: en-fr
    cost: -3
  - {en: "(x / relaxing.adj)", fr: "(x / relaxant.adj)", mainly: en-fr, cost: -2.5}
  - en: "(x / stuffy.adj :ARG1 (s / it.pron))"
    fr: "(x / étouffer.v :ARG1 (s / on.pron))"
    mainly: en-fr
    cost: -2.5
  - {en: "(x / old_school.adj)", fr: "(x / vieux_jeu.adj)", mainly: en-fr, cost: -3}
  - {en: "(x / in_the_hot_seat.adj)", fr: "(x / sur_la_sellette.adj)", mainly: en-fr, cost: -3}
  - {en: "(x / in_a_great_mood.adj)", fr: "(x / d'excellente_humeur.adj)", mainly: en-fr, cost: -3}
  - {en: "(x / due_north.adv)", fr: "(x / plein_nord.adv)", mainly: en-fr, cost: -3}
  - {en: "(x / due_south.adv)", fr: "(x / plein_sud.adv)", mainly: en-fr, cost: -3}
  - en: "(x / in_such_a_short_time.adv)"
    fr: "(x / en_si_peu_de_temps.adv)"
    mainly: en-fr
    cost: -3
  - en: "(x / on_cold_days.adv|on_a_cold_day.adv)"
    fr: "(x / par_temps_froid.adv)"
    mainly: en-fr
    cost: -3
  - en: "(x / on_hot_days.adv|on_a_hot_day.adv)"
    fr: "(x / par_temps_chaud.adv)"
    mainly: en-fr
    cost: -3
