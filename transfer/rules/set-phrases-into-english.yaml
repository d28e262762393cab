# Prepositional phrases that are idioms, into English.
format: 1

rules:
  - {en: "(x / most_certainly.adv)", fr: "(x / très_certainement.adv)", mainly: fr-en, cost: -2}
  - {en: "(x / at_least.adv)", fr: "(x / tout_au_moins.adv)", mainly: fr-en, cost: -2.5}
  - {en: "(x / undoubtedly.adv)", fr: "(x / sans_nul_doute.adv)", mainly: fr-en, cost: -2.5}
  - {en: "(x / just_like.prep)", fr: "(x / tout_comme.prep)", mainly: fr-en, cost: -2.5}
  - en: "(x / in_the_middle_of.prep)"
    fr: "(x / en_plein_milieu_de.prep|au_beau_milieu_de.prep)"
    mainly: fr-en
    cost: -2.5
  - {en: "(x / halfway_through.prep)", fr: "(x / à_la_moitié_de.prep)", mainly: fr-en, cost: -2.5}
  - {en: "(x / gently.adv)", fr: "(x / avec_douceur.adv)", mainly: fr-en, cost: -2.5}
  - {en: "(x / forcefully.adv)", fr: "(x / avec_force.adv)", mainly: fr-en, cost: -2.5}
  - en: "(x / fluently.adv)"
    fr: "(x / avec_fluidité.adv|avec_aisance.adv)"
    mainly: fr-en
    cost: -2.5
  - {en: "(x / roughly.adv)", fr: "(x / avec_brutalité.adv)", mainly: fr-en, cost: -2.5}
  - en: "(x / with_great_care.adv)"
    fr: "(x / avec_beaucoup_de_précautions.adv|avec_beaucoup_de_soin.adv)"
    mainly: fr-en
    cost: -3
  - en: "(x / in_a_rush.adv)"
    fr: "(x / à_la_hâte.adv|en_catastrophe.adv|en_toute_hâte.adv)"
    mainly: fr-en
    cost: -2.5
  - {en: "(x / without_fail.adv)", fr: "(x / sans_faute.adv)", mainly: fr-en, cost: -2.5,
     unless_fr: "(v / écrire.v|écrire_à.v|parler.v|parler_à.v|lire.v|réciter.v|épeler.v :ARG1-of \
       x)"}
  - {en: "(x / by_ear.adv)", fr: "(x / à_l'oreille.adv)", mainly: fr-en, cost: -2,
     if_fr: "(v / jouer.v|apprendre.v|apprendre_à.v :ARG1-of x)"}
  - {en: "(x / in_the_ear.adv)", fr: "(x / à_l'oreille.adv)", mainly: fr-en}
  - {en: "(x / single-handed.adv)", fr: "(x / en_solitaire.adv)", mainly: fr-en, cost: -2.5}
  - {en: "(x / under_sail.adv)", fr: "(x / à_la_voile.adv)", mainly: fr-en, cost: -2.5}
  - {en: "(x / at_a_gallop.adv)", fr: "(x / au_galop.adv)", mainly: fr-en, cost: -2.5}
  - {en: "(x / on_the_go.adv)", fr: "(x / sur_le_pouce.adv)", mainly: fr-en, cost: -2.5}
  - {en: "(x / in_childbirth.adv)", fr: "(x / en_couches.adv)", mainly: fr-en, cost: -2.5}
  - en: "(x / on_impulse.adv)"
    fr: "(x / par_impulsion.adv|sur_un_coup_de_tête.adv)"
    mainly: fr-en
    cost: -2.5
  - {en: "(x / by_trickery.adv)", fr: "(x / par_la_ruse.adv)", mainly: fr-en, cost: -2.5}
  - en: "(x / as_a_joke.adv)"
    fr: "(x / pour_blaguer.adv|en_guise_de_plaisanterie.adv|pour_plaisanter.adv)"
    mainly: fr-en
    cost: -2.5
  - {en: "(x / narrowly.adv)", fr: "(x / de_peu.adv)", mainly: fr-en, cost: -2.5}
  - en: "(x / backstage.adv)"
    fr: "(x / en_coulisses.adv|dans_les_coulisses.adv)"
    mainly: fr-en
    cost: -2.5
  - {en: "(x / down_there.adv)", fr: "(x / là_en_bas.adv)", mainly: fr-en, cost: -2.5}
  - {en: "(x / over_there.adv)", fr: "(x / par_là-bas.adv)", mainly: fr-en, cost: -2.5}
  - {en: "(x / far_away.adv)", fr: "(x / bien_loin.adv)", mainly: fr-en, cost: -2.5}
  - {en: "(x / on_the_line.adv)", fr: "(x / au_bout_du_fil.adv)", mainly: fr-en, cost: -2.5}
  - en: "(x / to_make_a_long_story_short.adv)"
    fr: "(x / pour_faire_court.adv)"
    mainly: fr-en
    cost: -2.5
  - en: "(x / alone_depictive.adv)"
    fr: "(x / par_mes_propres_moyens.adv)"
    mainly: fr-en
    cost: -2.5
  - en: "(x / alone_depictive.adv)"
    fr: "(x / par_vos_propres_moyens.adv|par_tes_propres_moyens.adv)"
    mainly: fr-en
    cost: -2.5
  - en: "(x / as_best_i_can.adv)"
    fr: "(x / dans_la_mesure_de_mes_possibilités.adv|dans_la_mesure_de_mes_moyens.adv)"
    mainly: fr-en
    cost: -2.5
  - {en: "(x / for_a_living.adv)", fr: "(x / pour_vivre.adv)", mainly: fr-en, cost: -2,
     if_fr: "(v / faire.v :ARG1-of x)"}
  - {en: "(x / for_a_living.adv)", fr: "(x / pour_vivre.adv)", mainly: fr-en, cost: 1}
  - {en: "(x / anyway.adv)", fr: "(x / d'ailleurs.adv)", mainly: fr-en, cost: -2,
     if_fr: "(v :ARG1-of x :mood question)"}
  - {en: "(x / in_chorus.adv)", fr: "(x / en_chœur.adv)", mainly: fr-en, cost: -2}
  - {en: "(x / without_notice.adv)", fr: "(x / sans_préavis.adv)", mainly: fr-en, cost: -2}
  - {en: "(x / on_the_side.adv)", fr: "(x / à_part.adv)", mainly: fr-en, cost: -2,
     if_fr: "(v / ketchup.n|sauce.n|servir.v :ARG1-of x)"}
  - en: "(x / despite_all_my_efforts.adv)"
    fr: "(x / malgré_tous_mes_efforts.adv)"
    mainly: fr-en
    cost: -2
  - en: "(x / carefully.adv)"
    fr: "(x / avec_soin.adv|avec_attention.adv)"
    mainly: fr-en
    cost: -2.5
  - {en: "(x / gladly.adv)", fr: "(x / avec_joie.adv)", mainly: fr-en, cost: -2.5}
  - {en: "(x / wisely.adv)", fr: "(x / avec_sagesse.adv)", mainly: fr-en, cost: -2.5}
  - {en: "(x / insistently.adv)", fr: "(x / avec_insistance.adv)", mainly: fr-en, cost: -2.5}
  - en: "(x / hard.adv)"
    fr: "(x / avec_ardeur.adv|avec_acharnement.adv)"
    mainly: fr-en
    cost: -2.5
  - {en: "(x / with_difficulty.adv)", fr: "(x / avec_difficulté.adv)", mainly: fr-en, cost: -2.5}
  - {en: "(x / calmly.adv)", fr: "(x / avec_calme.adv)", mainly: fr-en, cost: -2.5}
  - {en: "(x / sadly.adv)", fr: "(x / avec_tristesse.adv)", mainly: fr-en, cost: -2.5}
  - {en: "(x / angrily.adv)", fr: "(x / avec_colère.adv)", mainly: fr-en, cost: -2.5}
  - {en: "(x / proudly.adv)", fr: "(x / avec_fierté.adv)", mainly: fr-en, cost: -2.5}
  - {en: "(x / clearly.adv)", fr: "(x / avec_clarté.adv)", mainly: fr-en, cost: -2.5}
  - {en: "(x / frankly.adv)", fr: "(x / avec_franchise.adv)", mainly: fr-en, cost: -2.5}
  - {en: "(x / kindly.adv)", fr: "(x / avec_gentillesse.adv)", mainly: fr-en, cost: -2.5}
  - {en: "(x / violently.adv)", fr: "(x / avec_violence.adv)", mainly: fr-en, cost: -2.5}
  - {en: "(x / politely.adv)", fr: "(x / avec_politesse.adv)", mainly: fr-en, cost: -2.5}
  - {en: "(x / firmly.adv)", fr: "(x / avec_fermeté.adv)", mainly: fr-en, cost: -2.5}
  - {en: "(x / slowly.adv)", fr: "(x / avec_lenteur.adv)", mainly: fr-en, cost: -2.5}
  - {en: "(x / with_ease.adv)", fr: "(x / avec_aisance.adv)", mainly: fr-en, cost: -2,
     unless_fr: "(v / parler.v|parler_à.v|s'exprimer.v|lire.v :ARG1-of x)"}
  - {en: "(x / favorably.adv)", fr: "(x / en_bien.adv)", mainly: fr-en, cost: -2.5,
     if_fr: "(v / parler.v|parler_à.v|changer.v :ARG1-of x)"}
  - {en: "(x / favorably.adv)", fr: "(x / en_bien.adv)", mainly: fr-en, cost: 3}
  - {en: "(x / quickly.adv)", fr: "(x / en_vitesse.adv)", mainly: fr-en, cost: -2.5}
  - {en: "(x / to_excess.adv)", fr: "(x / en_excès.adv|à_l'excès.adv)", mainly: fr-en, cost: -2.5}
  - {en: "(x / in_cash.adv)", fr: "(x / en_espèce.adv)", mainly: fr-en, cost: -2.5}
  - {en: "(x / in_the_woods.adv)", fr: "(x / en_forêt.adv)", mainly: fr-en, cost: -2.5}
  - en: "(x / in_sign_language.adv)"
    fr: "(x / en_langage_des_signes.adv|en_langue_des_signes.adv)"
    mainly: fr-en
    cost: -2.5
  - {en: "(x / to_the_touch.adv)", fr: "(x / au_toucher.adv)", mainly: fr-en, cost: -2.5}
  - {en: "(x / in_a_cool_place.adv)", fr: "(x / au_frais.adv)", mainly: fr-en, cost: -2.5}
  - {en: "(x / by_the_liter.adv)", fr: "(x / au_litre.adv)", mainly: fr-en, cost: -2.5}
  - {en: "(x / by_the_kilo.adv)", fr: "(x / au_kilo.adv)", mainly: fr-en, cost: -2.5}
  - en: "(x / by_the_dozen.adv)"
    fr: "(x / à_la_douzaine.adv|par_douzaines.adv)"
    mainly: fr-en
    cost: -2.5
  - {en: "(x / by_computer.adv)", fr: "(x / par_ordinateur.adv)", mainly: fr-en, cost: -2.5}
  - en: "(x / on_the_side_of_caution.adv)"
    fr: "(x / par_excès_de_prudence.adv)"
    mainly: fr-en
    cost: -2.5
  - {en: "(x / neck-deep.adv)", fr: "(x / jusqu'au_cou.adv)", mainly: fr-en, cost: -2.5}
  - {en: "(x / with_eyes_closed.adv)", fr: "(x / les_yeux_clos.adv)", mainly: fr-en, cost: -2.5}
  - en: "(x / face_down.adv)"
    fr: "(x / face_contre_terre.adv|face_au_sol.adv)"
    mainly: fr-en
    cost: -2.5
  - {en: "(x / on_the_ground.adv)", fr: "(x / à_terre.adv)", mainly: fr-en, cost: -2,
     unless_fr: "(v / aller.v|descendre.v|débarquer.v|revenir.v :ARG1-of x)"}
  - en: "(x / in_terms_of.prep)"
    fr: "(x / en_terme_de.prep|en_termes_de.prep)"
    mainly: fr-en
    cost: -2.5
  - {en: "(x / on_the_fringe_of.prep)", fr: "(x / en_marge_de.prep)", mainly: fr-en, cost: -2.5}
  - en: "(x / throughout.prep)"
    fr: "(x / tout_le_long_de.prep|tout_au_long_de.prep)"
    mainly: fr-en
    cost: -3
  - {en: "(x / over.prep)", fr: "(x / par_dessus.prep)", mainly: fr-en, cost: -2.5}
  - {en: "(x / all_of_a_sudden.adv)", fr: "(x / d'un_seul_coup.adv)", mainly: fr-en, cost: -2,
     if_fr: "(v / *.adj|se_sentir.v|devenir.v|se_mettre.v|s'arrêter.v :ARG1-of x)"}
  - {en: "(x / very_much.adv)", fr: "(x / fort.adv)", mainly: fr-en, cost: -2,
     if_fr: "(v / aimer.v :ARG1-of x)",
     unless_fr: "(x :ARG1-of m)"}
  - en: "(v / love.v :ARG1-of (x / very_much.adv))"
    fr: "(v / aimer.v :ARG1-of (x / fort.adv :ARG1-of (m / très.adv)))"
    mainly: fr-en
    cost: -2.5
  - {en: "(x / with_family.adv)", fr: "(x / en_famille.adv)", mainly: fr-en, cost: -2.5,
     if_fr: "(v :ARG1-of x :ARG1 (s / je.pron|tu.pron|il.pron|elle.pron))"}
  - {en: "(x / right_now.adv)", fr: "(x / à_cet_instant.adv)", mainly: fr-en, cost: -2.5,
     if_fr: "(v :ARG1-of x :tense present|conditional)"}
  - {en: "(x / at_that_moment.adv)", fr: "(x / à_cet_instant.adv)", mainly: fr-en, cost: 1}
  - {en: "(x / sometimes.adv)", fr: "(x / quelques_fois.adv)", mainly: fr-en, cost: -2.5,
     if_fr: "(v :ARG1-of x :tense present)"}
  - {en: "(x / sometimes.adv)", fr: "(x / quelques_fois.adv)", mainly: fr-en, cost: 2}
  - {en: "(x / around.adv)", fr: "(x / aux_alentours.adv)", mainly: fr-en, cost: -2.5,
     if_fr: "(v / regarder.v|regarder_concerner.v :ARG1-of x)"}
  - {en: "(x / exactly.adv)", fr: "(x / comme_deux_gouttes_d'eau.adv)", mainly: fr-en, cost: -2.5}
  - {en: "(x / in_broad_daylight.adv)", fr: "(x / en_plein_jour.adv)", mainly: fr-en, cost: -2.5}
