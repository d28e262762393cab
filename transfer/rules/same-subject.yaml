# Where English repeats the subject in a clause, French has an infinitive. The English grammar
# shares the subject's node, and marks the clause `:subject same`.
format: 1

rules:
  # "Je suis content de vous voir", "je ne pense pas pouvoir venir".
  - en: "(x :ARG2 (c :tense present))"
    fr: "(x :ARG2 c)"
    mainly: en-fr
    cost: -1
    if_en:
      - "(c :subject same)"
      - "(x / sorry.adj|glad.adj|happy.adj|afraid.adj|sure.adj|certain.adj|proud.adj|\
        surprised.adj|regret.v|have_the_impression.v)"
    unless_en: ["(c :perfect +)", "(c / be_going_to.v|must.v|may.v)"]
  - en: "(x / have_the_impression.v :ARG2 (c :tense present))"
    fr: "(x / avoir_l'impression_de.v :ARG2 c)"
    mainly: en-fr
    cost: -2.5
    if_en: "(c :subject same)"
    unless_en: ["(c :perfect +)", "(c / be_going_to.v|must.v|may.v)"]
  - en: "(x :ARG2 (c :tense present))"
    fr: "(x :ARG2 c)"
    mainly: en-fr
    cost: -1
    if_en: ["(c :subject same)", "(x / think.v|believe.v :polarity -)"]
    unless_en: ["(c :perfect +)", "(c / be_going_to.v|must.v|may.v)", "(c :ARG1-of (m / ever.adv))"]
  - en: "(x :ARG2 (c :tense present))"
    fr: "(x :ARG2 c)"
    mainly: en-fr
    cost: -1
    if_en: ["(c / can.v :subject same)", "(x / think.v|believe.v|hope.v)"]
  - en: "(x :ARG2 (c :tense future|conditional))"
    fr: "(x :ARG2 c)"
    mainly: en-fr
    cost: -1
    if_en: ["(c :subject same)", "(x / afraid.adj)"]
    unless_en: "(c / must.v|may.v|have_to.v)"
  - en: "(x :ARG2 (c :tense past))"
    fr: "(x :ARG2 (c :perfect +))"
    mainly: en-fr
    cost: -1.4
    if_en:
      - "(c :subject same)"
      - "(x / sorry.adj|glad.adj|happy.adj|afraid.adj|sure.adj|certain.adj|proud.adj|\
        surprised.adj|regret.v :tense present)"
    unless_en: "(c :perfect +)"
  - en: "(x :ARG2 (c :tense present|past :perfect +))"
    fr: "(x :ARG2 (c :perfect +))"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(c :subject same)"
      - "(x / sorry.adj|glad.adj|happy.adj|afraid.adj|sure.adj|certain.adj|proud.adj|\
        surprised.adj|regret.v|have_the_impression.v)"
  - en: "(x :ARG2 (c :tense past))"
    fr: "(x :ARG2 c)"
    mainly: en-fr
    cost: -1.4
    if_en: ["(c :subject same)", "(x / afraid.adj|sure.adj|have_the_impression.v :tense past)"]
    unless_en: "(c :perfect +)"

  # "Je pense avoir compris" is "I think I understood".
  - en: "(x :ARG2 (c :tense present :hint-subject same))"
    fr: "(x :ARG2 c)"
    mainly: fr-en
    cost: -0.6
    if_fr:
      - "(x / penser.v|croire.v|sûr.adj|certain.adj|convaincu.adj|persuadé.adj|dire.v|\
        avoir_l'impression_de.v :tense present)"
      - "(c / *.v|*.adj|*.prep)"
    unless_fr: ["(c :tense t)", "(c :perfect +)", "(x :ARG3 y)"]
  - en: "(x :ARG2 (c :tense present :hint-subject same))"
    fr: "(x :ARG2 c)"
    mainly: fr-en
    cost: -0.6
    if_fr: "(x / craindre.v|avoir_peur.v|désolé.adj|regretter.v :tense present \
      :ARG2 (c :polarity -))"
    unless_fr: ["(c :tense t)", "(c :perfect +)"]
  - en: "(x :ARG2 (c :tense future :hint-subject same))"
    fr: "(x :ARG2 c)"
    mainly: fr-en
    cost: -0.8
    if_fr:
      - "(x / penser.v|croire.v|sûr.adj|certain.adj :tense present)"
      - "(c / aller.v|venir.v|partir.v|rester.v|réussir.v|gagner.v|revenir.v|acheter.v|prendre.v|\
        faire.v|arriver.v|rentrer.v|finir.v)"
    unless_fr: ["(c :tense t)", "(c :perfect +)"]
  - en: "(x :ARG2 (c :tense past :hint-subject same))"
    fr: "(x :ARG2 (c :perfect +))"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x / penser.v|croire.v|espérer.v|sûr.adj|certain.adj|convaincu.adj|persuadé.adj|\
      dire.v|désolé.adj|content.adj|heureux.adj|avoir_l'impression_de.v|craindre.v|avoir_peur.v)"
    unless_fr: ["(c :tense t)", "(x :ARG3 y)", "(x :mood fragment)"]
  - en: "(x :ARG2 (c :tense past :hint-subject same))"
    fr: "(x :ARG2 c)"
    mainly: fr-en
    cost: -0.6
    if_fr:
      - "(x / penser.v|croire.v|sûr.adj|certain.adj|convaincu.adj|persuadé.adj|dire.v|\
        avoir_l'impression_de.v :tense past)"
      - "(c / *.v|*.adj|*.prep)"
    unless_fr: ["(c :tense t)", "(c :perfect +)", "(x :ARG3 y)"]
  - en: "(x :ARG2 (c :tense conditional :hint-subject same))"
    fr: "(x :ARG2 c)"
    mainly: fr-en
    cost: -0.7
    if_fr: ["(x / penser.v|croire.v|sûr.adj|certain.adj :tense past)", "(c / *.v)"]
    unless_fr: ["(c :tense t)", "(c :perfect +)", "(c :class state)", "(c / être.v|devenir.v)",
      "(c :progressive +)"]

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
