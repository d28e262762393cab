# The progressive, which French mostly leaves to the verb and its adverbs.
format: 1

rules:
  - en: "(x :progressive +)"
    fr: "(x)"
    cost: {fr-en: 3}
    required: en-fr
    if_fr: "(x / *.v)"
    unless_fr: "(x :progressive +)"
  - {en: "(x :progressive +)", fr: "(x :progressive +)", mainly: en-fr, cost: 2}
  - en: "(x :tense present :progressive +)"
    fr: "(x :tense present :progressive +)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :voice passive)"
    unless_en: ["(x :ARG1 y)", "(x :polarity -)", "(x :ARG2 (y / i.pron|we.pron|you.pron))"]
  - en: "(x :tense past :progressive +)"
    fr: "(x :tense past :aspect imperfective)"
    cost: {en-fr: -0.5, fr-en: 0.3}
    unless_en: ["(x :perfect +)", "(x / sit.v|stand.v|lie_recline.v)"]
    unless_fr:
      - "(x :class state)"
      - "(x / *.adj|*.prep|*.adv|être.v|il_y_a.v|penser.v|dire.v)"
      - "(x :ARG2 (c :tense t))"
      - "(x :voice passive)"
      - "(x :polarity -)"
      - "(w / si.conj|quand.conj :ARG2 x)"
      - "(x :ARG1-of (m / souvent.adv|toujours.adv|jamais.adv|parfois.adv))"
  - en: "(x :tense present :progressive +)"
    fr: "(x :tense present)"
    mainly: fr-en
    cost: 0.8
    unless_fr: ["(x :class state)", "(x / *.adj|*.prep|*.adv|*.conj|être.v|il_y_a.v)"]

  # Some activities are more often under way than habitual.
  - en: "(x :tense present :progressive +)"
    fr: "(x :tense present)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(x / attendre.v|chercher.v|commencer.v|essayer.v|tenter.v|regarder.v|partir.v|\
      apprendre.v|courir.v|devenir.v|augmenter.v|s'amuser.v|se_battre.v|parler_de.v|pleuvoir.v|\
      neiger.v|approcher.v|arriver.v|se_passer.v|plaisanter.v|mentir.v|souffrir.v|écouter.v|\
      s'en_aller.v|pleurer.v|se_plaindre.v|venir.v|dormir.v|mourir.v|sourire.v|rire.v|saigner.v|\
      trembler.v|préparer.v|cacher.v|se_cacher.v|songer.v|fondre.v|nettoyer.v|porter.v|brûler.v|\
      arriver_à.v|se_produire.v|se_passer_impersonnel.v|déménager.v|\
      revenir.v|rentrer.v|s'améliorer.v|empirer.v|grandir.v|rechercher.v|\
      être_à_la_recherche.v|envisager.v|exagérer.v|blaguer.v|crier.v|se_diriger.v|séjourner.v|\
      se_faire_tard.v)"
    unless_fr:
      - "(w / *.conj :ARG2 x)"
      - "(x :voice passive)"
      - "(x :progressive +)"
      - "(x / commencer.v|arriver.v|partir.v :ARG1-of (p / à.prep|quand.adv|à_quelle_heure.adv))"
      - "(x / commencer.v :ARG1 (s / *.n) :ARG1-of (p / *.prep|*.adv))"
      - "(x :ARG1-of (m / presque_jamais.adv|trop.adv|trop_quantité.adv|beaucoup.adv|comment.adv))"
      - "(x :ARG2 (y :quant (q / beaucoup.det|trop.det)) :polarity -)"
      - "(x :ARG1 (s :det def :number pl) :ARG1-of (m / vite.adv|bien.adv|facilement.adv))"
      - "(w / *.adj|*.v :ARG1 x)"
      - "(w / exiger.v|demander.v|faire_en_sorte.v|suggérer.v|proposer.v :ARG2 x)"
      - "(x :ARG1-of (p / depuis.prep))"
      - "(x :ARG1-of (m / souvent.adv|toujours.adv|jamais.adv|parfois.adv|rarement.adv|de.prep))"
      - "(x :ARG1-of (w / chaque_fois_que.conj|quand.conj|lorsque.conj|dès_que.conj|si.conj|\
        tout_le_temps.adv|d'habitude.adv|généralement.adv|habituellement.adv|tous_les_jours.adv|\
        de_temps_en_temps.adv|régulièrement.adv|quelquefois.adv))"
      - "(x :ARG1-of (p :ARG2 (y / fois.n)))"
      - "(h / de_temps_en_temps.adv|tous_les_jours.adv|régulièrement.adv|quelquefois.adv)"
      - "(x :ARG1-of (p / temps.prep :ARG2 (y :number pl)))"
      - "(x :ARG1-of (p / temps.prep :ARG2 (y :quant (d / chaque.det))))"
  - en: "(x :tense present :progressive +)"
    fr: "(x :tense present)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(x / *.v :ARG1-of (m / en_ce_moment.adv|maintenant.adv|actuellement.adv|demain.adv|\
      aujourd'hui.adv|ce_soir.adv|bientôt.adv))"
    unless_fr:
      - "(x :class state)"
      - "(x / être.v|il_y_a.v|comprendre.v|voir.v|se_souvenir.v|se_sentir.v|penser.v|clivée.v)"
      - "(x / être_temps.v|être_tard.v|être_tôt.v)"
      - "(x / aller.v :ARG1-of (q / comment.adv))"
      - "(x :voice passive)"
      - "(x :ARG1-of (p / temps.prep :ARG2 (y :det def)))"
      - "(w / *.conj :ARG2 x)"
  - en: "(x :tense present :progressive +)"
    fr: "(x :tense present)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(x / *.v :ARG1-of (p / temps.prep :ARG2 (y :ARG1-of (a / prochain.adj))))"
    unless_fr: ["(x :class state)", "(x / être.v|il_y_a.v)"]
  - en: "(x :tense present :progressive +)"
    fr: "(x :tense present)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(v / comprendre.v|savoir.v|voir.v|entendre.v :ARG2 (y / quoi.pron \
      :rel (x / dire.v|faire.v|raconter.v :ARG1 (s / tu.pron|vous.pron|je.pron))))"
  - en: "(x :tense present :progressive +)"
    fr: "(x :tense present)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(x / faire.v|lire.v|manger.v|cuisiner.v|écrire.v :mood question :ARG2 (y / quoi.pron))"
    unless_fr:
      - "(x :ARG1 (s / ce.pron|*.v|*.adj))"
      - "(x :ARG1-of (m / d'habitude.adv|habituellement.adv|généralement.adv|\
        quand.conj|lorsque.conj|pour.prep))"
      - "(x :ARG1-of (p / dans.prep|pendant.prep :ARG2 (n / vie.n|temps_libre.n)))"
  - en: "(x :tense present :progressive +)"
    fr: "(x :tense present)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(x / aller.v :ARG1-of (m / où.adv))"

  # One thing that is being made or used up, and a journey.
  - en: "(x :tense present :progressive +)"
    fr: "(x :tense present)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(x / lire.v|écrire.v|manger.v|boire.v|faire.v|construire.v|réparer.v|laver.v|\
      peindre.v|dessiner.v|chanter.v|organiser.v|perdre.v|commettre.v|ouvrir.v \
      :ARG1 (s :class human|pronoun) :ARG2 (y / *.n :number sg))"
    unless_fr:
      - "(w / *.conj :ARG2 x)"
      - "(x :voice passive)"
      - "(x :progressive +)"
      - "(x :polarity -)"
      - "(x :ARG1-of (m / *.conj|temps.prep|souvent.adv|toujours.adv|jamais.adv|parfois.adv|\
        d'habitude.adv|généralement.adv|habituellement.adv|tous_les_jours.adv|comment.adv))"
      - "(y :det mass)"
      - "(y :quant (q / trop.det|beaucoup.det|peu.det|assez.det))"
      - "(x / faire.v :ARG2 (y :det def))"
      - "(y :rate r)"
      - "(x :ARG1-of (p / sans.prep))"
      - "(y :ARG1-of (p / sans.prep))"
      - "(x :ARG1 (z / ce.pron|on.pron))"
  - en: "(x :tense present :progressive +)"
    fr: "(x :tense present)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(x / aller.v|travailler.v :ARG1 (s / je.pron|nous.pron) \
      :ARG1-of (p / à.prep|chez.prep|dans.prep|sur.prep))"
    unless_fr:
      - "(w / *.conj :ARG2 x)"
      - "(x :voice passive)"
      - "(x :progressive +)"
      - "(x :polarity -)"
      - "(x :ARG1-of (m / *.conj|temps.prep|souvent.adv|toujours.adv|jamais.adv|parfois.adv|\
        d'habitude.adv|généralement.adv|habituellement.adv|tous_les_jours.adv|comment.adv))"
      - "(x / travailler.v :ARG1-of (q / à.prep|chez.prep|dans.prep))"
      - "(x :ARG1-of (q / en.prep|à_pied.adv))"
      - "(x :ARG1-of (q / à.prep :ARG2 (y / école.n|travail.n|église.n|université.n|lycée.n)))"
  - en: "(x :tense present :progressive +)"
    fr: "(x :tense present)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(x / faire.v|lire.v|dire.v|demander.v|parler.v|suivre.v|montrer.v|raconter.v|poser.v \
      :mood question :ARG1-of (q / pourquoi.adv))"
    unless_fr:
      - "(w / *.conj :ARG2 x)"
      - "(x :voice passive)"
      - "(x :progressive +)"
      - "(x :polarity -)"
      - "(x :ARG1-of (m / *.conj|temps.prep|souvent.adv|toujours.adv|jamais.adv|parfois.adv|\
        d'habitude.adv|généralement.adv|habituellement.adv|tous_les_jours.adv|comment.adv))"

  # "He is being silly."
  - en: "(x :progressive +)"
    fr: "(x)"
    mainly: en-fr
    cost: 1
    if_fr: "(x / *.adj :tense t)"
    if_en: "(x / *.adj)"
