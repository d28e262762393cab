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
    cost: 1.5
    unless_fr: ["(x :class state)", "(x / *.adj|*.prep|*.adv|*.conj|être.v|il_y_a.v)"]

  # "He is being silly."
  - en: "(x :progressive +)"
    fr: "(x)"
    mainly: en-fr
    cost: 1
    if_fr: "(x / *.adj :tense t)"
    if_en: "(x / *.adj)"
