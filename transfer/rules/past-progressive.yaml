# The imperfects that English puts in the progressive.
format: 1

rules:
  # An imperfect beside another action was under way.
  - en: "(x :tense past :progressive +)"
    fr: "(x :tense past :aspect imperfective)"
    mainly: fr-en
    cost: -0.2
    if_fr: "(w / pendant_que.conj|tandis_que.conj|alors_que.conj :ARG2 (x / *.v))"
    unless_fr: ["(x :class state)", "(x / être.v|il_y_a.v)", "(x :polarity -)"]
  - en: "(x :tense past :progressive +)"
    fr: "(x :tense past :aspect imperfective)"
    mainly: fr-en
    cost: -0.2
    if_fr: "(x / lire.v|écrire.v|jouer.v|regarder.v|attendre.v|chercher.v|dormir.v|marcher.v|\
      porter.v|essayer.v|écouter.v|pleurer.v|pleuvoir.v|neiger.v|conduire.v|étudier.v|courir.v|\
      plaisanter.v|mentir.v|trembler.v|sourire.v|préparer.v|tenir.v|se_passer.v|chanter.v|\
      danser.v|nager.v|discuter.v|commencer.v|rêver.v|se_demander.v|espérer.v|manger.v|\
      traverser.v|se_diriger.v|rentrer.v|crier.v|rire.v|se_promener.v)"
    unless_fr:
      - "(w / si.conj :ARG2 x)"
      - "(w / si.conj :ARG2 (c :op2 x))"
      - "(x :voice passive)"
      - "(x :progressive +)"
      - "(x / lire.v|jouer.v|manger.v|conduire.v|écrire.v|danser.v|chanter.v :polarity -)"
      - "(x :ARG1-of (m / souvent.adv|toujours.adv|jamais.adv|parfois.adv|autrefois.adv|bien.adv|\
        beaucoup.adv|d'habitude.adv|tous_les_jours.adv))"
      - "(x :ARG1-of (w / quand.conj|lorsque.conj :ARG2 (c :aspect imperfective)))"
      - "(x :ARG1-of (p / temps.prep :ARG2 (y :number pl)))"
  - en: "(x :tense past :progressive +)"
    fr: "(x :tense past :aspect imperfective)"
    mainly: fr-en
    cost: -0.2
    if_fr: "(v :tense past :ARG1-of (w / quand.conj|lorsque.conj :ARG2 (x / *.v)))"
    unless_fr: ["(v :aspect imperfective)", "(x :class state)", "(x / être.v|il_y_a.v|vivre.v)"]
  - en: "(x :tense past :progressive +)"
    fr: "(x :tense past :aspect imperfective)"
    mainly: fr-en
    cost: -0.2
    if_fr: "(x / *.v :ARG1-of (w / quand.conj|lorsque.conj :ARG2 (c :tense past)))"
    unless_fr: ["(c :aspect imperfective)", "(x :class state)", "(x / être.v|il_y_a.v)"]
  - en: "(x :tense past :progressive +)"
    fr: "(x :tense past :aspect imperfective)"
    mainly: fr-en
    cost: -0.2
    if_fr: "(v / penser.v|croire.v|dire.v|savoir.v|voir.v|se_demander.v|ignorer.v|remarquer.v \
      :tense past :ARG2 (x / *.v))"
    unless_fr:
      - "(x :class state)"
      - "(x / être.v|il_y_a.v|vivre.v|habiter.v|parler.v|penser.v|comprendre.v|se_souvenir.v|\
        se_sentir.v|apprécier.v|plaire.v|ressentir.v|détester.v|adorer.v|se_trouver.v|\
        manquer_à.v|mériter.v|suffire.v|convenir.v|se_rappeler.v|se_soucier.v|travailler.v|fumer.v|boire.v|clivée.v|se_tromper.v)"
      - "(x :polarity -)"
      - "(x :voice passive)"
      - "(x :ARG1-of (m / souvent.adv|toujours.adv|jamais.adv|bien.adv))"
