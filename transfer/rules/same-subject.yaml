# Where English repeats the subject in a clause, French has an infinitive.
format: 1

rules:
  - en: "(x / wish.v :tense present :ARG1 s :ARG2 (c :tense past :ARG1 (t / i.pron)))"
    fr: "(x / aimer.v :tense conditional :ARG1 s :ARG2 (c :ARG1 s))"
    cost: {en-fr: -3, fr-en: 3}
    if_en: "(s / i.pron)"
    if_fr: "(s / je.pron)"
  - en: "(x / wish.v :tense present :ARG1 s
      :ARG2 (c :tense past|conditional :ARG2 (v :ARG1 (t / i.pron))))"
    fr: "(x / aimer.v :tense conditional :ARG1 s :ARG2 (c :ARG2 (v :ARG1 s)))"
    cost: {en-fr: -3, fr-en: 3}
    if_en: ["(s / i.pron)", "(c / can.v|have_to.v)"]
    if_fr: "(s / je.pron)"
  - en: "(x :ARG2 (c :tense present :ARG1 (t / i.pron)) :ARG1 s)"
    fr: "(x :ARG2 (c :ARG1 s) :ARG1 s)"
    cost: {en-fr: -1, fr-en: 3}
    if_en: ["(s / i.pron)", "(x / sorry.adj|glad.adj|happy.adj|afraid.adj|sure.adj|regret.v)"]
    if_fr: "(x / *.adj|avoir_peur.v|regretter.v :ARG1 (s / je.pron))"
  - en: "(x :ARG2 (c :tense past :ARG1 (t / i.pron)) :ARG1 s)"
    fr: "(x :ARG2 (c :perfect + :ARG1 s) :ARG1 s)"
    cost: {en-fr: -1, fr-en: 3}
    if_en: ["(s / i.pron)", "(x / sorry.adj|glad.adj|happy.adj|afraid.adj|sure.adj|regret.v)"]
    unless_en: "(c :perfect +)"
    if_fr: "(x / *.adj|avoir_peur.v|regretter.v :ARG1 (s / je.pron))"

  # "Je pense avoir compris" is "I think I understood".
  - en: "(x :ARG1 s :ARG2 (c :tense past :ARG1 (t / i.pron)))"
    fr: "(x :ARG1 s :ARG2 (c :perfect + :ARG1 s))"
    cost: {en-fr: 3, fr-en: -0.5}
    if_fr: ["(s / je.pron)", "(x / penser.v|croire.v|espérer.v|désolé.adj|content.adj)"]
    unless_fr: "(c :tense t2)"
    if_en: "(x / think.v|believe.v|hope.v :ARG1 (s / i.pron))"
  - en: "(x :ARG1 s :ARG2 (c :tense present :ARG1 (t / i.pron)))"
    fr: "(x :ARG1 s :ARG2 (c :ARG1 s))"
    cost: {en-fr: 3, fr-en: -0.5}
    if_fr: ["(s / je.pron)", "(x / penser.v|croire.v :tense present)"]
    unless_fr: ["(c :tense t2)", "(c :perfect +)"]
    if_en: "(x / think.v|believe.v :ARG1 (s / i.pron))"
  - en: "(x :ARG1 s :ARG2 (c :tense present :ARG2 (v :ARG1 (t / i.pron))))"
    fr: "(x :ARG1 s :ARG2 (c :ARG2 (v :ARG1 s)))"
    cost: {en-fr: 3, fr-en: -0.5}
    if_fr: ["(s / je.pron)", "(x / penser.v|croire.v|espérer.v :tense present)", "(c / pouvoir.v)"]
    unless_fr: "(c :tense t2)"
    if_en: "(x / think.v|believe.v|hope.v :ARG1 (s / i.pron))"

  # "Before you eat" is "avant de manger".
  - en: "(v :ARG1 s
      :ARG1-of (c / before.conj :ARG2 (w :tense present|past :ARG1 (t / i.pron))))"
    fr: "(v :ARG1 s :ARG1-of (c / avant.prep :ARG2 (w :ARG1 s)))"
    cost: {en-fr: -1, fr-en: 3}
    if_en: "(s / i.pron)"
    if_fr: "(s / je.pron)"
  - en: "(v :ARG1 s
      :ARG1-of (c / before.conj :ARG2 (w :tense present|past :ARG1 (t / you.pron))))"
    fr: "(v :ARG1 s :ARG1-of (c / avant.prep :ARG2 (w :ARG1 s)))"
    cost: {en-fr: -1, fr-en: 3}
    if_en: "(s / you.pron)"
    if_fr: "(s / vous.pron|tu.pron)"
  - en: "(v :ARG1 s
      :ARG1-of (c / before.conj :ARG2 (w :tense present|past :ARG1 (t / he.pron))))"
    fr: "(v :ARG1 s :ARG1-of (c / avant.prep :ARG2 (w :ARG1 s)))"
    cost: {en-fr: -1, fr-en: 3}
    if_en: "(s / he.pron)"
    if_fr: "(s / il.pron)"
  - en: "(v :ARG1 s
      :ARG1-of (c / before.conj :ARG2 (w :tense present|past :ARG1 (t / she.pron))))"
    fr: "(v :ARG1 s :ARG1-of (c / avant.prep :ARG2 (w :ARG1 s)))"
    cost: {en-fr: -1, fr-en: 3}
    if_en: "(s / she.pron)"
    if_fr: "(s / elle.pron)"
  - en: "(v :ARG1 s
      :ARG1-of (c / before.conj :ARG2 (w :tense present|past :ARG1 (t / we.pron))))"
    fr: "(v :ARG1 s :ARG1-of (c / avant.prep :ARG2 (w :ARG1 s)))"
    cost: {en-fr: -1, fr-en: 3}
    if_en: "(s / we.pron)"
    if_fr: "(s / nous.pron)"
  - en: "(v :ARG1 s
      :ARG1-of (c / before.conj :ARG2 (w :tense present|past :ARG1 (t / they.pron))))"
    fr: "(v :ARG1 s :ARG1-of (c / avant.prep :ARG2 (w :ARG1 s)))"
    cost: {en-fr: -1, fr-en: 3}
    if_en: "(s / they.pron)"
    if_fr: "(s / ils.pron|elles.pron)"
