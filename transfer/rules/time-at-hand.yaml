# The progressive of a present that names a time at hand.
format: 1

rules:
  - en: "(x :tense present :progressive +)"
    fr: "(x :tense present)"
    mainly: fr-en
    cost: -0.04
    if_fr: "(x / *.v :ARG1-of (p / en_ce_moment.adv|maintenant.adv|actuellement.adv|demain.adv|\
      aujourd'hui.adv|ce_soir.adv|bientôt.adv|pour_le_moment.adv|pour_l'instant.adv|\
      demain_matin.adv|demain_soir.adv|après-demain.adv|temps.prep))"
    unless_fr:
      - "(x :class state)"
      - "(x :voice passive)"
      - "(x :progressive +)"
      - "(x / être.v|il_y_a.v|voici.v|clivée.v|être_temps.v|être_trop_tard.v|être_trop_tôt.v|\
        être_quelle_heure.v|être_à_qui.v|faire_quel_temps.v|aller_faire.v|venir_de.v|\
        avoir_tendance.v|tendre_à.v|admirer.v|apprécier.v|apercevoir.v|approuver.v|comprendre.v|\
        piger.v|concevoir.v|considérer.v|constater.v|croire_sur_parole.v|deviner.v|distinguer.v|\
        entendre.v|entendre_dire.v|entendre_parler.v|envier.v|estimer.v|imaginer.v|s'imaginer.v|\
        se_figurer.v|juger.v|oublier.v|penser.v|penser_de.v|présumer.v|prévoir.v|compter.v|\
        reconnaître.v|regretter.v|remarquer.v|respecter.v|ressentir.v|éprouver.v|sentir.v|\
        se_sentir.v|se_sentir_seul.v|soupçonner.v|suspecter.v|supporter.v|tolérer.v|trouver.v|\
        retrouver.v|voir.v|se_souvenir.v|se_rappeler.v|se_demander.v|se_dire.v|\
        se_rendre_compte.v|réaliser.v|s'apercevoir.v|s'attendre.v|s'intéresser.v|se_fier.v|\
        se_ficher.v|se_moquer.v|se_soucier.v|se_préoccuper.v|s'inquiéter.v|s'inquiéter_pour.v|\
        s'ennuyer.v|se_réjouir.v|se_tromper.v|se_tromper_de_numéro.v|s'entendre.v|s'opposer.v|\
        s'y_connaître.v|vivre.v|vivre_de.v|habiter.v|résider.v|demeurer.v|manquer.v|manquer_à.v|\
        plaire.v|déplaire.v|intéresser.v|étonner.v|surprendre.v|impressionner.v|fasciner.v|\
        dégoûter.v|inspirer.v|rappeler_à.v|détenir.v|disposer.v|dominer.v|mesurer.v|peser.v|\
        exceller.v|oser.v|parvenir.v|arriver_à_faire.v|réussir.v|réussir_à.v|risquer.v|faillir.v|\
        finir_par.v|finir.v|terminer.v|cesser.v|continuer.v|se_débrouiller.v|se_permettre.v|\
        se_spécialiser.v|confondre.v|prendre_pour.v|s'appeler.v|se_nommer.v|faire_partie.v|\
        faire_plaisir.v|faire_pitié.v|faire_mieux.v|faire_confiance.v|tenir_à.v|tenir_parole.v|\
        se_passer_de.v|dater.v|provenir.v|figurer.v|capter.v|associer.v|applaudir.v|éviter.v|\
        garder.v|contrôler.v|se_porter.v|se_porter_bien.v|se_faire_une_règle.v|venir_origine.v|\
        décevoir.v|montrer.v|aller_chercher.v|se_rencontrer.v|mâcher_ses_mots.v|loger.v|\
        fournir.v|former.v|octroyer.v|teindre.v|prendre_grand_soin.v|prendre_bien_soin.v|\
        procurer.v|faire_penser.v|constituer.v|redouter.v|escompter.v|faire_erreur.v|\
        faire_jeune.v|faire_vieux.v|juger_bon.v|se_sentir_capable.v|se_sentir_à_l'aise.v|\
        se_tromper_de_personne.v|valoriser.v|veiller_à.v|s'offrir.v|avoir_des_nouvelles.v|\
        accorder.v|attribuer.v|se_vanter.v|rester_en_contact.v|prendre_plaisir.v|\
        garder_au_chaud.v|faire_tourner.v|dire_du_bien.v|abuser.v|sous-estimer.v|surestimer.v|\
        s'en_tenir.v|s'embêter.v|faire_usage.v|faire_bon_usage.v)"
      - "(x / accepter.v|admettre.v|affirmer.v|assurer.v|autoriser.v|avouer.v|avertir.v|\
        prévenir.v|céder.v|choisir.v|compatir.v|conclure.v|confirmer.v|conseiller.v|\
        déconseiller.v|décider.v|déclarer.v|défier.v|exiger.v|féliciter.v|garantir.v|insister.v|\
        interdire.v|inviter.v|jurer.v|nier.v|ordonner.v|pardonner.v|parier.v|permettre.v|\
        prétendre.v|prier.v|promettre.v|proposer.v|présenter.v|recommander.v|refuser.v|\
        se_refuser.v|remercier.v|renoncer.v|s'excuser.v|s'engager.v|saluer.v|souhaiter.v|\
        souhaiter_bonne_chance.v|soutenir.v|suggérer.v|supplier.v|implorer.v|blâmer.v|\
        reprocher.v|partager.v|voter.v|voter_pour.v|prononcer.v|condamner.v|dédier.v|dire.v|\
        laisser.v|assumer.v)"
      - "(w / *.conj :ARG2 x)"
      - "(w / *.adj|*.v :ARG1 x)"
      - "(w / exiger.v|demander.v|faire_en_sorte.v|suggérer.v|proposer.v|recommander.v|\
        craindre.v|avoir_peur.v|s'assurer.v|insister.v|ordonner.v|conseiller.v|douter.v|\
        pourvu_que.conj :ARG2 x)"
      - "(x :ARG1-of (m / temps.prep|pendant.prep|durant.prep|dans.prep|tout_au_long_de.prep \
        :ARG2 (z :class time :det def)))"
      - "(x :ARG2 (c :tense t))"
      - "(x :ARG1-of (m / comment.adv|mieux.adv|bien.adv))"
      - "(p :ARG2 (z :det def|indef))"
      - "(p :ARG2 (z :count n))"
      - "(p :ARG2 (z :quant (q / chaque.det|quelques.det|plusieurs.det)))"
  - en: "(x :tense present :progressive +)"
    fr: "(x :tense present)"
    mainly: fr-en
    cost: -0.04
    if_fr: "(x / voir.v :ARG2 (y :class human|pronoun) :ARG1-of (p / ce_soir.adv|demain.adv|\
      en_ce_moment.adv))"
    unless_fr: "(w / *.conj :ARG2 x)"
  - en: "(v :progressive +)"
    fr: "(v)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(x / avoir_l'air.v|avoir_l'air_de_faire.v|sembler.v :ARG2 (v / s'amuser.v|passer.v|\
      dormir.v|chercher.v|attendre.v|s'améliorer.v|empirer.v|pleurer.v))"
    unless_fr: ["(v :perfect +)", "(v :progressive +)"]
  - en: "(x :tense present :progressive +)"
    fr: "(x :tense present)"
    mainly: fr-en
    cost: -0.04
    if_fr: "(x / attaquer.v|suivre.v|observer.v|surveiller.v|enregistrer.v|filmer.v|poursuivre.v \
      :voice passive)"
    unless_fr:
      - "(x :ARG1-of (m / souvent.adv|toujours.adv|jamais.adv|parfois.adv|rarement.adv|\
        d'habitude.adv|généralement.adv|habituellement.adv|tous_les_jours.adv|\
        la_plupart_du_temps.adv|le_matin.adv|le_soir.adv|beaucoup.adv|quand.conj|lorsque.conj|\
        si.conj|chaque_fois_que.conj))"
      - "(w / *.conj :ARG2 x)"
      - "(x :ARG1 z)"
      - "(x :ARG1-of (m / de.prep))"
