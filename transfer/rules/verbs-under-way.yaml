# Verbs that are under way with some objects, subjects or modifiers.
format: 1

rules:
  - en: "(x :tense present :progressive +)"
    fr: "(x :tense present)"
    mainly: fr-en
    cost: -0.04
    if_fr: "(x / penser_à.v|réfléchir_à.v|songer.v :ARG2 (c / *.v))"
    unless_fr:
      - "(c :tense t)"
      - "(x :ARG1-of (m / souvent.adv|toujours.adv|jamais.adv|parfois.adv|rarement.adv|\
        d'habitude.adv|généralement.adv|habituellement.adv|tous_les_jours.adv|\
        la_plupart_du_temps.adv|le_matin.adv|le_soir.adv|beaucoup.adv|quand.conj|lorsque.conj|\
        si.conj|chaque_fois_que.conj))"
      - "(w / *.conj :ARG2 x)"
  - en: "(x :tense present :progressive +)"
    fr: "(x :tense present)"
    mainly: fr-en
    cost: -0.04
    if_fr: "(x / faire.v|passer.v :ARG2 (y / thé.n|café.n|progrès.n|effort.n|temps.n|bruit.n|\
      course.n|travail.n|devoir.n|vaisselle.n|lessive.n|ménage.n|nuit.n))"
    unless_fr:
      - "(y / temps.n :poss z)"
      - "(y / temps.n :quant z)"
      - "(z :class time :quant (u / chaque.det))"
      - "(z :class time :number pl :whole u)"
      - "(z / tous_les_jours.adv|de_temps_en_temps.adv|de_temps_à_autre.adv|régulièrement.adv|\
        quelquefois.adv)"
      - "(x :voice passive)"
      - "(x :ARG1-of (m / souvent.adv|toujours.adv|jamais.adv|parfois.adv|rarement.adv|\
        d'habitude.adv|généralement.adv|habituellement.adv|tous_les_jours.adv|\
        la_plupart_du_temps.adv|le_matin.adv|le_soir.adv|beaucoup.adv|quand.conj|lorsque.conj|\
        si.conj|chaque_fois_que.conj))"
      - "(x :ARG1-of (m / temps.prep|pendant.prep|durant.prep|dans.prep|tout_au_long_de.prep \
        :ARG2 (z :class time :det def)))"
      - "(w / *.conj :ARG2 x)"
      - "(x :ARG2 (z :quant (u / beaucoup.det|trop.det|peu.det|assez.det|tant.det|autant.det|\
        combien.det)))"
      - "(x :ARG1 (z :det def :number pl))"
      - "(x :ARG1 (z :quant (u / beaucoup.det|plein.det|peu.det|la_plupart.det|de_nombreux.det|\
        certains.det|chaque.det|aucun.det|tout.det)))"
      - "(x :ARG1-of (m / vite.adv|rapidement.adv|lentement.adv|bien.adv|mal.adv|facilement.adv|\
        couramment.adv|beaucoup.adv|trop.adv|trop_quantité.adv|peu.adv|autant.adv|tant.adv|\
        tellement.adv|instinctivement.adv|prudemment.adv|tôt.adv|tard.adv|comment.adv|\
        à_quelle_heure.adv|combien_de_temps.adv|à_pied.adv|à_vélo.adv|en_vélo.adv|en_bus.adv|\
        en_voiture.adv|en_train.adv|depuis.prep|comme.prep|sans.prep|après.prep|avant.prep|\
        en_faisant.prep))"
  - en: "(x :tense present :progressive +)"
    fr: "(x :tense present)"
    mainly: fr-en
    cost: -0.04
    if_fr:
      - "(x / parler.v|parler_à.v|parler_avec.v :ARG1 (s :class human|pronoun))"
      - "(x :ARG2 (y :class human|pronoun))"
    unless_fr:
      - "(x :ARG1-of (m / souvent.adv|toujours.adv|jamais.adv|parfois.adv|rarement.adv|\
        d'habitude.adv|généralement.adv|habituellement.adv|tous_les_jours.adv|\
        la_plupart_du_temps.adv|le_matin.adv|le_soir.adv|beaucoup.adv|quand.conj|lorsque.conj|\
        si.conj|chaque_fois_que.conj))"
      - "(w / *.conj :ARG2 x)"
      - "(x :ARG1 (z :det def :number pl))"
  - en: "(x :tense present :progressive +)"
    fr: "(x :tense present)"
    mainly: fr-en
    cost: -0.04
    if_fr: "(x / dire.v|suggérer.v|proposer.v|insinuer.v|sous-entendre.v|demander.v :mood \
      question :ARG1 (s / tu.pron|vous.pron))"
    unless_fr:
      - "(x :ARG1-of (m / souvent.adv|toujours.adv|jamais.adv|parfois.adv|rarement.adv|\
        d'habitude.adv|généralement.adv|habituellement.adv|tous_les_jours.adv|\
        la_plupart_du_temps.adv|le_matin.adv|le_soir.adv|beaucoup.adv|quand.conj|lorsque.conj|\
        si.conj|chaque_fois_que.conj))"
      - "(w / *.conj :ARG2 x)"
      - "(x :ARG1-of (m / de.prep))"
      - "(m / comment.adv)"
  - {en: "(x :tense present :progressive +)", fr: "(x :tense present)", mainly: fr-en, cost: -0.04,
     if_fr: "(x / dire.v :polarity - :ARG1 (s / je.pron) :ARG2 (c :tense t))"}
  - en: "(x :tense present :progressive +)"
    fr: "(x :tense present)"
    mainly: fr-en
    cost: -0.04
    if_fr: "(x / se_passer.v|se_dérouler.v|avancer.v :ARG1-of (m / comment.adv|bien.adv|mal.adv))"
    unless_fr:
      - "(x :ARG1-of (m / souvent.adv|toujours.adv|jamais.adv|parfois.adv|rarement.adv|\
        d'habitude.adv|généralement.adv|habituellement.adv|tous_les_jours.adv|\
        la_plupart_du_temps.adv|le_matin.adv|le_soir.adv|beaucoup.adv|quand.conj|lorsque.conj|\
        si.conj|chaque_fois_que.conj))"
      - "(w / *.conj :ARG2 x)"
  - en: "(x :tense present :progressive +)"
    fr: "(x :tense present)"
    mainly: fr-en
    cost: -0.04
    if_fr: "(x / aller.v|travailler.v|rester.v :ARG1 (s :class human) :ARG1-of (p / à.prep|\
      chez.prep|dans.prep|sur.prep|avec.prep|vers.prep|pour.prep|y.adv|ici.adv|là-bas.adv|\
      dur.adv))"
    unless_fr:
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
      - "(x :ARG1-of (m / vite.adv|rapidement.adv|lentement.adv|bien.adv|mal.adv|facilement.adv|\
        couramment.adv|beaucoup.adv|trop.adv|trop_quantité.adv|peu.adv|autant.adv|tant.adv|\
        tellement.adv|instinctivement.adv|prudemment.adv|tôt.adv|tard.adv|comment.adv|\
        à_quelle_heure.adv|combien_de_temps.adv|à_pied.adv|à_vélo.adv|en_vélo.adv|en_bus.adv|\
        en_voiture.adv|en_train.adv|depuis.prep|comme.prep|sans.prep|après.prep|avant.prep|\
        en_faisant.prep))"
      - "(x :ARG1-of (m / chaque_fois_que.conj|quand.conj|lorsque.conj|dès_que.conj|si.conj|\
        comme_si.conj|avant_que.conj|à_moins_que.conj))"
      - "(x :ARG1-of (m / temps.prep|pendant.prep|durant.prep|dans.prep|tout_au_long_de.prep \
        :ARG2 (z :class time :det def)))"
      - "(z :class time :quant (u / chaque.det))"
      - "(x :ARG1-of (m :ARG2 (z / fois.n|temps_libre.n|vie.n|week-end.n)))"
      - "(w / *.conj :ARG2 x)"
      - "(w / exiger.v|demander.v|faire_en_sorte.v|suggérer.v|proposer.v|recommander.v|\
        craindre.v|avoir_peur.v|s'assurer.v|insister.v|ordonner.v|conseiller.v|douter.v|\
        pourvu_que.conj :ARG2 x)"
      - "(x :ARG1 (z :det def :number pl))"
      - "(x :ARG1 (z :quant (u / beaucoup.det|plein.det|peu.det|la_plupart.det|de_nombreux.det|\
        certains.det|chaque.det|aucun.det|tout.det)))"
      - "(z / tout.pron|qui_que_ce_soit.pron|quelqu'un.pron|personne.pron|celui.n|gens.n|\
        personne.n :rel x)"
      - "(x :progressive +)"
      - "(x / travailler.v :ARG1-of (m / à.prep|chez.prep|dans.prep|avec.prep|pour.prep|y.adv|\
        ici.adv|là-bas.adv|dur.adv))"
      - "(x :ARG1-of (m :ARG2 (z / école.n|école_primaire.n|travail.n|église.n|université.n|\
        lycée.n|collège.n)))"
      - "(x :ARG1-of (m / à_l'école.adv|au_travail.adv|à_l'église.adv))"
  - en: "(x :tense present :progressive +)"
    fr: "(x :tense present)"
    mainly: fr-en
    cost: -0.04
    if_fr: "(x / aller.v :ARG1-of (m / où.adv) :ARG1 (s :class human|pronoun))"
    unless_fr:
      - "(x :ARG1-of (m / souvent.adv|toujours.adv|jamais.adv|parfois.adv|rarement.adv|\
        d'habitude.adv|généralement.adv|habituellement.adv|tous_les_jours.adv|\
        la_plupart_du_temps.adv|le_matin.adv|le_soir.adv|beaucoup.adv|quand.conj|lorsque.conj|\
        si.conj|chaque_fois_que.conj))"
      - "(x :ARG1-of (m / temps.prep|pendant.prep|durant.prep|dans.prep|tout_au_long_de.prep \
        :ARG2 (z :class time :det def)))"
      - "(x :ARG1 (z / ce.pron|ceci.pron))"
