# Plain translations of French phrases that other entries write. Most are dear.
format: 1

rules:
  - {en: "(x / in_ancient_times.adv)", fr: "(x / dans_l'antiquité.adv)", mainly: fr-en, cost: -1.5}
  - {en: "(x / as_we_speak.adv)", fr: "(x / en_ce_moment_même.adv)", mainly: fr-en, cost: 3}
  - {en: "(x / on_saturday_nights.adv)", fr: "(x / le_samedi_soir.adv)", mainly: fr-en, cost: 3}
  - {en: "(x / on_friday_nights.adv)", fr: "(x / le_vendredi_soir.adv)", mainly: fr-en, cost: 3}
  - {en: "(x / on_sunday_mornings.adv)", fr: "(x / le_dimanche_matin.adv)", mainly: fr-en, cost: 3}
  - {en: "(x / on_my_way_here.adv)", fr: "(x / en_venant_ici.adv)", mainly: fr-en, cost: 3}
  - en: "(x / for_a_rainy_day.adv)"
    fr: "(x / pour_les_mauvais_jours.adv)"
    mainly: fr-en
    cost: -1.5
  - {en: "(x / around_the_corner.adv)", fr: "(x / tout_proche.adj)", mainly: fr-en, cost: 3}
  - {en: "(x / just_fine.adj)", fr: "(x / aller_très_bien.v)", mainly: fr-en, cost: 3}
  - {en: "(x / just_fine.adv)", fr: "(x / très_bien.adv)", mainly: fr-en, cost: 3}
  - {en: "(x / profusely.adv)", fr: "(x / platement.adv)", mainly: fr-en, cost: 3}
  - {en: "(x / all_alone.adv)", fr: "(x / tout_seul.adv)", mainly: fr-en, cost: 3}
  - {en: "(x / all_by_herself.adv)", fr: "(x / toute_seule.adv)", mainly: fr-en, cost: 3}
  - {en: "(x / without_any_help.adv)", fr: "(x / sans_aucune_aide.adv)", mainly: fr-en, cost: 3}
  - en: "(x / just_out_of_curiosity.adv)"
    fr: "(x / juste_par_curiosité.adv)"
    mainly: fr-en
    cost: 3
  - en: "(x / or_something.adv)"
    fr: "(x / ou_quelque_chose_comme_ça.adv)"
    mainly: fr-en
    cost: 3
  - en: "(x / with_a_smile_on_her_face.adv)"
    fr: "(x / le_sourire_aux_lèvres.adv)"
    mainly: fr-en
    cost: 3
  - en: "(x / as_far_as_the_eye_can_see.adv)"
    fr: "(x / à_perte_de_vue.adv)"
    mainly: fr-en
    cost: -1.5
  - en: "(x / anywhere_in_the_world.adv)"
    fr: "(x / n'importe_où_dans_le_monde.adv)"
    mainly: fr-en
    cost: -1.5
  - {en: "(x / by_candlelight.adv)", fr: "(x / aux_chandelles.adv)", mainly: fr-en, cost: -1.5}
  - {en: "(x / in_the_air.adv)", fr: "(x / en_l'air.adv)", mainly: fr-en, cost: -1.5}
  - {en: "(x / in_the_air.adv)", fr: "(x / dans_l'air.adv)", mainly: fr-en, cost: 3}
  - en: "(x / for_further_information.adv)"
    fr: "(x / pour_plus_d'informations.adv)"
    mainly: fr-en
    cost: 3
  - {en: "(x / prejudiced.adj)", fr: "(x / avoir_des_préjugés.v)", mainly: fr-en, cost: 3}
  - {en: "(x / sore.adj)", fr: "(x / courbaturé.adj)", mainly: fr-en, cost: -1.5}
  - {en: "(x / in_such_a_hurry.adj)", fr: "(x / si_pressé.adj)", mainly: fr-en, cost: 3}
  - {en: "(x / a_lot_of_fun.adj)", fr: "(x / très_amusant.adj)", mainly: fr-en, cost: 3}
  - {en: "(x / no_fun.adj)", fr: "(x / pas_drôle.adj)", mainly: fr-en, cost: 3}
  - {en: "(x / out_of_shape.adj)", fr: "(x / en_mauvaise_forme.adj)", mainly: fr-en, cost: 3}
  - {en: "(x / lost_in_thought.adj)", fr: "(x / songeur.adj)", mainly: fr-en, cost: 3}
  - {en: "(x / up_in_the_air.adj)", fr: "(x / en_suspens.adj)", mainly: fr-en, cost: -1.5}
  - {en: "(x / in_the_works.adj)", fr: "(x / en_préparation.adj)", mainly: fr-en, cost: 3}
  - {en: "(x / on_its_last_legs.adj)", fr: "(x / en_bout_de_course.adj)", mainly: fr-en, cost: -1.5}
  - en: "(x / on_his_last_legs.adj)"
    fr: "(x / au_bout_du_rouleau.adj)"
    mainly: fr-en
    cost: -1.5
  - {en: "(x / back_together.adj)", fr: "(x / de_nouveau_ensemble.adj)", mainly: fr-en, cost: 3}
  - {en: "(x / in_a_relationship.adj)", fr: "(x / en_couple.adj)", mainly: fr-en, cost: -1.5}
  - {en: "(x / mentally_ill.adj)", fr: "(x / malade_mental.adj)", mainly: fr-en, cost: -1.5}
  - {en: "(x / bright_red.adj)", fr: "(x / rouge_vif.adj)", mainly: fr-en, cost: -1.5}
  - {en: "(x / deaf_and_dumb.adj)", fr: "(x / sourd-muet.adj)", mainly: fr-en, cost: -1.5}
  - en: "(x / backwards_compatible.adj)"
    fr: "(x / rétrocompatible.adj)"
    mainly: fr-en
    cost: -1.5
  - en: "(x / of_the_utmost_importance.adj)"
    fr: "(x / de_la_plus_haute_importance.adj)"
    mainly: fr-en
    cost: -1.5
  - {en: "(x / above_freezing.adj)", fr: "(x / au-dessus_de_zéro.adj)", mainly: fr-en, cost: 3}
  - {en: "(x / below_freezing.adj)", fr: "(x / en_dessous_de_zéro.adj)", mainly: fr-en, cost: 3}
  - {en: "(x / even.adj)", fr: "(x / quitte.adj)", mainly: fr-en, cost: 3}
  - {en: "(x / unhealthy.adj)", fr: "(x / en_mauvaise_santé.adj)", mainly: fr-en, cost: -1.5}
  - {en: "(x / hopeless.adj)", fr: "(x / irrécupérable.adj)", mainly: fr-en, cost: 3}
  - {en: "(x / registered.adj)", fr: "(x / inscrit.adj)", mainly: fr-en, cost: 3}
  - {en: "(x / jammed.adj)", fr: "(x / enrayé.adj)", mainly: fr-en, cost: 3}
  - {en: "(x / silver.adj)", fr: "(x / en_argent.adj)", mainly: fr-en, cost: -1.5}
  - {en: "(x / growing.adj)", fr: "(x / en_pleine_croissance.adj)", mainly: fr-en, cost: -1.5}
  - {en: "(x / due.adj)", fr: "(x / à_rendre.adj)", mainly: fr-en, cost: 3}
  - {en: "(x / duty-free.adj)", fr: "(x / hors_taxes.adj)", mainly: fr-en, cost: -1.5}
  - {en: "(x / up.adj)", fr: "(x / hissé.adj)", mainly: fr-en, cost: 3}
  - {en: "(x / out.adv)", fr: "(x / sorti.adj)", mainly: fr-en, cost: 3}
  - {en: "(x / short_of_money.adj)", fr: "(x / à_court_d'argent.adj)", mainly: fr-en, cost: 3}
  - en: "(x / don't_mention_it.intj)"
    fr: "(x / il_n'y_a_pas_de_quoi.intj)"
    mainly: fr-en
    cost: -1.5
  - {en: "(x / thank_you_kindly.intj)", fr: "(x / merci_bien.intj)", mainly: fr-en, cost: 3}
  - en: "(x / fancy_meeting_you_here.intj)"
    fr: "(x / quelle_surprise_de_vous_voir_ici.intj)"
    mainly: fr-en
    cost: 3
  - en: "(x / stuff_happens.intj)"
    fr: "(x / ce_sont_des_choses_qui_arrivent.intj)"
    mainly: fr-en
    cost: -1.5
  - {en: "(x / it's_no_good.intj)", fr: "(x / ça_ne_sert_à_rien.intj)", mainly: fr-en, cost: 3}
  - {en: "(x / the_earliest.adv)", fr: "(x / le_plus_tôt.adv)", mainly: fr-en, cost: 3}
  - {en: "(x / no_problem_at_all.intj)", fr: "(x / aucun_problème.intj)", mainly: fr-en, cost: 3}
  - en: "(x / quite_by_accident.adv)"
    fr: "(x / tout_à_fait_par_hasard.adv)"
    mainly: fr-en
    cost: 3
  - en: "(x / for_such_a_long_time.adv)"
    fr: "(x / pendant_si_longtemps.adv)"
    mainly: fr-en
    cost: 3
  - en: "(x / early_next_year.adv)"
    fr: "(x / au_début_de_l'année_prochaine.adv)"
    mainly: fr-en
    cost: 3
  - en: "(x / early_next_week.adv)"
    fr: "(x / au_début_de_la_semaine_prochaine.adv)"
    mainly: fr-en
    cost: 3
  - en: "(x / early_next_month.adv)"
    fr: "(x / au_début_du_mois_prochain.adv)"
    mainly: fr-en
    cost: 3
  - {en: "(x / at_the_same_time.adv)", fr: "(x / à_la_même_heure.adv)", mainly: fr-en, cost: 3}
  - {en: "(x / all_together.adv)", fr: "(x / tous_ensemble.adv)", mainly: fr-en, cost: 3}
  - en: "(x / with_the_utmost_care.adv)"
    fr: "(x / avec_le_plus_grand_soin.adv)"
    mainly: fr-en
    cost: 3
  - {en: "(x / in_amusement.adv)", fr: "(x / avec_amusement.adv)", mainly: fr-en, cost: 3}
  - {en: "(x / by_marriage.adv)", fr: "(x / par_alliance.adv)", mainly: fr-en, cost: 3}
  - {en: "(x / great.adj)", fr: "(x / très_bien.adj)", mainly: fr-en, cost: 3}
  - {en: "(x / assertive.adj)", fr: "(x / sûr_de_soi.adj)", mainly: fr-en, cost: 3}
  - {en: "(x / hard_at_work.adj)", fr: "(x / en_plein_travail.adj)", mainly: fr-en, cost: 3}
  - {en: "(x / custom_made.adj)", fr: "(x / fait_sur_mesure.adj)", mainly: fr-en, cost: 3}
  - {en: "(x / all_packed.adj)", fr: "(x / prêt_à_partir.adj)", mainly: fr-en, cost: 3}
  - {en: "(x / sharp.adj)", fr: "(x / acéré.adj)", mainly: fr-en, cost: 3}
  - {en: "(x / basic.adj)", fr: "(x / rudimentaire.adj)", mainly: fr-en, cost: 3}
  - {en: "(x / loose.adj)", fr: "(x / branlant.adj)", mainly: fr-en, cost: 3}
  - en: "(x / that's_more_like_it.intj)"
    fr: "(x / voilà_qui_est_mieux.intj)"
    mainly: fr-en
    cost: 3
  - en: "(x / the_night_is_still_young.intj)"
    fr: "(x / la_nuit_ne_fait_que_commencer.intj)"
    mainly: fr-en
    cost: 3
  - en: "(x / my_lips_are_sealed.intj)"
    fr: "(x / motus_et_bouche_cousue.intj)"
    mainly: fr-en
    cost: 3
  - en: "(x / haste_makes_waste.intj)"
    fr: "(x / vite_fait_mal_fait.intj)"
    mainly: fr-en
    cost: 3
  - en: "(x / the_early_bird_gets_the_worm.intj)"
    fr: "(x / l'avenir_appartient_à_ceux_qui_se_lèvent_tôt.intj)"
    mainly: fr-en
    cost: 3
  - {en: "(x / equally.adv)", fr: "(x / à_parts_égales.adv)", mainly: fr-en, cost: 3}
  - {en: "(x / equally.adv)", fr: "(x / tout_aussi.adv)", mainly: fr-en, cost: 3}
  - {en: "(x / happily_married.adj)", fr: "(x / heureux_en_ménage.adj)", mainly: fr-en, cost: 3}
  - {en: "(x / very_shortly.adv)", fr: "(x / très_bientôt.adv)", mainly: fr-en, cost: 3}
  - {en: "(x / lucky.adj)", fr: "(x / porte-bonheur.adj)", mainly: fr-en, cost: 3}
  - {en: "(x / in_the_hot_seat.adj)", fr: "(x / sur_la_sellette.adj)", mainly: fr-en, cost: 3}
  - {en: "(x / in_a_great_mood.adj)", fr: "(x / d'excellente_humeur.adj)", mainly: fr-en, cost: 3}
  - {en: "(x / due_north.adv)", fr: "(x / plein_nord.adv)", mainly: fr-en, cost: 3}
  - {en: "(x / due_south.adv)", fr: "(x / plein_sud.adv)", mainly: fr-en, cost: 3}
  - {en: "(x / on_cold_days.adv)", fr: "(x / par_temps_froid.adv)", mainly: fr-en, cost: 3}
  - {en: "(x / on_hot_days.adv)", fr: "(x / par_temps_chaud.adv)", mainly: fr-en, cost: 3}
  - {en: "(x / tough_luck.intj)", fr: "(x / pas_de_chance.intj)", mainly: fr-en, cost: 3}
