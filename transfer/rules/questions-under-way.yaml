# Questions, negations and passives that are about what is under way.
format: 1

rules:
  - en: "(x :tense present :progressive +)"
    fr: "(x :tense present)"
    mainly: fr-en
    cost: -0.04
    if_fr: "(x / faire.v|lire.v|manger.v|boire.v|cuisiner.v|écrire.v|dire.v|raconter.v :ARG2 (y \
      / quoi.pron) :ARG1 (s :class human|pronoun))"
    unless_fr:
      - "(s / ce.pron|ceci.pron|on.pron)"
      - "(x :voice passive)"
      - "(x :ARG1-of (m / souvent.adv|toujours.adv|jamais.adv|parfois.adv|rarement.adv|\
        d'habitude.adv|généralement.adv|habituellement.adv|tous_les_jours.adv|\
        la_plupart_du_temps.adv|le_matin.adv|le_soir.adv|beaucoup.adv|quand.conj|lorsque.conj|\
        si.conj|chaque_fois_que.conj))"
      - "(x :ARG1-of (m / temps.prep|pendant.prep|durant.prep|dans.prep|tout_au_long_de.prep \
        :ARG2 (z :class time :det def)))"
      - "(w / *.conj :ARG2 x)"
      - "(x :ARG1 (z :det def :number pl))"
      - "(x :ARG1 (z :quant (u / beaucoup.det|plein.det|peu.det|la_plupart.det|de_nombreux.det|\
        certains.det|chaque.det|aucun.det|tout.det)))"
      - "(x / dire.v :ARG1 (z / il.pron|elle.pron|ils.pron|elles.pron|on.pron))"
      - "(x :ARG1-of (m / pour.prep|comme.prep|en_tant_que.prep))"
      - "(w / aimer.v|adorer.v|faire.v|dire.v|détester.v :ARG2 y)"
      - "(x :polarity -)"
  - en: "(x :tense present :progressive +)"
    fr: "(x :tense present)"
    mainly: fr-en
    cost: -0.04
    if_fr: "(x / abandonner.v|aider.v|paniquer.v|faire_attention.v|prêter_attention.v|s'enfuir.v|\
      fuir.v|bluffer.v|rester.v|se_rendre.v|sortir_ensemble.v|demander.v|demander_à.v|forcer.v|\
      obliger.v|aller_mieux.v|se_moquer.v|accuser.v|critiquer.v|suggérer.v|menacer.v :polarity - \
      :ARG1 (s :class human|pronoun))"
    unless_fr:
      - "(x :ARG1-of (m / souvent.adv|toujours.adv|jamais.adv|parfois.adv|rarement.adv|\
        d'habitude.adv|généralement.adv|habituellement.adv|tous_les_jours.adv|\
        la_plupart_du_temps.adv|le_matin.adv|le_soir.adv|beaucoup.adv|quand.conj|lorsque.conj|\
        si.conj|chaque_fois_que.conj))"
      - "(w / *.conj :ARG2 x)"
      - "(w / exiger.v|demander.v|faire_en_sorte.v|suggérer.v|proposer.v|recommander.v|\
        craindre.v|avoir_peur.v|s'assurer.v|insister.v|ordonner.v|conseiller.v|douter.v|\
        pourvu_que.conj :ARG2 x)"
      - "(x :ARG1 (z :det def :number pl))"
      - "(x :ARG1 (z :quant (u / beaucoup.det|plein.det|peu.det|la_plupart.det|de_nombreux.det|\
        certains.det|chaque.det|aucun.det|tout.det)))"
  - en: "(x :tense present :progressive +)"
    fr: "(x :tense present)"
    mainly: fr-en
    cost: -0.04
    if_fr: "(x / forcer.v|obliger.v|demander.v|demander_à.v|travailler.v|écouter.v|regarder.v|\
      surveiller.v|parler.v|utiliser.v :ARG1 (s / personne.pron))"
    unless_fr:
      - "(m / plus_temps.adv)"
      - "(x :ARG1-of (m / souvent.adv|toujours.adv|jamais.adv|parfois.adv|rarement.adv|\
        d'habitude.adv|généralement.adv|habituellement.adv|tous_les_jours.adv|\
        la_plupart_du_temps.adv|le_matin.adv|le_soir.adv|beaucoup.adv|quand.conj|lorsque.conj|\
        si.conj|chaque_fois_que.conj))"
      - "(w / *.conj :ARG2 x)"
      - "(x / parler.v :ARG2 y)"
  - en: "(x :tense present :progressive +)"
    fr: "(x :tense present)"
    mainly: fr-en
    cost: -0.04
    if_fr: "(x / troubler.v|ennuyer.v|tracasser.v|déranger.v|gêner.v|préoccuper.v|retenir.v|\
      prendre.v :ARG1 (s / quelque_chose.pron|quoi.pron) :mood question)"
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
    if_fr: "(x / se_comporter.v|agir.v|se_conduire.v :ARG1-of (m / comme.prep))"
    unless_fr:
      - "(x :ARG1-of (m / souvent.adv|toujours.adv|jamais.adv|parfois.adv|rarement.adv|\
        d'habitude.adv|généralement.adv|habituellement.adv|tous_les_jours.adv|\
        la_plupart_du_temps.adv|le_matin.adv|le_soir.adv|beaucoup.adv|quand.conj|lorsque.conj|\
        si.conj|chaque_fois_que.conj))"
      - "(w / *.conj :ARG2 x)"
      - "(x :ARG1 (z :det def :number pl))"
  - en: "(x :tense future)"
    fr: "(x :tense present)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(x / aller_chercher.v :ARG1 (s / je.pron))"
    unless_fr:
      - "(x :ARG1-of (m / souvent.adv|toujours.adv|jamais.adv|parfois.adv|rarement.adv|\
        d'habitude.adv|généralement.adv|habituellement.adv|tous_les_jours.adv|\
        la_plupart_du_temps.adv|le_matin.adv|le_soir.adv|beaucoup.adv|quand.conj|lorsque.conj|\
        si.conj|chaque_fois_que.conj))"
      - "(w / *.conj :ARG2 x)"
      - "(x :polarity -)"
  - en: "(x :tense present :progressive +)"
    fr: "(x :tense present)"
    mainly: fr-en
    cost: -0.04
    if_fr:
      - "(x / *.v :ARG1 (c / et.conj :op1 (s :class human|pronoun)))"
      - "(x / traverser.v|chercher.v|attendre.v|jouer.v|jouer_à.v|discuter.v|se_disputer.v|\
        danser.v|sortir_ensemble.v|préparer.v|regarder.v|étudier.v|manger.v|déjeuner.v|dîner.v|\
        nager.v|marcher.v|se_battre.v|parler_de.v|partir.v)"
    unless_fr:
      - "(x :ARG1-of (m / souvent.adv|toujours.adv|jamais.adv|parfois.adv|rarement.adv|\
        d'habitude.adv|généralement.adv|habituellement.adv|tous_les_jours.adv|\
        la_plupart_du_temps.adv|le_matin.adv|le_soir.adv|beaucoup.adv|quand.conj|lorsque.conj|\
        si.conj|chaque_fois_que.conj))"
      - "(w / *.conj :ARG2 x)"
      - "(z / tous_les_jours.adv|de_temps_en_temps.adv|de_temps_à_autre.adv|régulièrement.adv|\
        quelquefois.adv)"
      - "(z :class time :number pl :whole u)"
  - en: "(x :tense present :progressive +)"
    fr: "(x :tense present)"
    mainly: fr-en
    cost: -0.04
    if_fr: "(x / vendre.v|fumer.v|rêver.v|travailler.v|parler.v :ARG1 (s :class human|pronoun) \
      :ARG1-of (m / pourquoi.adv|dehors.adv|sur.prep))"
    unless_fr:
      - "(x :ARG1-of (m / souvent.adv|toujours.adv|jamais.adv|parfois.adv|rarement.adv|\
        d'habitude.adv|généralement.adv|habituellement.adv|tous_les_jours.adv|\
        la_plupart_du_temps.adv|le_matin.adv|le_soir.adv|beaucoup.adv|quand.conj|lorsque.conj|\
        si.conj|chaque_fois_que.conj))"
      - "(w / *.conj :ARG2 x)"
      - "(x :ARG1 (z :det def :number pl))"
      - "(x :polarity -)"
      - "(x / fumer.v :ARG1-of (m / pourquoi.adv))"
  - {en: "(x :tense present :progressive +)", fr: "(x :tense present)", mainly: fr-en, cost: -0.04,
     if_fr: "(x / retourner.v|rentrer.v|partir.v|revenir.v|venir.v|se_marier.v|déménager.v :mood \
       question :ARG1-of (m / quand.adv) :ARG1 (s / tu.pron|vous.pron|nous.pron))"}
  - en: "(x :tense present :progressive +)"
    fr: "(x :tense present)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(x / arriver.v|arriver_à.v|arriver_impersonnel.v|se_passer.v|se_passer_impersonnel.v|\
      se_produire.v :ARG1 (s / quoi.pron))"
    unless_fr:
      - "(x :ARG1-of (m / souvent.adv|toujours.adv|jamais.adv|parfois.adv|rarement.adv|\
        d'habitude.adv|généralement.adv|habituellement.adv|tous_les_jours.adv|\
        la_plupart_du_temps.adv|le_matin.adv|le_soir.adv|beaucoup.adv|quand.conj|lorsque.conj|\
        si.conj|chaque_fois_que.conj))"
      - "(w / *.conj :ARG2 x)"
      - "(x :ARG1-of (m / temps.prep|pendant.prep|durant.prep|dans.prep|tout_au_long_de.prep \
        :ARG2 (z :class time :det def)))"
      - "(w / exiger.v|demander.v|faire_en_sorte.v|suggérer.v|proposer.v|recommander.v|\
        craindre.v|avoir_peur.v|s'assurer.v|insister.v|ordonner.v|conseiller.v|douter.v|\
        pourvu_que.conj :ARG2 x)"
  - en: "(x :tense present :progressive +)"
    fr: "(x :tense present)"
    mainly: fr-en
    cost: -0.04
    if_fr: "(n / *.n :det def :number sg :rel (x / lire.v|écrire.v|manger.v|boire.v|préparer.v|\
      construire.v|réparer.v|tenir.v :ARG2 n))"
    unless_fr:
      - "(x :ARG1-of (m / souvent.adv|toujours.adv|jamais.adv|parfois.adv|rarement.adv|\
        d'habitude.adv|généralement.adv|habituellement.adv|tous_les_jours.adv|\
        la_plupart_du_temps.adv|le_matin.adv|le_soir.adv|beaucoup.adv|quand.conj|lorsque.conj|\
        si.conj|chaque_fois_que.conj))"
      - "(x :voice passive)"
      - "(x :ARG1-of (m / temps.prep|pendant.prep|durant.prep|dans.prep|tout_au_long_de.prep \
        :ARG2 (z :class time :det def)))"
      - "(x :ARG1 (z :det def :number pl))"
      - "(x :ARG1 (z / on.pron))"
      - "(x :polarity -)"
