# Formulas of conversation and proverbs. Each outbids the reading of its words.
format: 1

rules:
  - {en: "(x / thank_you_all.intj)", fr: "(x / merci_à_tous.intj)", mainly: en-fr, cost: -3}
  - en: "(x / don't_mention_it.intj)"
    fr: "(x / il_n'y_a_pas_de_quoi.intj)"
    mainly: en-fr
    cost: -3
  - {en: "(x / thank_you_kindly.intj)", fr: "(x / merci_bien.intj)", mainly: en-fr, cost: -3}
  - {en: "(x / it's_a_small_world.intj)", fr: "(x / le_monde_est_petit.intj)", cost: -3}
  - en: "(x / fancy_meeting_you_here.intj)"
    fr: "(x / quelle_surprise_de_vous_voir_ici.intj)"
    mainly: en-fr
    cost: -3
  - en: "(x / stuff_happens.intj)"
    fr: "(x / ce_sont_des_choses_qui_arrivent.intj)"
    mainly: en-fr
    cost: -3
  - {en: "(x / only_god_knows.intj)", fr: "(x / dieu_seul_le_sait.intj)", mainly: en-fr, cost: -3}
  - {en: "(x / what's_new_with_you.intj)", fr: "(x / quoi_de_neuf.intj)", mainly: en-fr, cost: -3}
  - {en: "(x / it's_no_good.intj)", fr: "(x / ça_ne_sert_à_rien.intj)", mainly: en-fr, cost: -3}
  - {en: "(x / no_problem.intj)", fr: "(x / sans_problème.intj)", mainly: fr-en, cost: -3}
  - {en: "(x / see_you_tomorrow.intj)", fr: "(x / on_se_voit_demain.intj)", mainly: fr-en, cost: -3}
  - {en: "(x / i_have_no_idea.intj)", fr: "(x / je_n'en_sais_rien.intj)", mainly: fr-en, cost: -3}
  - en: "(x / the_pleasure_is_mine.intj)"
    fr: "(x / le_plaisir_est_pour_moi.intj)"
    mainly: fr-en
    cost: -3
  - en: "(x / i_hope_to_see_you_again.intj)"
    fr: "(x / au_plaisir_de_vous_revoir.intj)"
    mainly: fr-en
    cost: -3
  - {en: "(x / yeah_right.intj)", fr: "(x / mais_ouais.intj)", mainly: fr-en, cost: -3}
  - en: "(x / happy_thanksgiving.intj)"
    fr: "(x / joyeux_thanksgiving.intj)"
    mainly: fr-en
    cost: -3

  # "Merci de" asks for what is not yet done.
  - en: "(v :mood imperative :ARG1 (s / you.pron) :ARG1-of (x / please.adv))"
    fr: "(x / merci.intj :ARG2 (v :ARG1 (s / vous.pron)))"
    mainly: fr-en
    cost: -1.5
    if_fr: "(v / fermer.v|allumer.v|éteindre.v|arriver.v|remplir.v|patienter.v|attendre.v|\
       signer.v|apporter.v|laisser.v|respecter.v|rappeler.v|vérifier.v|utiliser.v|ouvrir.v|\
       envoyer.v|retirer.v|enlever.v|éviter.v|suivre.v|indiquer.v|confirmer.v|noter.v|lire.v|\
       garder.v|ranger.v|contacter.v|faire.v)"
    unless_fr: [
       "(v :perfect +)",
       "(v :ARG2 (o / je.pron|nous.pron|ce.pron))",
       "(v :ARG3 (o / je.pron|nous.pron))",
       "(v :ARG1-of (p / pour.prep))"]
  - en: "(x / that's_more_like_it.intj)"
    fr: "(x / voilà_qui_est_mieux.intj)"
    mainly: en-fr
    cost: -3
  - {en: "(x / who's_next.intj)", fr: "(x / à_qui_le_tour.intj)", mainly: en-fr, cost: -3}
  - en: "(x / the_night_is_still_young.intj)"
    fr: "(x / la_nuit_ne_fait_que_commencer.intj)"
    mainly: en-fr
    cost: -3
  - en: "(x / my_lips_are_sealed.intj)"
    fr: "(x / motus_et_bouche_cousue.intj)"
    mainly: en-fr
    cost: -3
  - en: "(x / haste_makes_waste.intj)"
    fr: "(x / vite_fait_mal_fait.intj)"
    mainly: en-fr
    cost: -3
  - en: "(x / the_early_bird_gets_the_worm.intj)"
    fr: "(x / l'avenir_appartient_à_ceux_qui_se_lèvent_tôt.intj)"
    mainly: en-fr
    cost: -3
  - en: "(x / the_die_is_cast.intj)"
    fr: "(x / les_jeux_sont_faits.intj)"
    mainly: fr-en
    cost: -3
  - {en: "(x / tough_luck.intj)", fr: "(x / pas_de_chance.intj)", mainly: en-fr, cost: -3}
