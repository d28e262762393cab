# Question words, and questions that the two languages ask differently.
format: 1

pronouns:
  which: lequel
  how much: combien

adverbs:
  how long: {fr: "combien de temps, pendant combien de temps", cost: -1}
  for how long: {fr: pendant combien de temps, mainly: en-fr}
  since when: depuis quand
  until when: jusqu'à quand
  how many times: combien de fois
  how often: à quelle fréquence
  what time: à quelle heure
  how far: à quelle distance
  how fast: à quelle vitesse
  to what degree, how much degree: à quel point

verbs:
  be what time: {fr: être quelle heure, cost: -2}
  have any idea: {fr: savoir, mainly: en-fr, cost: -1}
  be whose: être à qui

rules:
  - en: "(x / old.adj :ARG1-of (m / to_what_degree.adv))"
    fr: "(x / avoir.v :ARG2 (m / quel_âge.pron))"
    cost: -3
  - en: "(x / tall.adj|high.adj :ARG1-of (m / to_what_degree.adv))"
    fr: "(x / mesurer.v :ARG2 (m / combien.pron))"
    cost: -2
  - en: "(x / be.v :ARG2 (m / how_much.pron))"
    fr: "(x / coûter.v :ARG2 (m / combien.pron))"
    cost: {en-fr: -2, fr-en: 0.5}
  - en: "(x / how.adv :ARG1 s)"
    fr: "(x / aller.v :ARG1 s :ARG1-of (m / comment.adv))"
    cost: -1
    if_en: ["(x :tense present)", "(s :class human)"]
    if_fr: "(x :tense present)"
    unless_fr: "(x :ARG1-of (p / *.prep))"
  - en: "(x / like.prep :ARG2 (w / what.pron))"
    fr: "(x / comment.adv)"
    cost: {en-fr: -2, fr-en: 3}
    if_en: "(x :tense t)"
    if_fr: "(x :tense t)"
  - en: "(x :tense present :perfect + :ARG1-of (m / how_long.adv))"
    fr: "(x :tense present :ARG1-of (m / depuis_combien_de_temps.adv))"
    cost: -2
  - en: "(x / what_if.conj :ARG2 (c :tense present))"
    fr: "(x / et_si.conj :ARG2 (c :tense past :aspect imperfective))"
  - {en: "(x / what_if.conj)", fr: "(x / et_si.conj)", cost: 0.5}
  - en: "(x :poss (y / who.pron))"
    fr: "(x :det def :ARG1-of (p / de.prep :ARG2 (y / qui.pron)))"
    cost: -0.5
  - en: "(x / feel.v)"
    fr: "(x / se_sentir.v)"
    mainly: en-fr
    cost: -1
    if_en: "(x :ARG2 (a / how.adv))"

  # Not to be sure where, or to have no idea where, is not to know.
  - en: "(x / sure.adj)"
    fr: "(x / savoir.v)"
    cost: {en-fr: -0.5, fr-en: 3}
    if_en: "(x :ARG2 (c :mood question))"
    if_fr: "(x :ARG2 (c :mood question))"
  - en: "(x / have_no_idea.v)"
    fr: "(x / savoir.v :polarity - :ARG1-of (m / du_tout.adv))"
    cost: {en-fr: -1, fr-en: 3}
  - en: "(x / long.adj :tense present :perfect + :ARG1 (i / it.pron)
      :ARG1-of (m / to_what_degree.adv))"
    fr: "(x / faire.v :tense present :ARG1 (i / ce.pron)
      :ARG2 (t / temps.n :number sg :quant (m / combien.det)))"
    cost: -2
  - en: "(x / think.v :ARG2 (w / what.pron))"
    fr: "(x / penser_de.v :ARG2 (w / quoi.pron) :ARG3 (c / ce.pron :hint-form weak))"
    cost: {en-fr: -0.3, fr-en: -1}
    if_en: "(x :mood question)"
    if_fr: "(c :form weak)"
    unless_en: ["(x :progressive +)", "(x :ARG1-of (p / *.prep))"]
