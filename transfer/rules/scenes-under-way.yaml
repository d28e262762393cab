# The imperfect of an action is progressive, unless something makes it a habit.
format: 1

rules:
  - en: "(x :tense past :progressive +)"
    fr: "(x :tense past :aspect imperfective)"
    mainly: fr-en
    cost: -0.04
    if_fr: "(x / *.v :ARG1 s)"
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
      - "(x / chanter.v|danser.v|penser_à.v|travailler.v|enseigner.v|fumer.v|parler.v|vendre.v|\
        collectionner.v|cultiver.v|élever.v|fréquenter.v|gagner.v|gérer.v|diriger.v|pratiquer.v|\
        se_lever.v|se_lever_tôt.v|se_coucher.v|ronfler.v|se_nourrir.v|voyager.v|conduire.v|\
        jouer_de.v|consommer.v|employer.v|produire.v|recevoir.v|toucher_à.v|mettre.v|\
        prendre_soin.v|dépenser.v|aller.v|faire_de_mon_mieux.v|mordre.v|rester.v|traiter.v|\
        obéir.v|rêver.v)"
      - "(x :ARG1-of (m / souvent.adv|toujours.adv|presque_toujours.adv|à_longueur_de_temps.adv|\
        au_quotidien.adv|une_fois_de_temps_en_temps.adv|l'après-midi.adv|jamais.adv|parfois.adv|\
        rarement.adv|presque_jamais.adv|d'habitude.adv|généralement.adv|habituellement.adv|\
        tous_les_jours.adv|de_temps_en_temps.adv|de_temps_à_autre.adv|régulièrement.adv|\
        quelquefois.adv|fréquemment.adv|d'ordinaire.adv|normalement.adv|en_général.adv|\
        tout_le_temps.adv|la_plupart_du_temps.adv|en_semaine.adv|le_matin.adv|le_soir.adv|\
        la_nuit.adv|de_nuit.adv|de_jour.adv|de_nos_jours.adv|tôt_ou_tard.adv|autrefois.adv|\
        avant.adv|occasionnellement.adv|quotidiennement.adv|constamment.adv|sans_cesse.adv|\
        sans_arrêt.adv|une_fois.adv|deux_fois.adv|combien_de_fois.adv|à_quelle_fréquence.adv|\
        plus_temps.adv|plus_jamais.adv|ne_que.adv|à_peine.adv|pratiquement_jamais.adv))"
      - "(x :ARG1-of (m / chaque_fois_que.conj|quand.conj|lorsque.conj|dès_que.conj|si.conj|\
        comme_si.conj|avant_que.conj|à_moins_que.conj))"
      - "(x :ARG1-of (m / temps.prep|pendant.prep|durant.prep|dans.prep|tout_au_long_de.prep \
        :ARG2 (z :class time :det def)))"
      - "(z :class time :quant (u / chaque.det))"
      - "(z / tous_les_jours.adv|de_temps_en_temps.adv|de_temps_à_autre.adv|régulièrement.adv|\
        quelquefois.adv)"
      - "(z :class time :number pl :whole u)"
      - "(x :ARG1-of (m :ARG2 (z / fois.n|temps_libre.n|vie.n|week-end.n)))"
      - "(z :rate u)"
      - "(w / *.adj|*.v :ARG1 x)"
      - "(w / exiger.v|demander.v|faire_en_sorte.v|suggérer.v|proposer.v|recommander.v|\
        craindre.v|avoir_peur.v|s'assurer.v|insister.v|ordonner.v|conseiller.v|douter.v|\
        pourvu_que.conj :ARG2 x)"
      - "(z / tout.pron|qui_que_ce_soit.pron|quelqu'un.pron|personne.pron|celui.n|gens.n|\
        personne.n :rel x)"
      - "(x :ARG1 (z :quant (u / beaucoup.det|plein.det|peu.det|la_plupart.det|de_nombreux.det|\
        certains.det|chaque.det|aucun.det|tout.det)))"
      - "(x :ARG2 (c :tense t))"
      - "(x / manger.v|boire.v|lire.v|écrire.v|jouer.v|jouer_à.v|chanter.v|danser.v|nager.v|\
        cuisiner.v|faire.v|prendre.v|utiliser.v|acheter.v|porter.v|regarder.v|étudier.v|courir.v|\
        marcher.v|skier.v|payer.v|donner.v|prêter.v|laver.v|prier.v|tricher.v|mentir.v|\
        sortir_avec.v|tenir.v|servir.v|aider.v|répondre.v :polarity - :ARG2 z)"
      - "(x / manger.v|boire.v|lire.v|écrire.v|jouer.v|jouer_à.v|chanter.v|danser.v|nager.v|\
        cuisiner.v|faire.v|prendre.v|utiliser.v|acheter.v|porter.v|regarder.v|étudier.v|courir.v|\
        marcher.v|skier.v|payer.v|donner.v|prêter.v|laver.v|prier.v|tricher.v|mentir.v|\
        sortir_avec.v|tenir.v|servir.v|aider.v|répondre.v :ARG2 (z :det mass|indef :number pl))"
      - "(x :ARG2 (z :quant (u / beaucoup.det|trop.det|peu.det|assez.det|tant.det|autant.det|\
        combien.det)))"
      - "(x / boire.v|manger.v|conduire.v :polarity -)"
      - "(x :ARG1-of (m / bien.adv|mal.adv|beaucoup.adv|vite.adv|à_l'époque.adv|\
        à_cette_époque.adv|depuis.prep|comme.prep|pendant.prep|durant.prep))"
      - "(w / si.conj|même_si.conj|comme_si.conj|à_mesure_que.conj|chaque_fois_que.conj|\
        quand.conj|lorsque.conj|et_si.conj|si_seulement.intj :ARG2 x)"
      - "(x :degree u)"
      - "(x :ARG1-of (m :degree u))"
      - "(w / si.conj|et_si.conj :ARG2 (c :op2 x))"
      - "(w / si.conj|et_si.conj :ARG2 (c :op1 x))"
      - "(x :ARG1 (z / ce.pron|ceci.pron|on.pron|rien.pron))"
      - "(x :ARG1 (z / *.n :det def) :ARG2 u)"
      - "(x / passer.v :ARG2 (z :class time))"
      - "(x / demander.v|demander_à.v)"
      - "(z / *.n|*.pron :rel x)"
      - "(x / commencer.v :ARG1-of (m / à_quelle_heure.adv))"
  - en: "(x :tense past :progressive +)"
    fr: "(x :tense past :aspect imperfective)"
    mainly: fr-en
    cost: -0.04
    if_fr: "(x / faire.v|dire.v :ARG2 (y / quoi.pron) :ARG1 (s :class human|pronoun))"
    unless_fr:
      - "(x :ARG1-of (m / souvent.adv|toujours.adv|jamais.adv|parfois.adv|rarement.adv|\
        d'habitude.adv|généralement.adv|habituellement.adv|tous_les_jours.adv|\
        la_plupart_du_temps.adv|le_matin.adv|le_soir.adv|beaucoup.adv|quand.conj|lorsque.conj|\
        si.conj|chaque_fois_que.conj))"
      - "(x :ARG1-of (m / temps.prep|pendant.prep|durant.prep|dans.prep|tout_au_long_de.prep \
        :ARG2 (z :class time :det def)))"
      - "(w / *.conj :ARG2 x)"
      - "(x :ARG1 (z :det def :number pl))"
      - "(w / aimer.v|faire.v :ARG2 y)"
  - en: "(x :tense past :progressive +)"
    fr: "(x :tense past :aspect imperfective)"
    mainly: fr-en
    cost: -0.04
    if_fr: "(x / parler_de.v|parler_à.v|parler_avec.v|penser_à.v|songer.v|avoir_hâte.v|\
      avoir_lieu.v|attendre_avec_impatience.v)"
    unless_fr:
      - "(x :ARG1-of (m / souvent.adv|toujours.adv|jamais.adv|parfois.adv|rarement.adv|\
        d'habitude.adv|généralement.adv|habituellement.adv|tous_les_jours.adv|\
        la_plupart_du_temps.adv|le_matin.adv|le_soir.adv|beaucoup.adv|quand.conj|lorsque.conj|\
        si.conj|chaque_fois_que.conj))"
      - "(x :ARG1-of (m / temps.prep|pendant.prep|durant.prep|dans.prep|tout_au_long_de.prep \
        :ARG2 (z :class time :det def)))"
      - "(w / *.conj :ARG2 x)"
  - en: "(x :tense past)"
    fr: "(x :tense past :aspect imperfective)"
    mainly: fr-en
    cost: -0.25
    if_fr:
      - "(x / *.v)"
      - "(x :ARG1-of (m / souvent.adv|toujours.adv|presque_toujours.adv|à_longueur_de_temps.adv|\
        au_quotidien.adv|une_fois_de_temps_en_temps.adv|l'après-midi.adv|jamais.adv|parfois.adv|\
        rarement.adv|presque_jamais.adv|d'habitude.adv|généralement.adv|habituellement.adv|\
        tous_les_jours.adv|de_temps_en_temps.adv|de_temps_à_autre.adv|régulièrement.adv|\
        quelquefois.adv|fréquemment.adv|d'ordinaire.adv|normalement.adv|en_général.adv|\
        tout_le_temps.adv|la_plupart_du_temps.adv|en_semaine.adv|le_matin.adv|le_soir.adv|\
        la_nuit.adv|de_nuit.adv|de_jour.adv|de_nos_jours.adv|tôt_ou_tard.adv|autrefois.adv|\
        avant.adv|occasionnellement.adv|quotidiennement.adv|constamment.adv|sans_cesse.adv|\
        sans_arrêt.adv|une_fois.adv|deux_fois.adv|combien_de_fois.adv|à_quelle_fréquence.adv|\
        plus_temps.adv|plus_jamais.adv|ne_que.adv|à_peine.adv|pratiquement_jamais.adv))"
    unless_fr: "(x :ARG1-of (m / ne_que.adv|à_peine.adv|toujours.adv|plus_temps.adv))"
  - {en: "(x :tense past)", fr: "(x :tense past :aspect imperfective)", mainly: fr-en, cost: -0.25,
     if_fr: "(x / parler.v :ARG2 (y / français.n|anglais.n|japonais.n|allemand.n|espagnol.n|\
       chinois.n|italien.n|russe.n|langue.n))"}
  - en: "(x :tense past :progressive +)"
    fr: "(x :tense past :aspect imperfective)"
    mainly: fr-en
    cost: -0.04
    if_fr: "(w / demander.v|savoir.v|se_demander.v|dire.v :tense past :ARG2 (x / aller.v|\
      accompagner.v|venir.v|partir.v|parler_de.v :mood question))"
    unless_fr: "(x :ARG1-of (m / souvent.adv|toujours.adv|jamais.adv|parfois.adv|rarement.adv|\
      d'habitude.adv|généralement.adv|habituellement.adv|tous_les_jours.adv|\
      la_plupart_du_temps.adv|le_matin.adv|le_soir.adv|beaucoup.adv|quand.conj|lorsque.conj|\
      si.conj|chaque_fois_que.conj))"
