# Adverbs of time, by tense and context, into English.
format: 1

rules:
  # Under a negation, a comparative of extent takes "any".
  - {en: "(x / any_longer.adv)", fr: "(x / longtemps.adv :degree comparative)", mainly: en-fr}
  - en: "(x / any_longer.adv)"
    fr: "(x / longtemps.adv :degree comparative)"
    mainly: en-fr
    cost: -2
    if_en: "(v / stay.v|wait.v|sleep.v|last.v :ARG1-of x)"
  - {en: "(x / any_further.adv)", fr: "(x / plus_loin.adv)", mainly: en-fr}
  - en: "(x / any_longer.adv)"
    fr: "(x / longtemps.adv :degree comparative)"
    mainly: fr-en
    cost: -2.5
    if_fr: "(v :ARG1-of x :polarity -)"
    unless_fr: ["(x :than z)", "(x :ARG1-of m)"]
  - en: "(x / any_longer.adv)"
    fr: "(x / longtemps.adv :degree comparative)"
    mainly: fr-en
    cost: -2.5
    if_fr: "(m :polarity - :ARG2 (v :ARG1-of x))"
    unless_fr: ["(x :than z)", "(x :ARG1-of k)"]
  - en: "(x / any_longer.adv)"
    fr: "(x / longtemps.adv :degree comparative)"
    mainly: fr-en
    cost: -2.5
    if_fr: "(m / incapable.adj|refuser.v|inutile.adj :ARG2 (v :ARG1-of x))"
    unless_fr: "(x :than z)"
  - {en: "(x / any_further.adv)", fr: "(x / plus_loin.adv)", mainly: fr-en, cost: -1.5,
     if_fr: "(v :ARG1-of x :polarity -)",
     unless_fr: "(v / valoir.v :ARG1-of x)"}
  - {en: "(x / any_further.adv)", fr: "(x / plus_loin.adv)", mainly: fr-en, cost: -2.5,
     if_fr: "(m :polarity - :ARG2 (v :ARG1-of x))"}
  - {en: "(x / right_now.adv)", fr: "(x / à_l'instant.adv)", mainly: fr-en, cost: -1.5,
     if_fr: "(v :ARG1-of x :tense present|conditional|future)"}
  - {en: "(x / right_now.adv)", fr: "(x / à_l'instant.adv)", mainly: fr-en, cost: -1.5,
     if_fr: "(v :ARG1-of x)",
     unless_fr: ["(v :ARG1-of x :tense t)", "(m :tense past :ARG2 v)"]}
  - en: "(x / at_the_moment.adv)"
    fr: "(x / pour_le_moment.adv|pour_l'instant.adv)"
    mainly: fr-en
    cost: -1.5
    if_fr: ["(v :ARG1-of x :tense present)", "(v :ARG1-of x :polarity -)"]
  - en: "(x / at_the_moment.adv)"
    fr: "(x / pour_le_moment.adv|pour_l'instant.adv)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(m / pouvoir.v :polarity - :ARG2 (v :ARG1-of x))"
  - {en: "(x / from_now_on.adv)", fr: "(x / désormais.adv)", mainly: fr-en, cost: -1.5,
     if_fr: "(v :ARG1-of x :mood imperative)"}
  - {en: "(x / from_now_on.adv)", fr: "(x / désormais.adv)", mainly: fr-en, cost: -1.5,
     if_fr: "(v :ARG1-of x :tense future)"}
  - {en: "(x / from_now_on.adv)", fr: "(x / désormais.adv)", mainly: fr-en, cost: -1.5,
     if_fr: "(v / devoir.v|devoir_argent.v|falloir.v|essayer.v :ARG1-of x)"}
  - {en: "(x / from_now_on.adv)", fr: "(x / désormais.adv)", mainly: fr-en, cost: -1.5,
     if_fr: "(m / devoir.v|falloir.v|essayer.v|s'efforcer.v :ARG2 (v :ARG1-of x))"}
  - {en: "(x / right_away.adv)", fr: "(x / de_suite.adv)", mainly: fr-en, cost: -1.5,
     if_fr: "(v / *.v :ARG1-of x)",
     unless_fr: [
       "(v :ARG2 (o :count n))",
       "(v :ARG1-of (p :ARG2 (o :count n)))",
       "(v / gagner.v|pleuvoir.v|perdre.v|neiger.v :ARG1-of x)",
       "(v :ARG2 (o / tout.pron))"]}
  - {en: "(x / in_advance.adv)", fr: "(x / d'avance.adv)", mainly: fr-en, cost: -2,
     if_fr: "(v / payer.v|remercier.v|s'excuser.v|merci.intj|merci_beaucoup.intj|réserver.v|\
       savoir.v|savoir_faire.v :ARG1-of x)"}
  - {en: "(x / right_now.adv)", fr: "(x / dès_maintenant.adv)", mainly: fr-en, cost: -1,
     unless_fr: "(v :ARG1-of x :tense future)"}
  - {en: "(x / in_the_end.adv)", fr: "(x / finalement.adv)", mainly: fr-en, cost: -1.5,
     if_fr: "(v :ARG1-of x :polarity -)"}
  - {en: "(x / in_the_end.adv)", fr: "(x / finalement.adv :scope wide)", mainly: fr-en, cost: -2}
  - en: "(x / until_now.adv)"
    fr: "(x / jusqu'à_maintenant.adv|jusqu'à_présent.adv)"
    mainly: fr-en
    cost: -2
    if_fr: "(v / attendre.v :ARG1-of x)"
  - {en: "(x / all_the_way_here.adv)", fr: "(x / jusqu'ici.adv)", mainly: fr-en, cost: -2,
     if_fr: "(v / marcher.v|venir.v|venir_faire.v|venir_origine.v|venir_de.v|courir.v|nager.v|\
       conduire.v|porter.v|suivre.v|amener.v|rouler.v|traîner.v :ARG1-of x)"}
  - {en: "(x / once.adv)", fr: "(x / un_jour.adv)", mainly: fr-en, cost: -2,
     if_fr: ["(v :ARG1-of x :aspect imperfective)", "(v / il_y_a.v :ARG1-of x)"]}
  - {en: "(x / one_day.adv)", fr: "(x / un_jour.adv)", mainly: fr-en, cost: -1.5,
     if_fr: ["(x :position front)", "(v :ARG1-of x :tense past)"]}
  - {en: "(x / for_a_moment.adv)", fr: "(x / un_moment.adv)", mainly: fr-en, cost: -1.5,
     if_fr: "(v / voir.v|déranger.v|parler.v|parler_à.v|emprunter.v|interrompre.v|excuser.v|\
       écouter.v :ARG1-of x)"}
  - {en: "(x / next.adv)", fr: "(x / ensuite.adv)", mainly: fr-en, cost: -1.5,
     if_fr: "(v :ARG1-of x :mood question)"}
  - {en: "(x / next.adv)", fr: "(x / ensuite.adv)", mainly: fr-en, cost: -1.5,
     if_fr: "(m :mood question :ARG2 (v :ARG1-of x))"}
  - {en: "(x / steadily.adv)", fr: "(x / régulièrement.adv)", mainly: fr-en, cost: -1.5,
     if_fr: "(v / baisser.v|augmenter.v|diminuer.v|croître.v|monter.v|progresser.v :ARG1-of x)"}
  - en: "(x / constantly.adv)"
    fr: "(x / sans_arrêt.adv|sans_cesse.adv)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(v / poser.v|demander.v|demander_à.v|se_plaindre.v|changer.v|répéter.v|interrompre.v|\
       critiquer.v|penser.v|se_disputer.v :ARG1-of x)"
  - {en: "(x / for_a_long_time.adv)", fr: "(x / longtemps.adv)", mainly: fr-en, cost: -1.5,
     if_fr: "(v :ARG1-of x :tense past)",
     unless_fr: [
       "(v :ARG1-of x :polarity -)",
       "(v :ARG1-of x :mood question)",
       "(x :degree d)",
       "(x :ARG1-of m)"]}
  - {en: "(x / on_time.adv)", fr: "(x / à_temps.adv)", mainly: fr-en, cost: -1.5,
     if_fr: "(v :ARG1-of x :ARG1-of (m / jamais.adv|toujours.adv|rarement.adv))"}
  - {en: "(x / by_the_hour.adv)", fr: "(x / à_l'heure.adv)", mainly: fr-en, cost: -2.5,
     if_fr: "(v / louer.v|louer_éloge.v|payer.v|facturer.v :ARG1-of x)"}
  - {en: "(x / on_time.adv)", fr: "(x / à_l'heure.adv)", mainly: fr-en, cost: -2,
     if_fr: "(v / décoller.v|partir.v|atterrir.v|commencer.v|arriver.v|arriver_à.v|arriver_lieu.v|\
       arriver_impersonnel.v|arriver_parfois.v|finir.v|finir_par.v|venir.v|venir_faire.v|\
       venir_origine.v|venir_de.v :ARG1-of x)"}
  - {en: "(x / right_now.adv)", fr: "(x / à_l'heure_qu'il_est.adv)", mainly: fr-en, cost: -2,
     if_fr: "(v :ARG1-of x :tense present)",
     unless_fr: "(v / devoir.v|devoir_argent.v :ARG1-of x)"}
  - en: "(v :polarity - :ARG1-of (x / again.adv))"
    fr: "(v :ARG1-of (x / plus_temps.adv))"
    mainly: fr-en
    cost: -2.5
    if_fr: [
       "(v :ARG1-of x :tense future)",
       "(v / arriver.v|arriver_à.v|arriver_lieu.v|arriver_impersonnel.v|arriver_parfois.v|\
         se_produire.v :ARG1-of x)"]
  - {en: "(x / once_more.adv)", fr: "(x / une_fois_encore.adv)", mainly: fr-en, cost: -2.5}
  - {en: "(x / soon_enough.adv)", fr: "(x / bien_assez_tôt.adv)", mainly: fr-en, cost: -2.5}
  - {en: "(x / quickly.adv)", fr: "(x / bien_vite.adv)", mainly: fr-en, cost: -2.5}
  - {en: "(x / twice.adv)", fr: "(x / à_deux_reprises.adv)", mainly: fr-en, cost: -2.5}
  - {en: "(x / three_times.adv)", fr: "(x / à_trois_reprises.adv)", mainly: fr-en, cost: -2.5}
  - {en: "(x / once_or_twice.adv)", fr: "(x / à_une_ou_deux_reprises.adv)", mainly: fr-en, cost: -3}
  - en: "(x / once_in_a_while.adv)"
    fr: "(x / une_fois_de_temps_en_temps.adv)"
    mainly: fr-en
    cost: -3
  - en: "(x / lots_of_times.adv)"
    fr: "(x / des_tas_de_fois.adv|plein_de_fois.adv)"
    mainly: fr-en
    cost: -3
  - en: "(x / any_minute_now.adv)"
    fr: "(x / d'un_instant_à_l'autre.adv|d'une_minute_à_l'autre.adv|d'un_moment_à_l'autre.adv)"
    mainly: fr-en
    cost: -3
  - {en: "(x / a_while_ago.adv)", fr: "(x / il_y_a_un_moment.adv)", mainly: fr-en, cost: -2.5}
  - {en: "(x / within_the_hour.adv)", fr: "(x / dans_l'heure.adv)", mainly: fr-en, cost: -2.5}
  - en: "(x / the_whole_time.adv)"
    fr: "(x / tout_le_long.adv|tout_du_long.adv)"
    mainly: fr-en
    cost: -2.5
  - en: "(x / for_a_moment.adv)"
    fr: "(x / un_seul_instant.adv|une_seule_seconde.adv)"
    mainly: fr-en
    cost: -2.5
  - {en: "(x / right_away.adv)", fr: "(x / sur_l'instant.adv)", mainly: fr-en, cost: -2.5}
  - {en: "(x / at_this_stage.adv)", fr: "(x / à_ce_stade.adv)", mainly: fr-en, cost: -2.5}
  - {en: "(x / day_after_day.adv)", fr: "(x / jour_après_jour.adv)", mainly: fr-en, cost: -2.5}
  - {en: "(x / from_day_to_day.adv)", fr: "(x / au_jour_le_jour.adv)", mainly: fr-en, cost: -2.5}
  - en: "(x / as_usual.adv)"
    fr: "(x / comme_à_son_habitude.adv|comme_à_l'habitude.adv|comme_à_l'accoutumée.adv)"
    mainly: fr-en
    cost: -2.5
  - {en: "(x / on_schedule.adv)", fr: "(x / à_l'heure_prévue.adv)", mainly: fr-en, cost: -2.5}
  - en: "(x / in_the_next_few_days.adv)"
    fr: "(x / dans_les_prochains_jours.adv|dans_les_jours_qui_viennent.adv)"
    mainly: fr-en
    cost: -2.5
  - {en: "(x / of_all_time.adj)", fr: "(x / de_tous_les_temps.adj)", mainly: fr-en, cost: -2.5}
  - {en: "(x / soon.adv)", fr: "(x / sans_tarder.adv)", mainly: fr-en, cost: -2,
     if_fr: "(v :ARG1-of x :tense future)"}
  - {en: "(x / all_of_a_sudden.adv)", fr: "(x / d'un_coup.adv)", mainly: fr-en, cost: -2,
     if_fr: "(v / *.adj|devenir.v|se_mettre.v|s'arrêter.v :ARG1-of x)"}
  - {en: "(x / every_day.adv)", fr: "(x / tous_les_jours.adv)", mainly: fr-en}
  - {en: "(x / once_a_day.adv)", fr: "(x / une_fois_par_jour.adv)", mainly: fr-en, cost: -3}
  - {en: "(x / once_a_week.adv)", fr: "(x / une_fois_par_semaine.adv)", mainly: fr-en, cost: -3}
  - {en: "(x / once_a_month.adv)", fr: "(x / une_fois_par_mois.adv)", mainly: fr-en, cost: -3}
  - {en: "(x / once_a_year.adv)", fr: "(x / une_fois_par_an.adv)", mainly: fr-en, cost: -3}
  - en: "(x / at_least_once_a_day.adv)"
    fr: "(x / au_moins_une_fois_par_jour.adv)"
    mainly: fr-en
    cost: -4
  - en: "(x / at_least_once_a_week.adv)"
    fr: "(x / au_moins_une_fois_par_semaine.adv)"
    mainly: fr-en
    cost: -4
  - en: "(x / at_least_once_a_month.adv)"
    fr: "(x / au_moins_une_fois_par_mois.adv)"
    mainly: fr-en
    cost: -4
