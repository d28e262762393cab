# "I wish" and "j'aimerais".
format: 1

rules:
  # A wish is a conditional, and what is wished for has no tense.
  - en: "(x / wish.v :tense present :ARG2 (c :tense past))"
    fr: "(x / aimer.v :tense conditional :ARG2 c)"
    cost: {en-fr: -2, fr-en: 3}
  - en: "(x / wish.v :tense present :ARG2 (c :tense past :perfect + :hint-that omitted))"
    fr: "(x / aimer.v :tense conditional :perfect + :ARG2 c)"
    cost: {en-fr: -2.5, fr-en: -0.5}
    if_fr: ["(x :ARG1 (s / je.pron))", "(c / *.v|*.adj|*.prep|*.adv :ARG1 y)"]
    unless_fr: ["(c :ARG1 s)", "(c :perfect +)"]
  - en: "(x / wish.v :tense present :ARG2 (c :tense past :perfect + :hint-that omitted))"
    fr: "(x / aimer.v :tense conditional :perfect + :ARG2 (c :perfect +))"
    mainly: fr-en
    cost: -0.5
    if_fr: "(x :ARG1 (s / je.pron))"
    unless_fr: "(c :ARG1 s)"
  - en: "(x / wish.v :tense present :ARG2 (c :tense past :hint-form irrealis :hint-that omitted))"
    fr: "(x / aimer.v :tense conditional :ARG2 c)"
    mainly: fr-en
    cost: -0.4
    if_fr: ["(x :ARG1 (s / je.pron))", "(c / ici.adv|là.adv|il_y_a.v|pouvoir.v)"]
    unless_fr: ["(x :perfect +)", "(c :ARG1 s)", "(c :ARG2 (v :ARG1 s))", "(c :perfect +)"]
  - en: "(x / wish.v :tense present :ARG2 (c :tense conditional))"
    fr: "(x / aimer.v :tense conditional :ARG2 c)"
    cost: {en-fr: -1.5, fr-en: 3}

  # A wish about oneself is an infinitive.
  - en: "(x / wish.v :tense present :ARG2 (c :tense past|conditional))"
    fr: "(x / aimer.v :tense conditional :ARG2 c)"
    mainly: en-fr
    cost: -3.2
    if_en: "(c :subject same)"
    unless_en: "(c :perfect +)"
  - en: "(x / wish.v :tense present :ARG2 (c :tense past :perfect + :hint-subject same))"
    fr: "(x / aimer.v :tense conditional :perfect + :ARG2 c)"
    cost: {en-fr: -3.5, fr-en: -0.5}
    if_en: "(c :subject same)"
    if_fr: ["(x :ARG1 (s / je.pron))", "(c / savoir.v|connaître.v|penser_à.v|avoir.v :ARG1 s)"]
    unless_fr: "(c :perfect +)"
  - en: "(x / wish.v :tense present :ARG2 (c / can.v :tense past :hint-subject same))"
    fr: "(x / aimer.v|souhaiter.v :tense conditional :ARG2 (c / pouvoir.v))"
    mainly: fr-en
    cost: -1
    if_fr: ["(x :ARG1 (s / je.pron))", "(c :ARG2 (v :ARG1 s))"]
    unless_fr: "(x :perfect +)"

  # The pronoun that repeats the subject goes, however the clause was read.
  - en: "(x / wish.v :tense present :ARG1 s :ARG2 (c / can.v :tense past|conditional :ARG2 (v \
      :ARG1 (p / i.pron))))"
    fr: "(x / aimer.v :tense conditional :ARG1 s :ARG2 (c / pouvoir.v :ARG2 (v :ARG1 s)))"
    mainly: en-fr
    cost: -3.1
    if_en: "(s / i.pron)"
    unless_en: "(v :perfect +)"
  - en: "(x / wish.v :tense present :ARG1 s :ARG2 (c :tense past :perfect + :ARG1 (p / i.pron)))"
    fr: "(x / aimer.v :tense conditional :perfect + :ARG1 s :ARG2 (c :ARG1 s))"
    mainly: en-fr
    cost: -3.1
    if_en: "(s / i.pron)"
  - en: "(x / wish.v :tense present :ARG1 s :ARG2 (c / can.v :tense past|conditional :ARG2 (v \
      :ARG1 (p / he.pron))))"
    fr: "(x / aimer.v :tense conditional :ARG1 s :ARG2 (c / pouvoir.v :ARG2 (v :ARG1 s)))"
    mainly: en-fr
    cost: -3.1
    if_en: "(s / he.pron)"
    unless_en: "(v :perfect +)"
  - en: "(x / wish.v :tense present :ARG1 s :ARG2 (c :tense past :perfect + :ARG1 (p / he.pron)))"
    fr: "(x / aimer.v :tense conditional :perfect + :ARG1 s :ARG2 (c :ARG1 s))"
    mainly: en-fr
    cost: -3.1
    if_en: "(s / he.pron)"
  - en: "(x / wish.v :tense present :ARG1 s :ARG2 (c :tense past :ARG1 (p / he.pron)))"
    fr: "(x / aimer.v :tense conditional :ARG1 s :ARG2 (c :ARG1 s))"
    mainly: en-fr
    cost: -2.8
    if_en: "(s / he.pron)"
    unless_en: "(c :perfect +)"
  - en: "(x / wish.v :tense present :ARG1 s :ARG2 (c / can.v :tense past|conditional :ARG2 (v \
      :ARG1 (p / she.pron))))"
    fr: "(x / aimer.v :tense conditional :ARG1 s :ARG2 (c / pouvoir.v :ARG2 (v :ARG1 s)))"
    mainly: en-fr
    cost: -3.1
    if_en: "(s / she.pron)"
    unless_en: "(v :perfect +)"
  - en: "(x / wish.v :tense present :ARG1 s :ARG2 (c :tense past :perfect + :ARG1 (p / \
      she.pron)))"
    fr: "(x / aimer.v :tense conditional :perfect + :ARG1 s :ARG2 (c :ARG1 s))"
    mainly: en-fr
    cost: -3.1
    if_en: "(s / she.pron)"
  - en: "(x / wish.v :tense present :ARG1 s :ARG2 (c :tense past :ARG1 (p / she.pron)))"
    fr: "(x / aimer.v :tense conditional :ARG1 s :ARG2 (c :ARG1 s))"
    mainly: en-fr
    cost: -2.8
    if_en: "(s / she.pron)"
    unless_en: "(c :perfect +)"
  - en: "(x / wish.v :tense present :ARG1 s :ARG2 (c / can.v :tense past|conditional :ARG2 (v \
      :ARG1 (p / we.pron))))"
    fr: "(x / aimer.v :tense conditional :ARG1 s :ARG2 (c / pouvoir.v :ARG2 (v :ARG1 s)))"
    mainly: en-fr
    cost: -3.1
    if_en: "(s / we.pron)"
    unless_en: "(v :perfect +)"
  - en: "(x / wish.v :tense present :ARG1 s :ARG2 (c :tense past :perfect + :ARG1 (p / we.pron)))"
    fr: "(x / aimer.v :tense conditional :perfect + :ARG1 s :ARG2 (c :ARG1 s))"
    mainly: en-fr
    cost: -3.1
    if_en: "(s / we.pron)"
  - en: "(x / wish.v :tense present :ARG1 s :ARG2 (c / can.v :tense past|conditional :ARG2 (v \
      :ARG1 (p / they.pron))))"
    fr: "(x / aimer.v :tense conditional :ARG1 s :ARG2 (c / pouvoir.v :ARG2 (v :ARG1 s)))"
    mainly: en-fr
    cost: -3.1
    if_en: "(s / they.pron)"
    unless_en: "(v :perfect +)"
  - en: "(x / wish.v :tense present :ARG1 s :ARG2 (c :tense past :perfect + :ARG1 (p / \
      they.pron)))"
    fr: "(x / aimer.v :tense conditional :perfect + :ARG1 s :ARG2 (c :ARG1 s))"
    mainly: en-fr
    cost: -3.1
    if_en: "(s / they.pron)"
  - en: "(x / wish.v :tense present :ARG1 s :ARG2 (c :tense past :ARG1 (p / they.pron)))"
    fr: "(x / aimer.v :tense conditional :ARG1 s :ARG2 (c :ARG1 s))"
    mainly: en-fr
    cost: -2.8
    if_en: "(s / they.pron)"
    unless_en: "(c :perfect +)"
  - en: "(x / wish.v :tense present :ARG1 s :ARG2 (c / can.v :tense past|conditional :ARG2 (v \
      :ARG1 (p / he.pron))))"
    fr: "(x / aimer.v :tense conditional :ARG1 s :ARG2 (c / pouvoir.v :ARG2 (v :ARG1 s)))"
    mainly: en-fr
    cost: -3.1
    if_en: "(s / \"Tom\")"
    unless_en: "(v :perfect +)"
  - en: "(x / wish.v :tense present :ARG1 s :ARG2 (c :tense past :perfect + :ARG1 (p / he.pron)))"
    fr: "(x / aimer.v :tense conditional :perfect + :ARG1 s :ARG2 (c :ARG1 s))"
    mainly: en-fr
    cost: -3.1
    if_en: "(s / \"Tom\")"
  - en: "(x / wish.v :tense present :ARG1 s :ARG2 (c :tense past :ARG1 (p / he.pron)))"
    fr: "(x / aimer.v :tense conditional :ARG1 s :ARG2 (c :ARG1 s))"
    mainly: en-fr
    cost: -2.8
    if_en: "(s / \"Tom\")"
    unless_en: "(c :perfect +)"
  - en: "(x / wish.v :tense present :ARG1 s :ARG2 (c / can.v :tense past|conditional :ARG2 (v \
      :ARG1 (p / she.pron))))"
    fr: "(x / aimer.v :tense conditional :ARG1 s :ARG2 (c / pouvoir.v :ARG2 (v :ARG1 s)))"
    mainly: en-fr
    cost: -3.1
    if_en: "(s / \"Mary\")"
    unless_en: "(v :perfect +)"
  - en: "(x / wish.v :tense present :ARG1 s :ARG2 (c :tense past :perfect + :ARG1 (p / \
      she.pron)))"
    fr: "(x / aimer.v :tense conditional :perfect + :ARG1 s :ARG2 (c :ARG1 s))"
    mainly: en-fr
    cost: -3.1
    if_en: "(s / \"Mary\")"
  - en: "(x / wish.v :tense present :ARG1 s :ARG2 (c :tense past :ARG1 (p / she.pron)))"
    fr: "(x / aimer.v :tense conditional :ARG1 s :ARG2 (c :ARG1 s))"
    mainly: en-fr
    cost: -2.8
    if_en: "(s / \"Mary\")"
    unless_en: "(c :perfect +)"
