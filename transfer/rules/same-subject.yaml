# Where English repeats the subject in a clause, French has an infinitive.
format: 1

rules:
  - en: "(x / wish.v :tense present :ARG1 s :ARG2 (c :tense past :ARG1 (t / i.pron)))"
    fr: "(x / aimer.v :tense conditional :ARG1 s :ARG2 (c :ARG1 s))"
    only: en-fr
    cost: -3
    if_en: "(s / i.pron)"
  - en: "(x / wish.v :tense present :ARG1 s
      :ARG2 (c :tense past|conditional :ARG2 (v :ARG1 (t / i.pron))))"
    fr: "(x / aimer.v :tense conditional :ARG1 s :ARG2 (c :ARG2 (v :ARG1 s)))"
    only: en-fr
    cost: -3
    if_en: ["(s / i.pron)", "(c / can.v|have_to.v)"]
  - en: "(x :ARG2 (c :tense present :ARG1 (t / i.pron)) :ARG1 s)"
    fr: "(x :ARG2 (c :ARG1 s) :ARG1 s)"
    only: en-fr
    cost: -1
    if_en: ["(s / i.pron)", "(x / sorry.adj|glad.adj|happy.adj|afraid.adj|sure.adj|regret.v)"]
  - en: "(x :ARG2 (c :tense past :ARG1 (t / i.pron)) :ARG1 s)"
    fr: "(x :ARG2 (c :perfect + :ARG1 s) :ARG1 s)"
    only: en-fr
    cost: -1
    if_en: ["(s / i.pron)", "(x / sorry.adj|glad.adj|happy.adj|afraid.adj|sure.adj|regret.v)"]
    unless_en: "(c :perfect +)"

  # "Je pense avoir compris" is "I think I understood".
  - en: "(x :ARG1 s :ARG2 (c :tense past :ARG1 (t / i.pron)))"
    fr: "(x :ARG1 s :ARG2 (c :perfect + :ARG1 s))"
    only: fr-en
    cost: -0.5
    if_fr: ["(s / je.pron)", "(x / penser.v|croire.v|espérer.v|désolé.adj|content.adj)"]
    unless_fr: "(c :tense t2)"
  - en: "(x :ARG1 s :ARG2 (c :tense present :ARG1 (t / i.pron)))"
    fr: "(x :ARG1 s :ARG2 (c :ARG1 s))"
    only: fr-en
    cost: -0.5
    if_fr: ["(s / je.pron)", "(x / penser.v|croire.v :tense present)"]
    unless_fr: ["(c :tense t2)", "(c :perfect +)"]
  - en: "(x :ARG1 s :ARG2 (c :tense present :ARG2 (v :ARG1 (t / i.pron))))"
    fr: "(x :ARG1 s :ARG2 (c :ARG2 (v :ARG1 s)))"
    only: fr-en
    cost: -0.5
    if_fr: ["(s / je.pron)", "(x / penser.v|croire.v|espérer.v :tense present)", "(c / pouvoir.v)"]
    unless_fr: "(c :tense t2)"

  # "Before you eat" is "avant de manger".
  - en: "(v :ARG1 s
      :ARG1-of (c / before.conj :ARG2 (w :tense present|past :ARG1 (t / i.pron))))"
    fr: "(v :ARG1 s :ARG1-of (c / avant.prep :ARG2 (w :ARG1 s)))"
    only: en-fr
    cost: -1
    if_en: "(s / i.pron)"
  - en: "(v :ARG1 s
      :ARG1-of (c / before.conj :ARG2 (w :tense present|past :ARG1 (t / you.pron))))"
    fr: "(v :ARG1 s :ARG1-of (c / avant.prep :ARG2 (w :ARG1 s)))"
    only: en-fr
    cost: -1
    if_en: "(s / you.pron)"
  - en: "(v :ARG1 s
      :ARG1-of (c / before.conj :ARG2 (w :tense present|past :ARG1 (t / he.pron))))"
    fr: "(v :ARG1 s :ARG1-of (c / avant.prep :ARG2 (w :ARG1 s)))"
    only: en-fr
    cost: -1
    if_en: "(s / he.pron)"
  - en: "(v :ARG1 s
      :ARG1-of (c / before.conj :ARG2 (w :tense present|past :ARG1 (t / she.pron))))"
    fr: "(v :ARG1 s :ARG1-of (c / avant.prep :ARG2 (w :ARG1 s)))"
    only: en-fr
    cost: -1
    if_en: "(s / she.pron)"
  - en: "(v :ARG1 s
      :ARG1-of (c / before.conj :ARG2 (w :tense present|past :ARG1 (t / we.pron))))"
    fr: "(v :ARG1 s :ARG1-of (c / avant.prep :ARG2 (w :ARG1 s)))"
    only: en-fr
    cost: -1
    if_en: "(s / we.pron)"
  - en: "(v :ARG1 s
      :ARG1-of (c / before.conj :ARG2 (w :tense present|past :ARG1 (t / they.pron))))"
    fr: "(v :ARG1 s :ARG1-of (c / avant.prep :ARG2 (w :ARG1 s)))"
    only: en-fr
    cost: -1
    if_en: "(s / they.pron)"
