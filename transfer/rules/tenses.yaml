# Tense and aspect. French has no progressive or present perfect, and English no imperfective.
format: 1

rules:
  # A past state is in the imperfect, and a past event in the passé composé.
  - en: "(x :tense past)"
    fr: "(x :tense past :aspect imperfective)"
    cost: {en-fr: 1, fr-en: 0.4}
    required: fr-en
    unless_en: "(x :perfect +)"
  - en: "(x :tense past)"
    fr: "(x :tense past :aspect imperfective)"
    cost: -0.3
    if_en: "(x :class state)"
    if_fr: "(x :class state)"
    unless_en:
      - "(x :perfect +)"
      - "(x :ARG1-of (m / always.adv|never.adv|ever.adv))"
      - "(x / like.v|enjoy.v|love.v :mood question)"
  - en: "(x :tense past)"
    fr: "(x :tense past :aspect imperfective)"
    cost: -0.3
    if_en: "(x / *.adj|*.prep|*.adv|be.v|there_be.v|can.v|be_going_to.v)"
    if_fr: "(x / *.adj|*.prep|*.adv|être.v|il_y_a.v)"
    unless_en: ["(x :perfect +)", "(x :ARG1-of (m / always.adv|never.adv|ever.adv))"]

  # The progressive.
  - en: "(x :tense past :progressive +)"
    fr: "(x :tense past :aspect imperfective)"
    cost: {en-fr: -0.5, fr-en: 0.2}
    unless_en: "(x :perfect +)"
    unless_fr:
      - "(x :class state)"
      - "(x / *.adj|*.prep|*.adv|être.v|il_y_a.v)"
      - "(x :ARG2 (c :tense t))"
      - "(x :voice passive)"
      - "(x :polarity -)"
      - "(w / si.conj|quand.conj :ARG2 x)"
      - "(x :ARG1-of (m / souvent.adv|toujours.adv|jamais.adv|parfois.adv))"
  - {en: "(x :progressive +)", fr: "(x)", only: en-fr, required: en-fr}
  - en: "(x :tense present :progressive +)"
    fr: "(x :tense present)"
    only: fr-en
    cost: 0.8
    unless_fr: ["(x :class state)", "(x / *.adj|*.prep|*.adv|*.conj|être.v|il_y_a.v)"]

  # The present perfect.
  - en: "(x :tense present :perfect +)"
    fr: "(x :tense past)"
    cost: {fr-en: 0.5}
    required: en-fr
    unless_fr: ["(x :aspect imperfective)", "(x :perfect +)"]
  - en: "(x :tense present :perfect +)"
    fr: "(x :tense past)"
    only: fr-en
    cost: -0.5
    if_fr: "(x :ARG1-of (m / déjà.adv|jamais.adv|toujours.adv))"
    unless_fr: ["(x :aspect imperfective)", "(x :perfect +)"]

  - en: "(x :tense present :perfect +)"
    fr: "(x :tense past)"
    only: fr-en
    cost: -0.5
    if_fr: "(x :polarity - :ARG1-of (m / encore.adv))"
    unless_fr: ["(x :aspect imperfective)", "(x :perfect +)"]

  # What began in the past and goes on is in the present with "depuis".
  - en: "(x :tense present :perfect + :ARG1-of (p / for.prep))"
    fr: "(x :tense present :ARG1-of (p / depuis.prep))"
    cost: -2
    if_en: "(p :ARG2 (y :class time))"
    if_fr: "(p :ARG2 (y :class time))"
    unless_en: "(x :polarity -)"
    unless_fr: ["(p :ARG2 (y :det def))", "(p :ARG2 (y :quant q))"]
  - en: "(x :tense present :perfect + :ARG1-of (p / since.prep))"
    fr: "(x :tense present :ARG1-of (p / depuis.prep))"
    cost: -1
    unless_en: "(x :polarity -)"
  - en: "(x :tense present :perfect + :ARG1-of (p / for.prep|in.prep))"
    fr: "(x :tense past :ARG1-of (p / depuis.prep))"
    cost: -2
    if_en: ["(x :polarity -)", "(p :ARG2 (y :class time))"]
    if_fr: "(p :ARG2 (y :class time :det indef))"
    unless_fr: ["(x :aspect imperfective)", "(x :perfect +)"]
  - en: "(x :tense present :perfect +)"
    fr: "(x :tense past)"
    only: fr-en
    cost: -0.5
    if_fr: "(x :ARG1-of (p / depuis.prep))"
    unless_fr: ["(x :aspect imperfective)", "(x :perfect +)"]

  - en: "(x :tense past :perfect + :ARG1-of (p / for.prep))"
    fr: "(x :tense past :aspect imperfective :ARG1-of (p / depuis.prep))"
    cost: -2
    if_en: "(p :ARG2 (y :class time))"
    if_fr: "(p :ARG2 (y :class time))"

  # A habit of the past.
  - en: "(u / used_to.v :tense past :ARG2 x)"
    fr: "(x :tense past :aspect imperfective)"
    only: en-fr
  - en: "(u / used_to.v :tense past :ARG2 x)"
    fr: "(x :tense past :aspect imperfective :ARG1-of (m / autrefois.adv))"
    only: fr-en

  # After "quand", French says the future that English leaves understood.
  - en: "(c :tense present)"
    fr: "(c :tense future)"
    only: en-fr
    cost: -1
    if_en: "(v :tense future :ARG1-of (w / when.conj|as_soon_as.conj|while.conj|as_long_as.conj|once.conj :ARG2 c))"
  - en: "(c :tense present)"
    fr: "(c :tense future)"
    only: en-fr
    cost: -0.5
    if_en: "(v :mood imperative :ARG1-of (w / when.conj|as_soon_as.conj|once.conj :ARG2 c))"
  - en: "(c :tense present)"
    fr: "(c :tense future)"
    only: fr-en
    required: fr-en
    if_fr: "(w / quand.conj|lorsque.conj|dès_que.conj|tant_que.conj|pendant_que.conj|aussitôt_que.conj :ARG2 c)"

  # "I hope he comes" looks ahead.
  - en: "(c :tense present)"
    fr: "(c :tense future)"
    only: en-fr
    cost: -0.2
    if_en: ["(v / hope.v :tense present :ARG2 c)", "(c / *.v)"]
    unless_en: ["(c :class state)", "(c / be.v|there_be.v|can.v)", "(c :perfect +)", "(c :progressive +)"]

  # What is supposed, or goes on while something else is said or thought, is in the imperfect.
  - en: "(c :tense past)"
    fr: "(c :tense past :aspect imperfective)"
    only: en-fr
    cost: -0.5
    if_en: "(v :tense conditional :ARG1-of (w / if.conj :ARG2 c))"
    unless_en: "(c :perfect +)"
  - en: "(c :tense past)"
    fr: "(c :tense past :aspect imperfective)"
    only: en-fr
    cost: -0.4
    if_en: "(v / think.v|know.v|say.v|tell.v|ask.v|wonder.v|realize.v|believe.v :tense past :ARG2 c)"
    unless_en: "(c :perfect +)"
  - en: "(c :tense past)"
    fr: "(c :tense past :aspect imperfective)"
    only: en-fr
    cost: -0.4
    if_en: "(w / while.conj|as_if.conj :ARG2 c)"
    unless_en: "(c :perfect +)"
  - en: "(x :tense past)"
    fr: "(x :tense past :aspect imperfective)"
    only: en-fr
    cost: -0.3
    if_en: "(x / think.v :ARG2 (c :tense t))"
    unless_en: "(x :perfect +)"

  # A wish is a conditional, and what is wished for has no tense.
  - en: "(x / wish.v :tense present :ARG2 (c :tense past))"
    fr: "(x / aimer.v :tense conditional :ARG2 c)"
    only: en-fr
    cost: -2
  - en: "(x / wish.v :tense present :ARG2 (c :tense conditional))"
    fr: "(x / aimer.v :tense conditional :ARG2 c)"
    only: en-fr
    cost: -1.5

  # The recent past.
  - en: "(x :tense present :perfect + :ARG1-of (j / just.adv))"
    fr: "(v / venir_de.v :tense present :ARG2 x)"
    cost: -1
  - en: "(x :tense past :perfect + :ARG1-of (j / just.adv))"
    fr: "(v / venir_de.v :tense past :aspect imperfective :ARG2 x)"
    cost: -1
  - en: "(x :tense past :ARG1-of (j / just.adv))"
    fr: "(v / venir_de.v :tense present :ARG2 x)"
    cost: {en-fr: -0.5, fr-en: -1.1}
    unless_en: ["(x :perfect +)", "(x :progressive +)", "(x :class state)", "(x :polarity -)"]

  # "Si" takes neither the future nor the conditional.
  - en: "(c :tense future)"
    fr: "(c :tense present)"
    only: en-fr
    required: en-fr
    if_en: "(w / if.conj :ARG2 c)"
  - en: "(c :tense conditional)"
    fr: "(c :tense past :aspect imperfective)"
    only: en-fr
    required: en-fr
    if_en: "(w / if.conj :ARG2 c)"
    unless_en: "(c :perfect +)"
