# Set phrases get a bonus, or their words would outbid them with the bonuses of each.
format: 1

rules:
  - {en: "(x)", fr: "(x)", mainly: en-fr, cost: -1.8,
     if_en: "(x / a_great_deal.adv|at_times.adv|at_any_rate.adv|at_first_sight.adv|\
       at_that_time.adv|in_a_short_time.adv|for_such_a_long_time.adv|at_noon.adv|at_this_time.adv|\
       at_the_time.adv|on_the_other_hand.adv|in_a_way.adv|in_a_sense.adv|in_every_way.adv|\
       quite_a_lot.adv|all_the_same.adv|in_control.adv|in_my_way.adv|on_paper.adv|\
       among_themselves.adv|among_ourselves.adv|among_yourselves.adv|in_a_rush.adv|in_church.adv|\
       over_the_weekend.adv|by_air.adv|at_any_price.adv|at_any_time.adv|just_in_time.adv|\
       from_the_beginning.adv|one_last_time.adv|up_there.adv|out_there.adv|right_there.adv|\
       much_longer.adv|on_business.adv|out_of_town.adv|the_other_way_around.adv|at_one_time.adv|\
       to_the_mountains.adv|on_the_way_home.adv|on_your_way_home.adv|on_his_way_home.adv|\
       on_my_way_home.adv|all_around.adv|in_the_way.adv|on_the_spot.adv|that_year.adv|\
       out_of_curiosity.adv|by_all_means.adv|from_experience.adv|a_little_longer.adv)"}
  - {en: "(x)", fr: "(x)", mainly: en-fr, cost: -1.8,
     if_en: "(x / in_tears.adj|in_debt.adj|in_bloom.adj|for_rent.adj|on_duty.adj|\
       sick_and_tired.adj|under_pressure.adj|out_of_sight.adj|light_blue.adj|\
       afraid_of_heights.adj|in_great_shape.adj|all_right.adj|soaked_to_the_skin.adj|\
       deaf_and_dumb.adj)"}
  - {en: "(x)", fr: "(x)", mainly: en-fr, cost: -1.8,
     if_en: "(x / in_time.adv)",
     unless_en: "(v / go_back.v|travel.v|go.v|come_back.v|freeze.v|freeze_weather.v :ARG1-of x)"}
  - {en: "(x)", fr: "(x)", mainly: en-fr, cost: -1.8,
     if_en: "(x / in_the_morning.adv)",
     unless_en: "(v :ARG1-of x :ARG1-of (p / at.prep|until.prep|by.prep|before.prep|around.prep))"}
  - {en: "(x)", fr: "(x)", mainly: en-fr, cost: -2.5,
     if_en: "(x / you're_welcome.intj)"}
  - {en: "(x)", fr: "(x)", mainly: en-fr, cost: -1,
     if_en: [
       "(x / a_bit.adv|a_lot.adv)",
       "(v / relax.v|wait.v|rest.v|sleep.v|walk.v|change.v|hurt.v|grow.v|travel.v :ARG1-of x)"]}
  - {en: "(x)", fr: "(x)", mainly: fr-en, cost: -1.8,
     if_fr: "(x / encore_une_fois.adv|trop_longtemps.adv|au_début.adv|à_la_fois.adv|\
       à_ma_façon.adv|à_ta_façon.adv|à_sa_façon.adv|à_votre_façon.adv|\
       pour_une_raison_quelconque.adv|au_moins_une_fois.adv|depuis_des_lustres.adv|\
       presque_toujours.adv|tard_dans_la_nuit.adv|à_la_montagne.adv|sur_le_chemin_de_l'école.adv|\
       sur_le_chemin_de_la_maison.adv|sur_le_chemin_du_retour.adv|tout_autour.adv|\
       sur_le_papier.adv|au_coin_de_la_rue.adv|pour_ton_bien.adv|juste_à_temps.adv|à_l'encre.adv|\
       au_mieux.adv|les_bras_croisés.adv|encore_longtemps.adv|un_certain_temps.adv|d'ici_peu.adv|\
       plus_d'une_fois.adv|en_état_d'ébriété.adv|dans_l'ordre_alphabétique.adv|\
       la_bouche_pleine.adv|dans_la_plupart_des_cas.adv|à_quatre_pattes.adv|\
       sans_aucune_raison.adv|dans_une_certaine_mesure.adv|juste_au_cas_où.adv|\
       au_bord_de_la_mer.adv|au_septième_ciel.adv|d'une_certaine_manière.adv|juste_là.adv|\
       aux_commandes.adv|en_masse.adv|en_fait.adv|à_l'instant.adv|en_déplacement.adv|\
       par_curiosité.adv|à_mains_nues.adv|au_vent.adv|sur_le_côté.adv|pour_parler_franchement.adv|\
       bien_longtemps.adv)"}
  - {en: "(x)", fr: "(x)", mainly: fr-en, cost: -1.8,
     if_fr: "(x / de_bonne_humeur.adj|de_mauvaise_humeur.adj|au_chômage.adj|à_la_retraite.adj|\
       en_larmes.adj|sans_importance.adj|dans_l'incapacité.adj|bien_payé.adj|bleu_clair.adj|\
       sans_abri.adj|en_sécurité.adj|en_colère.adj|de_prix.adj|en_confiance.adj)"}
  - {en: "(x)", fr: "(x)", mainly: fr-en, cost: -1.5,
     if_fr: "(x / à_l'heure.adv :ARG1 k)",
     unless_fr: ["(v :ARG1-of x :number n)", "(k / *.v)"]}
  - {en: "(x)", fr: "(x)", mainly: fr-en, cost: -1.2,
     if_fr: ["(x / un_jour.adv)", "(v :ARG1-of x :tense future|conditional)"],
     unless_fr: "(v / *.adj :ARG1-of x)"}
  - {en: "(x)", fr: "(x)", mainly: fr-en, cost: -1.5,
     if_fr: "(x / à_l'intérieur.adv)",
     unless_fr: "(v :ARG1-of x :ARG1-of (p / de.prep))"}
