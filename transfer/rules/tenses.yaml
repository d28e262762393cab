# Tense and aspect. French has no present perfect, and English no imperfective.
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
      - "(x / understand.v)"
      - "(x / have.v :ARG2 (y :class time :det indef))"
      - "(x / have.v :ARG2 (y / accident.n|experience.n|storm.n|idea.n|baby.n|argument.n|fight.n|\
        conversation.n|meeting.n|party.n|stroke.n|heart_attack.n|nightmare.n|chance.n))"
      - "(x / have.v :ARG1-of (m / yesterday.adv|last_night.adv|ago.prep|recently.adv))"
      - "(x / have_to.v :ARG2 (v / *.v))"
  - en: "(x :tense past)"
    fr: "(x :tense past :aspect imperfective)"
    cost: -0.3
    if_en: "(x / *.adj|*.prep|*.adv|be.v|there_be.v|can.v|be_going_to.v)"
    if_fr: "(x / *.adj|*.prep|*.adv|être.v|il_y_a.v)"
    unless_en: ["(x :perfect +)", "(x :ARG1-of (m / always.adv|never.adv|ever.adv))"]

  # The present perfect.
  - en: "(x :tense present :perfect +)"
    fr: "(x :tense past)"
    cost: {fr-en: 0.5}
    required: en-fr
    unless_fr: ["(x :aspect imperfective)", "(x :perfect +)"]
  - en: "(x :tense present :perfect +)"
    fr: "(x :tense past)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(x :ARG1-of (m / déjà.adv|jamais.adv|toujours.adv))"
    unless_fr: ["(x :aspect imperfective)", "(x :perfect +)"]

  - en: "(x :tense present :perfect +)"
    fr: "(x :tense past)"
    mainly: fr-en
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
    if_fr: "(p :ARG2 (y :class time))"
    unless_fr: ["(x :aspect imperfective)", "(x :perfect +)", "(y :det def)", "(y :quant q)"]
  - en: "(x :tense present :perfect +)"
    fr: "(x :tense past)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(x :ARG1-of (p / depuis.prep))"
    unless_fr: ["(x :aspect imperfective)", "(x :perfect +)"]

  - en: "(x :tense past :perfect + :ARG1-of (p / for.prep))"
    fr: "(x :tense past :aspect imperfective :ARG1-of (p / depuis.prep))"
    cost: -2
    if_en: "(p :ARG2 (y :class time))"
    if_fr: "(p :ARG2 (y :class time))"

  - en: "(x :tense present :perfect + :ARG1-of (m / for_a_long_time.adv))"
    fr: "(x :tense present :ARG1-of (m / depuis_longtemps.adv))"
    cost: -2
    unless_en: "(x :polarity -)"
  - en: "(x :tense present :perfect + :ARG1-of (m / for_a_long_time.adv))"
    fr: "(x :tense past :ARG1-of (m / depuis_longtemps.adv))"
    cost: -1.5
    unless_fr: ["(x :aspect imperfective)", "(x :perfect +)"]
  - en: "(m / for_a_long_time.adv)"
    fr: "(m / depuis_longtemps.adv)"
    cost: {en-fr: 3}

  # A habit of the past.
  - en: "(u / used_to.v :tense past :ARG2 x)"
    fr: "(x :tense past :aspect imperfective)"
    cost: {fr-en: 3}
  - en: "(u / used_to.v :tense past :ARG2 x)"
    fr: "(x :tense past :aspect imperfective :ARG1-of (m / autrefois.adv))"
    cost: {en-fr: 3}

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

  # "J'ai failli tomber."
  - en: "(x :tense past :ARG1-of (m / almost.adv|nearly.adv))"
    fr: "(v / faillir.v :tense past :ARG2 x)"
    cost: -1
    if_en: "(x / *.v)"
    unless_en: ["(x :class state)", "(x / be.v|finish.v)", "(x :perfect +)", "(x :progressive +)"]
