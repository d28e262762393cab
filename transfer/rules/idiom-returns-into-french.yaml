# Plain translations of English phrases that other entries write. Most are dear.
format: 1

rules:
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
  - {en: "(x / i_have_no_idea.intj)", fr: "(x / je_n'en_sais_rien.intj)", mainly: en-fr, cost: 3}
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
  - {en: "(x / far_too_long.adv)", fr: "(x / bien_trop_longtemps.adv)", mainly: en-fr, cost: -1.5}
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
  - {en: "(x / the_die_is_cast.intj)", fr: "(x / les_jeux_sont_faits.intj)", mainly: en-fr, cost: 3}
  - {en: "(x / with_a_fork.adv)", fr: "(x / à_la_fourchette.adv)", mainly: en-fr, cost: 3}
  - {en: "(x / hearing.adj)", fr: "(x / auditif.adj)", mainly: en-fr, cost: 3}
  - {en: "(x / once_a_day.adv)", fr: "(x / une_fois_par_jour.adv)", mainly: en-fr, cost: 3}
  - {en: "(x / once_a_week.adv)", fr: "(x / une_fois_par_semaine.adv)", mainly: en-fr, cost: 3}
  - {en: "(x / once_a_month.adv)", fr: "(x / une_fois_par_mois.adv)", mainly: en-fr, cost: 3}
  - {en: "(x / once_a_year.adv)", fr: "(x / une_fois_par_an.adv)", mainly: en-fr, cost: 3}
  - en: "(x / at_least_once_a_day.adv)"
    fr: "(x / au_moins_une_fois_par_jour.adv)"
    mainly: en-fr
    cost: 3
  - en: "(x / at_least_once_a_week.adv)"
    fr: "(x / au_moins_une_fois_par_semaine.adv)"
    mainly: en-fr
    cost: 3
  - en: "(x / at_least_once_a_month.adv)"
    fr: "(x / au_moins_une_fois_par_mois.adv)"
    mainly: en-fr
    cost: 3
