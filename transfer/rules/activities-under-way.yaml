# Verbs that are under way more often than habitual, whatever their subject.
format: 1

rules:
  # Some processes are more often under way than habitual, whatever their subject.
  - en: "(x :tense present :progressive +)"
    fr: "(x :tense present)"
    mainly: fr-en
    cost: -0.04
    if_fr: "(x / attendre.v|chercher.v|commencer.v|essayer.v|tenter.v|regarder.v|partir.v|\
      courir.v|devenir.v|augmenter.v|s'amuser.v|se_battre.v|parler_de.v|pleuvoir.v|neiger.v|\
      approcher.v|s'approcher.v|arriver.v|se_passer.v|plaisanter.v|mentir.v|souffrir.v|écouter.v|\
      s'en_aller.v|pleurer.v|se_plaindre.v|venir.v|dormir.v|mourir.v|sourire.v|rire.v|saigner.v|\
      trembler.v|préparer.v|cacher.v|se_cacher.v|songer.v|fondre.v|brûler.v|arriver_à.v|\
      se_produire.v|se_passer_impersonnel.v|déménager.v|revenir.v|rentrer.v|s'améliorer.v|\
      empirer.v|grandir.v|rechercher.v|être_à_la_recherche.v|envisager.v|exagérer.v|blaguer.v|\
      crier.v|se_diriger.v|séjourner.v|se_faire_tard.v|se_faire_vieux.v|refroidir.v|\
      s'assombrir.v|s'épaissir.v|s'éclaircir.v|s'accumuler.v|se_développer.v|croître.v|baisser.v|\
      diminuer.v|monter.v|couler.v|fuir.v|circuler.v|sonner.v|souffler.v|bouillir.v|briller.v|\
      aboyer.v|grouiller.v|grouiller_de.v|stagner.v|se_dérouler.v|se_détériorer.v|se_dégrader.v|\
      se_réchauffer.v|se_refroidir.v|se_rapprocher.v|s'aggraver.v|s'épuiser.v|s'éclater.v|\
      faiblir.v|survenir.v|jouer.v|aveugler.v|déborder.v|clignoter.v|se_propager.v|se_répandre.v|\
      faire_plus_chaud.v)"
    unless_fr:
      - "(x :voice passive)"
      - "(x :progressive +)"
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
      - "(w / *.conj :ARG2 x)"
      - "(w / *.adj|*.v :ARG1 x)"
      - "(w / exiger.v|demander.v|faire_en_sorte.v|suggérer.v|proposer.v|recommander.v|\
        craindre.v|avoir_peur.v|s'assurer.v|insister.v|ordonner.v|conseiller.v|douter.v|\
        pourvu_que.conj :ARG2 x)"
      - "(z / tout.pron|qui_que_ce_soit.pron|quelqu'un.pron|personne.pron|celui.n|gens.n|\
        personne.n :rel x)"
      - "(x :ARG1 (z :quant (u / beaucoup.det|plein.det|peu.det|la_plupart.det|de_nombreux.det|\
        certains.det|chaque.det|aucun.det|tout.det)))"
      - "(x :ARG2 (z :quant (u / beaucoup.det|trop.det|peu.det|assez.det|tant.det|autant.det|\
        combien.det)))"
      - "(x :ARG1-of (m / bien.adv|mal.adv|facilement.adv|beaucoup.adv|trop.adv|\
        trop_quantité.adv|quand.adv|à_quelle_heure.adv|combien_de_temps.adv|tôt.adv|tard.adv|\
        depuis.prep|sans.prep))"
      - "(x :ARG1 (z :class human|animal|pronoun) :ARG1-of (m / vite.adv|rapidement.adv))"
      - "(x :mood question :ARG1-of (m / comment.adv))"
      - "(x :ARG1-of (m / la_nuit.adv))"
      - "(x / commencer.v|arriver.v|mourir.v :ARG1-of (m / à.prep|dans.prep|pour.prep))"
      - "(x / partir.v :ARG1-of (m / à.prep :ARG2 (z / horloge.n)))"
      - "(x / commencer.v :ARG2 (z :ARG1-of (m / à.prep)))"
      - "(x / commencer.v|venir.v|couler.v :ARG1 (z / *.n) :ARG1-of (m / *.prep))"
      - "(x / mourir.v|arriver.v|souffrir.v|dormir.v|courir.v|mentir.v|se_cacher.v|aboyer.v|\
        jouer.v|brûler.v :ARG1 (z :det def :number pl))"
      - "(x / augmenter.v|baisser.v|diminuer.v|monter.v|refroidir.v :ARG2 z)"
      - "(x :ARG1 (z / chose.n :number pl))"
      - "(x :ARG1 (z / gens.n :det def))"
      - "(z / *.n :rel (x / jouer.v|écouter.v|regarder.v :ARG2 z))"
      - "(x / jouer.v :ARG1 (z / tout_le_monde.pron))"
      - "(x / partir.v :ARG1-of (m / de.prep :ARG2 (z / où.adv)))"
      - "(x / jouer.v|briller.v :polarity -)"
      - "(w / espérer.v :ARG2 (x / arriver.v|arriver_à.v|venir.v|se_passer.v|essayer.v))"
      - "(x / venir.v :ARG1-of (m / où.adv|de.prep))"
