# French verbs of speech, thought and dealings whose neighbours choose the translation.
format: 1

rules:
  - en: "(x / afraid.adj :ARG2 (v :tense future :hint-subject same :hint-that omitted))"
    fr: "(x / craindre.v :ARG2 v)"
    mainly: fr-en
    cost: -1.2
    if_fr: ["(x :tense present)", "(x :ARG2 (o1 / *.v))", "(x :ARG1 s :ARG2 (v :ARG1 s))"]
    unless_fr:
      - "(x :ARG2 (o1 :tense t1))"
      - "(x :polarity -)"
      - "(x :mood question)"
      - "(x :ARG2 (o1 / être.v|avoir.v))"
      - "(v :perfect +)"
  - en: "(x / afraid.adj :ARG2 (v :tense conditional :hint-subject same :hint-that omitted))"
    fr: "(x / craindre.v :ARG2 v)"
    mainly: fr-en
    cost: -1.2
    if_fr: ["(x :tense past)", "(x :ARG2 (o1 / *.v|*.adj|*.prep))", "(x :ARG1 s :ARG2 (v :ARG1 s))"]
    unless_fr: ["(x :ARG2 (o1 :tense t1))", "(x :polarity -)", "(v :perfect +)"]
  - en: "(x / afraid.adj :ARG2 (v :tense present :hint-subject same :hint-that omitted))"
    fr: "(x / craindre.v :ARG2 v)"
    mainly: fr-en
    cost: -1.2
    if_fr: ["(x :tense present)", "(v / être.v|avoir.v|*.adj)", "(x :ARG1 s :ARG2 (v :ARG1 s))"]
    unless_fr: ["(x :ARG2 (o1 :tense t1))", "(x :polarity -)"]
  - en: "(x / cry.v)"
    fr: "(x / crier.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG1 (s1 / bébé.n))"
    unless_fr: "(x :ARG2 o1)"
  - en: "(x / yell_at.v)"
    fr: "(x / crier_à.v :ARG1-of (k / après.adv))"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 o1)"
  - en: "(x / believe.v :ARG2 (y / it.pron))"
    fr: "(x / croire.v :ARG2 (y / ce.pron))"
    mainly: fr-en
    cost: -1.6
    if_fr: ["(x :ARG2 (o1 :form weak))", "(u1 :ARG2 x)"]
    unless_fr: "(u1 / *.conj)"
  - en: "(x / believe.v :ARG2 (y / it.pron))"
    fr: "(x / croire.v :ARG2 (y / ce.pron))"
    mainly: fr-en
    cost: -1.3
    if_fr: ["(x :ARG2 (o1 :form weak))", "(u / *.conj :ARG2 x)"]
    unless_fr: ["(x :ARG1 (s1 / je.pron))", "(u1 / si.conj|comme.conj :ARG2 x)", "(a :than x)"]
  - en: "(x / believe.v)"
    fr: "(x / croire.v)"
    mainly: fr-en
    cost: -1
    if_fr: ["(x :ARG2 (o1 / quoi.pron|tout.pron|rien.pron))", "(o1 :rel k)"]
  - en: "(x / believe.v)"
    fr: "(x / croire.v)"
    mainly: fr-en
    cost: -1.2
    if_fr:
      - "(x :ARG2 (o1 :tense t1))"
      - "(u1 / refuser.v|vouloir.v|commencer.v|devoir.v|faire.v|avoir_du_mal.v :ARG2 x)"
  - en: "(x / believe.v)"
    fr: "(x / croire.v)"
    mainly: fr-en
    cost: -1.2
    if_fr:
      - "(x :ARG2 (o1 :tense t1))"
      - "(a / difficile.adj|dur.adj|impossible.adj|facile.adj :ARG1 x)"
  - en: "(x / think.v)"
    fr: "(x / croire.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(a :than x)"
    unless_fr: "(x :ARG2 o1)"
  - en: "(x / think.v :tense past :ARG1 s :ARG2 (v :tense past :ARG1 s :hint-subject same \
      :hint-that omitted))"
    fr: "(x / croire.v :tense past :ARG1 s :ARG2 (v :ARG1 s))"
    mainly: fr-en
    cost: -2
    if_fr: "(v / entendre.v|voir.v|sentir.v|reconnaître.v|apercevoir.v|comprendre.v)"
    unless_fr: ["(v :tense t)", "(v :perfect +)"]
  - en: "(x / think.v :ARG1 s :ARG2 (a :tense present :ARG1 s :hint-subject same :hint-that \
      omitted))"
    fr: "(x / croire.v :ARG2 (a :ARG1 (y / se.pron)) :ARG1 s)"
    mainly: fr-en
    cost: -1.5
    if_fr: ["(x :tense present)", "(x :ARG2 (o1 / *.adj))"]
  - en: "(x / think.v :ARG2 (a :tense past :hint-that omitted))"
    fr: "(x / croire.v :ARG2 a)"
    mainly: fr-en
    cost: -1
    if_fr: ["(x :tense past)", "(x :ARG2 (o1 / *.adj))"]
    unless_fr: "(x :ARG2 (o1 :tense t1))"
  - en: "(x / think.v :ARG2 (a :tense present :hint-that omitted))"
    fr: "(x / croire.v :ARG2 a)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :tense present)", "(x :ARG2 (o1 / *.adj))"]
    unless_fr: "(x :ARG2 (o1 :tense t1))"
  - en: "(x / think.v)"
    fr: "(x / croire.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (o1 / non.pron|oui.pron))"
  - en: "(x / mean_well.v :tense past :ARG1 s)"
    fr: "(x / croire.v :tense past :aspect imperfective :ARG1 s :ARG2 (v / faire.v :ARG1 s \
      :ARG1-of (k / bien.adv)))"
    mainly: fr-en
    cost: -3
    unless_fr: "(v :ARG2 j)"
  - en: "(x / take.v :ARG2 (z / word.n :number sg :poss y) :ARG1-of (p / for.prep :ARG2 (k / \
      it.pron)))"
    fr: "(x / croire_sur_parole.v :ARG2 y)"
    mainly: fr-en
    cost: -2.5
  - en: "(x / believe.v)"
    fr: "(x / croire_à.v|croire_en.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (o1 / tout.pron|rien.pron))"
