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
    unless_en: "(x :ARG1 y)"
  - en: "(x :tense past :progressive +)"
    fr: "(x :tense past :aspect imperfective)"
    cost: {en-fr: -0.5, fr-en: 0.3}
    unless_en: "(x :perfect +)"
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
      trembler.v|préparer.v|cacher.v|se_cacher.v|songer.v|fondre.v|nettoyer.v|porter.v|brûler.v)"
    unless_fr:
      - "(w / *.conj :ARG2 x)"
      - "(x :voice passive)"
      - "(x :progressive +)"
      - "(x / commencer.v|arriver.v|partir.v :ARG1-of (p / à.prep))"
      - "(x :ARG1-of (m / souvent.adv|toujours.adv|jamais.adv|parfois.adv|rarement.adv|de.prep))"
      - "(x :ARG1-of (p / temps.prep :ARG2 (y :number pl)))"
      - "(x :ARG1-of (p / temps.prep :ARG2 (y :quant (d / chaque.det))))"
  - en: "(x :tense present :progressive +)"
    fr: "(x :tense present)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(x / *.v :ARG1-of (m / en_ce_moment.adv|maintenant.adv|actuellement.adv|demain.adv))"
    unless_fr: ["(x :class state)", "(x / être.v|il_y_a.v|comprendre.v|voir.v|se_souvenir.v)"]
  - en: "(x :tense present :progressive +)"
    fr: "(x :tense present)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(x / faire.v|lire.v|manger.v|cuisiner.v|écrire.v :mood question :ARG2 (y / quoi.pron))"
  - en: "(x :tense present :progressive +)"
    fr: "(x :tense present)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(x / aller.v :ARG1-of (m / où.adv))"
