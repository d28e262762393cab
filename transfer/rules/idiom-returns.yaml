# Plain translations of the phrases that other entries write only in some contexts.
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
  - {en: "(x / in_disguise.adj)", fr: "(x / déguisé.adj)", mainly: fr-en, cost: 3}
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
  - {en: "(x / all_the_way_here.adv)", fr: "(x / jusqu'ici.adv)", mainly: en-fr, cost: 3}
  - {en: "(x / by_the_hour.adv)", fr: "(x / à_l'heure.adv)", mainly: en-fr, cost: 3}
  - {en: "(x / a_little_more.adv)", fr: "(x / encore_un_peu.adv)", mainly: en-fr, cost: 3}
  - {en: "(x / much_longer.adv)", fr: "(x / encore_longtemps.adv)", mainly: en-fr, cost: 3}
  - {en: "(x / soon_enough.adv)", fr: "(x / bien_assez_tôt.adv)", mainly: en-fr, cost: -1.5}
  - {en: "(x / three_times.adv)", fr: "(x / à_trois_reprises.adv)", mainly: en-fr, cost: 3}
  - {en: "(x / lots_of_times.adv)", fr: "(x / des_tas_de_fois.adv)", mainly: en-fr, cost: 3}
  - {en: "(x / within_the_hour.adv)", fr: "(x / dans_l'heure.adv)", mainly: en-fr, cost: -1.5}
  - {en: "(x / the_whole_time.adv)", fr: "(x / tout_le_long.adv)", mainly: en-fr, cost: 3}
  - en: "(x / in_the_next_few_days.adv)"
    fr: "(x / dans_les_prochains_jours.adv)"
    mainly: en-fr
    cost: -1.5
  - {en: "(x / of_all_time.adj)", fr: "(x / de_tous_les_temps.adj)", mainly: en-fr, cost: -1.5}
  - {en: "(x / enough.adv)", fr: "(x / suffisamment.adv)", mainly: en-fr, cost: 3}
  - {en: "(x / too_close.adv)", fr: "(x / trop_près.adv)", mainly: en-fr, cost: 3}
  - {en: "(x / too_close_to.prep)", fr: "(x / trop_près_de.prep)", mainly: en-fr, cost: -1.5}
  - {en: "(x / most_certainly.adv)", fr: "(x / très_certainement.adv)", mainly: en-fr, cost: 3}
  - {en: "(x / just_like.prep)", fr: "(x / tout_comme.prep)", mainly: en-fr, cost: -1.5}
  - {en: "(x / halfway_through.prep)", fr: "(x / à_la_moitié_de.prep)", mainly: en-fr, cost: -1.5}
  - {en: "(x / forcefully.adv)", fr: "(x / avec_force.adv)", mainly: en-fr, cost: 3}
  - en: "(x / with_great_care.adv)"
    fr: "(x / avec_beaucoup_de_précautions.adv)"
    mainly: en-fr
    cost: -1.5
  - {en: "(x / in_the_ear.adv)", fr: "(x / à_l'oreille.adv)", mainly: en-fr, cost: 3}
  - {en: "(x / single-handed.adv)", fr: "(x / en_solitaire.adv)", mainly: en-fr, cost: -1.5}
  - {en: "(x / under_sail.adv)", fr: "(x / à_la_voile.adv)", mainly: en-fr, cost: 3}
  - {en: "(x / at_a_gallop.adv)", fr: "(x / au_galop.adv)", mainly: en-fr, cost: -1.5}
  - {en: "(x / on_the_go.adv)", fr: "(x / sur_le_pouce.adv)", mainly: en-fr, cost: 3}
  - {en: "(x / in_childbirth.adv)", fr: "(x / en_couches.adv)", mainly: en-fr, cost: -1.5}
  - {en: "(x / by_trickery.adv)", fr: "(x / par_la_ruse.adv)", mainly: en-fr, cost: 3}
  - {en: "(x / on_the_line.adv)", fr: "(x / au_bout_du_fil.adv)", mainly: en-fr, cost: 3}
  - en: "(x / as_best_i_can.adv)"
    fr: "(x / dans_la_mesure_de_mes_possibilités.adv)"
    mainly: en-fr
    cost: -1.5
  - {en: "(x / for_a_living.adv)", fr: "(x / pour_vivre.adv)", mainly: en-fr, cost: 3}
  - en: "(x / despite_all_my_efforts.adv)"
    fr: "(x / malgré_tous_mes_efforts.adv)"
    mainly: en-fr
    cost: 3
  - {en: "(x / in_vain.adj)", fr: "(x / vain.adj)", mainly: en-fr, cost: 3}
  - {en: "(x / the_same.adj)", fr: "(x / pareil.adj)", mainly: en-fr, cost: 3}
  - {en: "(x / for_sure.adj)", fr: "(x / certain.adj)", mainly: en-fr, cost: 3}
  - {en: "(x / at_a_standstill.adj)", fr: "(x / à_l'arrêt.adj)", mainly: en-fr, cost: -1.5}
  - {en: "(x / in_stock.adv)", fr: "(x / en_stock.adv)", mainly: en-fr, cost: -1.5}
  - {en: "(x / in_sync.adj)", fr: "(x / en_phase.adj)", mainly: en-fr, cost: -1.5}
  - {en: "(x / in_great_shape.adj)", fr: "(x / en_grande_forme.adj)", mainly: en-fr, cost: -1.5}
  - {en: "(x / abuzz.adj)", fr: "(x / en_effervescence.adj)", mainly: en-fr, cost: 3}
  - {en: "(x / short_of_money.adj)", fr: "(x / à_court_d'argent.adj)", mainly: fr-en, cost: 3}
  - {en: "(x / unrelated.adj)", fr: "(x / sans_rapport.adj)", mainly: en-fr, cost: 3}
  - en: "(x / on_the_verge_of_tears.adj)"
    fr: "(x / au_bord_des_larmes.adj)"
    mainly: en-fr
    cost: -1.5
  - {en: "(x / off_the_mark.adj)", fr: "(x / à_côté_de_la_plaque.adj)", mainly: en-fr, cost: -1.5}
  - {en: "(x / plant-based.adj)", fr: "(x / à_base_de_plantes.adj)", mainly: en-fr, cost: -1.5}
  - {en: "(x / tied.adj)", fr: "(x / à_égalité.adj)", mainly: en-fr, cost: 3}
  - {en: "(x / doomed_to_failure.adj)", fr: "(x / voué_à_l'échec.adj)", mainly: en-fr, cost: -1.5}
  - {en: "(x / one_of_a_kind.adj)", fr: "(x / unique_en_son_genre.adj)", mainly: en-fr, cost: -1.5}
  - {en: "(x / pressed_for_time.adj)", fr: "(x / pressé_par_le_temps.adj)", mainly: en-fr, cost: 3}
  - {en: "(x / well-dressed.adj)", fr: "(x / bien_habillé.adj)", mainly: en-fr, cost: 3}
  - {en: "(x / well-built.adj)", fr: "(x / bien_bâti.adj)", mainly: en-fr, cost: -1.5}
  - {en: "(x / more_than_enough.adj)", fr: "(x / amplement_suffisant.adj)", mainly: en-fr, cost: 3}
  - en: "(x / tax-deductible.adj)"
    fr: "(x / déductible_des_impôts.adj)"
    mainly: en-fr
    cost: -1.5
  - {en: "(x / downstairs.adj)", fr: "(x / du_dessous.adj)", mainly: en-fr, cost: 3}
  - {en: "(x / upstairs.adj)", fr: "(x / du_dessus.adj)", mainly: en-fr, cost: 3}
  - {en: "(x / left_over.adv)", fr: "(x / de_reste.adv)", mainly: en-fr, cost: 3}
  - {en: "(x / space.adj)", fr: "(x / spatial.adj)", mainly: en-fr, cost: 3}
  - {en: "(x / out_of_print.adj)", fr: "(x / épuisé.adj)", mainly: en-fr, cost: 3}
  - {en: "(x / lower.adj)", fr: "(x / inférieur.adj)", mainly: en-fr, cost: 3}
  - {en: "(x / heinous.adj)", fr: "(x / odieux.adj)", mainly: en-fr, cost: 3}
  - {en: "(x / whole-grain.adj)", fr: "(x / complet.adj)", mainly: en-fr, cost: 3}
  - {en: "(x / guaranteed.adj)", fr: "(x / assuré.adj)", mainly: en-fr, cost: 3}
  - {en: "(x / ice-cold.adj)", fr: "(x / glacé.adj)", mainly: en-fr, cost: 3}
  - {en: "(x / recovered.adj)", fr: "(x / rétabli.adj)", mainly: en-fr, cost: 3}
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
  - {en: "(x / i_have_no_idea.intj)", fr: "(x / je_n'en_sais_rien.intj)", mainly: en-fr, cost: 3}
  - {en: "(x / i_hope_not.intj)", fr: "(x / je_n'espère_pas.intj)", mainly: en-fr, cost: -1.5}
  - en: "(x / i_hope_to_see_you_again.intj)"
    fr: "(x / au_plaisir_de_vous_revoir.intj)"
    mainly: en-fr
    cost: 3
  - {en: "(x / yeah_right.intj)", fr: "(x / mais_ouais.intj)", mainly: en-fr, cost: -1.5}
  - en: "(x / happy_thanksgiving.intj)"
    fr: "(x / joyeux_thanksgiving.intj)"
    mainly: en-fr
    cost: -1.5
  - {en: "(x / further_on.adv)", fr: "(x / plus_loin.adv)", mainly: en-fr, cost: 3}
  - {en: "(x / every_day.adv)", fr: "(x / tous_les_jours.adv)", mainly: en-fr, cost: 3}
  - {en: "(x / the_earliest.adv)", fr: "(x / le_plus_tôt.adv)", mainly: fr-en, cost: 3}
  - {en: "(x / far_too_long.adv)", fr: "(x / bien_trop_longtemps.adv)", mainly: en-fr, cost: -1.5}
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
  - {en: "(x / insistently.adv)", fr: "(x / avec_insistance.adv)", mainly: en-fr, cost: 3}
  - {en: "(x / favorably.adv)", fr: "(x / en_bien.adv)", mainly: en-fr, cost: 3}
  - {en: "(x / to_excess.adv)", fr: "(x / en_excès.adv)", mainly: en-fr, cost: 3}
  - {en: "(x / in_the_woods.adv)", fr: "(x / en_forêt.adv)", mainly: en-fr, cost: 3}
  - en: "(x / in_sign_language.adv)"
    fr: "(x / en_langage_des_signes.adv)"
    mainly: en-fr
    cost: 3
  - {en: "(x / to_the_touch.adv)", fr: "(x / au_toucher.adv)", mainly: en-fr, cost: 3}
  - {en: "(x / in_a_cool_place.adv)", fr: "(x / au_frais.adv)", mainly: en-fr, cost: 3}
  - {en: "(x / by_the_liter.adv)", fr: "(x / au_litre.adv)", mainly: en-fr, cost: 3}
  - {en: "(x / by_the_kilo.adv)", fr: "(x / au_kilo.adv)", mainly: en-fr, cost: 3}
  - {en: "(x / by_computer.adv)", fr: "(x / par_ordinateur.adv)", mainly: en-fr, cost: 3}
  - en: "(x / on_the_side_of_caution.adv)"
    fr: "(x / par_excès_de_prudence.adv)"
    mainly: en-fr
    cost: 3
  - {en: "(x / neck-deep.adv)", fr: "(x / jusqu'au_cou.adv)", mainly: en-fr, cost: 3}
  - {en: "(x / with_eyes_closed.adv)", fr: "(x / les_yeux_clos.adv)", mainly: en-fr, cost: 3}
  - {en: "(x / on_the_fringe_of.prep)", fr: "(x / en_marge_de.prep)", mainly: en-fr, cost: 3}
  - {en: "(x / with_family.adv)", fr: "(x / en_famille.adv)", mainly: en-fr, cost: 3}
  - {en: "(x / in_the_red.adj)", fr: "(x / en_déficit.adj)", mainly: en-fr, cost: 3}
  - {en: "(x / in_free_fall.adj)", fr: "(x / en_chute_libre.adj)", mainly: en-fr, cost: 3}
  - {en: "(x / in_touch.adj)", fr: "(x / en_prise.adj)", mainly: en-fr, cost: 3}
  - {en: "(x / in_violation.adj)", fr: "(x / en_infraction.adj)", mainly: en-fr, cost: 3}
  - {en: "(x / unenthusiastic.adj)", fr: "(x / sans_enthousiasme.adj)", mainly: en-fr, cost: 3}
  - {en: "(x / life-size.adj)", fr: "(x / à_taille_réelle.adj)", mainly: en-fr, cost: 3}
  - {en: "(x / done_for.adj)", fr: "(x / foutu.adj)", mainly: en-fr, cost: 3}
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
  - {en: "(x / the_die_is_cast.intj)", fr: "(x / les_jeux_sont_faits.intj)", mainly: en-fr, cost: 3}
  - {en: "(x / with_a_fork.adv)", fr: "(x / à_la_fourchette.adv)", mainly: en-fr, cost: 3}
  - {en: "(x / equally.adv)", fr: "(x / à_parts_égales.adv)", mainly: fr-en, cost: 3}
  - {en: "(x / equally.adv)", fr: "(x / tout_aussi.adv)", mainly: fr-en, cost: 3}
  - {en: "(x / happily_married.adj)", fr: "(x / heureux_en_ménage.adj)", mainly: fr-en, cost: 3}
  - {en: "(x / very_shortly.adv)", fr: "(x / très_bientôt.adv)", mainly: fr-en, cost: 3}
