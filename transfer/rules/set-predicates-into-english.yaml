# Predicates that are set phrases, into English.
format: 1

rules:
  - {en: "(x / mistaken.adj)", fr: "(x / dans_l'erreur.adj)", mainly: fr-en, cost: -3}
  - {en: "(x / right.adj)", fr: "(x / dans_le_vrai.adj)", mainly: fr-en, cost: -3}
  - {en: "(x / obliged.adj)", fr: "(x / dans_l'obligation.adj)", mainly: fr-en, cost: -3}
  - {en: "(x / at_a_standstill.adj)", fr: "(x / à_l'arrêt.adj)", mainly: fr-en, cost: -3}
  - {en: "(x / in_stock.adj)", fr: "(x / en_stock.adj)", mainly: fr-en, cost: -3}
  - {en: "(x / in_stock.adv)", fr: "(x / en_stock.adv)", mainly: fr-en, cost: -3}
  - {en: "(x / in_sync.adj)", fr: "(x / en_phase.adj)", mainly: fr-en, cost: -3}
  - {en: "(x / popular.adj)", fr: "(x / en_vogue.adj)", mainly: fr-en, cost: -3}
  - en: "(x / in_great_shape.adj)"
    fr: "(x / en_grande_forme.adj|en_pleine_forme.adj)"
    mainly: fr-en
    cost: -3
  - {en: "(x / confident.adj)", fr: "(x / en_confiance.adj)", mainly: fr-en, cost: -3}
  - {en: "(x / lucky.adj)", fr: "(x / en_veine.adj)", mainly: fr-en, cost: -3}
  - {en: "(x / abuzz.adj)", fr: "(x / en_effervescence.adj)", mainly: fr-en, cost: -3}
  - {en: "(x / short_of_money.adj)", fr: "(x / en_mal_d'argent.adj)", mainly: fr-en, cost: -3}
  - {en: "(x / short_of_money.adj)", fr: "(x / à_court_d'argent.adj)", mainly: en-fr, cost: -1}
  - {en: "(x / safe.adj)", fr: "(x / sans_risque.adj)", mainly: fr-en, cost: -3}
  - {en: "(x / unrelated.adj)", fr: "(x / sans_rapport.adj)", mainly: fr-en, cost: -3}
  - {en: "(x / perfect.adj)", fr: "(x / au_poil.adj)", mainly: fr-en, cost: -3}
  - en: "(x / on_the_verge_of_tears.adj)"
    fr: "(x / au_bord_des_larmes.adj)"
    mainly: fr-en
    cost: -3
  - {en: "(x / bulletproof.adj)", fr: "(x / à_l'épreuve_des_balles.adj)", mainly: fr-en, cost: -3}
  - {en: "(x / off_the_mark.adj)", fr: "(x / à_côté_de_la_plaque.adj)", mainly: fr-en, cost: -3}
  - {en: "(x / plant-based.adj)", fr: "(x / à_base_de_plantes.adj)", mainly: fr-en, cost: -3}
  - {en: "(x / tied.adj)", fr: "(x / à_égalité.adj)", mainly: fr-en, cost: -3}
  - {en: "(x / tough.adj)", fr: "(x / dur_à_cuire.adj)", mainly: fr-en, cost: -3}
  - {en: "(x / doomed_to_failure.adj)", fr: "(x / voué_à_l'échec.adj)", mainly: fr-en, cost: -3}
  - {en: "(x / one_of_a_kind.adj)", fr: "(x / unique_en_son_genre.adj)", mainly: fr-en, cost: -3}
  - {en: "(x / decent.adj)", fr: "(x / digne_de_ce_nom.adj)", mainly: fr-en, cost: -3}
  - {en: "(x / pressed_for_time.adj)", fr: "(x / pressé_par_le_temps.adj)", mainly: fr-en, cost: -3}
  - {en: "(x / colorful.adj)", fr: "(x / plein_de_couleurs.adj)", mainly: fr-en, cost: -3}
  - {en: "(x / all_ears.adj)", fr: "(x / tout_ouïe.adj)", mainly: fr-en, cost: -3}
  - {en: "(x / in_trouble.adj)", fr: "(x / mal_barré.adj)", mainly: fr-en, cost: -3}
  - {en: "(x / well-dressed.adj)", fr: "(x / bien_habillé.adj)", mainly: fr-en, cost: -3}
  - {en: "(x / well-built.adj)", fr: "(x / bien_bâti.adj)", mainly: fr-en, cost: -3}
  - {en: "(x / tidy.adj)", fr: "(x / bien_rangé.adj)", mainly: fr-en, cost: -3}
  - en: "(x / well-known.adj)"
    fr: "(x / connu.adj :ARG1-of (m / bien.adv))"
    mainly: fr-en
    cost: -3
  - en: "(x / brand_new.adj)"
    fr: "(x / nouveau.adj|neuf.adj :ARG1-of (m / très.adv))"
    mainly: fr-en
    cost: -3
    unless_fr: "(x :tense t)"
  - en: "(x / delighted.adj)"
    fr: "(x / ravi.adj :ARG1-of (m / très.adv))"
    mainly: fr-en
    cost: -3
    unless_fr: ["(v :polarity - :ARG2 x)", "(x :polarity -)"]
  - en: "(x / more_than_enough.adj)"
    fr: "(x / amplement_suffisant.adj|largement_suffisant.adj)"
    mainly: fr-en
    cost: -3
  - {en: "(x / tax-deductible.adj)", fr: "(x / déductible_des_impôts.adj)", mainly: fr-en, cost: -3}
  - {en: "(x / local.adj)", fr: "(x / du_coin.adj)", mainly: fr-en, cost: -2,
     unless_fr: "(x :ARG1 (k :ARG1-of (a :degree superlative)))"}
  - {en: "(x / local.adj)", fr: "(x / du_coin.adj)", mainly: fr-en}
  - {en: "(x / expensive.adj)", fr: "(x / de_prix.adj)", mainly: fr-en, cost: -2,
     if_fr: "(x :ARG1 (k / vêtement.n|collier.n|bijou.n|montre.n|objet.n|cadeau.n|vin.n))"}
  - {en: "(x / expensive.adj)", fr: "(x / de_prix.adj)", mainly: fr-en, cost: 1}
  - {en: "(x / downstairs.adj)", fr: "(x / du_dessous.adj|d'en_bas.adj)", mainly: fr-en, cost: -2.5}
  - {en: "(x / upstairs.adj)", fr: "(x / du_dessus.adj|d'en_haut.adj)", mainly: fr-en, cost: -2.5}
  - {en: "(x / left_over.adv)", fr: "(x / de_reste.adv)", mainly: fr-en, cost: -2.5}
  - {en: "(x / at_fault.adj)", fr: "(x / en_tort.adj|dans_son_tort.adj)", mainly: fr-en, cost: -3}
  - {en: "(x / safe.adj)", fr: "(x / en_sûreté.adj)", mainly: fr-en, cost: -3}
  - {en: "(x / valid.adj)", fr: "(x / en_règle.adj)", mainly: fr-en, cost: -3}
  - {en: "(x / out_of_order.adj)", fr: "(x / en_dérangement.adj)", mainly: fr-en, cost: -3}
  - {en: "(x / in_the_red.adj)", fr: "(x / en_déficit.adj)", mainly: fr-en, cost: -3}
  - {en: "(x / in_free_fall.adj)", fr: "(x / en_chute_libre.adj)", mainly: fr-en, cost: -3}
  - {en: "(x / in_touch.adj)", fr: "(x / en_prise.adj)", mainly: fr-en, cost: -3,
     if_fr: "(x :ARG2 y)"}
  - {en: "(x / in_touch.adj)", fr: "(x / en_prise.adj)", mainly: fr-en, cost: 3}
  - {en: "(x / in_violation.adj)", fr: "(x / en_infraction.adj)", mainly: fr-en, cost: -3}
  - {en: "(x / merciless.adj)", fr: "(x / sans_pitié.adj)", mainly: fr-en, cost: -3}
  - en: "(x / unemployed.adj)"
    fr: "(x / sans_travail.adj|sans_emploi.adj)"
    mainly: fr-en
    cost: -3
  - {en: "(x / unarmed.adj)", fr: "(x / sans_arme.adj)", mainly: fr-en, cost: -3}
  - en: "(x / homeless.adj)"
    fr: "(x / sans_domicile_fixe.adj|sans_domicile.adj)"
    mainly: fr-en
    cost: -3
  - {en: "(x / flawless.adj)", fr: "(x / sans_défaut.adj)", mainly: fr-en, cost: -3}
  - {en: "(x / unenthusiastic.adj)", fr: "(x / sans_enthousiasme.adj)", mainly: fr-en, cost: -3}
  - en: "(x / life-size.adj)"
    fr: "(x / à_taille_réelle.adj|grandeur_nature.adj)"
    mainly: fr-en
    cost: -3
  - {en: "(x / lost_in_thought.adj)", fr: "(x / dans_les_nuages.adj)", mainly: fr-en, cost: -3,
     if_fr: "(x :ARG1 (k :class human))"}
  - {en: "(x / lost_in_thought.adj)", fr: "(x / dans_les_nuages.adj)", mainly: fr-en, cost: -3,
     if_fr: "(x :ARG1 (k / il.pron|elle.pron|ils.pron|elles.pron))"}
  - {en: "(x / lost_in_thought.adj)", fr: "(x / dans_les_nuages.adj)", mainly: fr-en, cost: 3}
  - {en: "(x / out_of_the_woods.adj)", fr: "(x / sorti_de_l'auberge.adj)", mainly: fr-en, cost: -3}
  - {en: "(x / sorry.adj)", fr: "(x / au_regret.adj)", mainly: fr-en, cost: -3}
