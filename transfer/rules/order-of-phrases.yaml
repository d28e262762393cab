# Hints and scopes that put a phrase where the other language wants it.
format: 1

rules:

  # A long object comes last.
  - en: "(x)"
    fr: "(x :hint-object long)"
    mainly: en-fr
    cost: -0.01
    if_en: "(x / *.v :ARG2 (y :rel c))"
    unless_en:
      - "(x :ARG3 (z :class pronoun))"
      - "(x :ARG3 (z :rel r))"
  - en: "(x :hint-object long)"
    fr: "(x)"
    mainly: fr-en
    cost: -0.01
    if_fr: "(x / *.v :ARG2 (y :rel c))"
    unless_fr:
      - "(x :ARG3 (z :class pronoun))"
      - "(x :ARG3 (z :rel r))"
  - en: "(x :hint-dative shifted)"
    fr: "(x)"
    mainly: fr-en
    cost: -0.01
    if_fr: "(x / dire.v|donner.v|montrer.v|offrir.v|envoyer.v|raconter.v :ARG2 (y :rel c) \
        :ARG3 (z :class human))"
    unless_fr: "(z :rel r)"

  # "Probablement jamais", "même jamais".
  - en: "(m)"
    fr: "(m :scope wide)"
    mainly: en-fr
    cost: -0.4
    if_en:
      - "(m / probably.adv|certainly.adv|surely.adv|definitely.adv|maybe.adv|perhaps.adv|\
        obviously.adv|even.adv|just.adv|simply.adv)"
      - "(v :ARG1-of m :ARG1-of (n / never.adv))"
    unless_en: "(m :scope wide)"

  # "Vous seul pouvez répondre", "seuls les noms ont été changés".
  - en: "(x / only.adv)"
    fr: "(x / seul_seulement.adj)"
    mainly: en-fr
    cost: -1
    if_en:
      - "(y :focus x)"
      - "(v :tense t :ARG2 (w :ARG1 y))"
  - en: "(x / only.adv)"
    fr: "(x / seul_seulement.adj)"
    mainly: en-fr
    cost: -1
    if_en:
      - "(y :focus x)"
      - "(v :voice passive :ARG2 y)"

  # A participle after a noun is a clause in French: "une rumeur qui circule".
  - en: "(c)"
    fr: "(c :tense present)"
    mainly: en-fr
    cost: -0.3
    if_en:
      - "(n :rel c)"
      - "(c / *.v :ARG1 n)"
      - "(v :tense present|future :ARG2 n)"
    unless_en:
      - "(c :tense u)"
      - "(c :voice passive)"
      - "(c :perfect +)"
  - en: "(c)"
    fr: "(c :tense present)"
    mainly: en-fr
    cost: -0.3
    if_en:
      - "(n :rel c)"
      - "(c / *.v :ARG1 n)"
      - "(v :tense present|future :ARG1 n)"
    unless_en:
      - "(c :tense u)"
      - "(c :voice passive)"
      - "(c :perfect +)"
  - en: "(c)"
    fr: "(c :tense past :aspect imperfective)"
    mainly: en-fr
    cost: -0.3
    if_en:
      - "(n :rel c)"
      - "(c / *.v :ARG1 n)"
      - "(v :tense past :ARG2 n)"
    unless_en:
      - "(c :tense u)"
      - "(c :voice passive)"
      - "(c :perfect +)"
  - en: "(c)"
    fr: "(c :tense past :aspect imperfective)"
    mainly: en-fr
    cost: -0.3
    if_en:
      - "(n :rel c)"
      - "(c / *.v :ARG1 n)"
      - "(v :tense past :ARG1 n)"
    unless_en:
      - "(c :tense u)"
      - "(c :voice passive)"
      - "(c :perfect +)"

  # "Je ne crois rien de ce que vous dites."
  - en: "(x / anything.pron|nothing.pron :rel (c :ARG2 x))"
    fr: "(r / rien.pron :ARG1-of (p / de.prep :ARG2 (x / quoi.pron :rel (c :ARG2 x))))"
    mainly: en-fr
    cost: -2.6
    if_en:
      - "(v / believe.v|understand.v|hear.v|remember.v|regret.v :ARG2 x)"
      - "(c :tense t)"

  # "Combien de calories y a-t-il dans ce plat ?"
  - en: "(p :tense present :mood question :ARG1 n)"
    fr: "(x / il_y_a.v :tense present :mood question :ARG2 n :ARG1-of p)"
    mainly: en-fr
    cost: -1
    if_en:
      - "(p / in.prep|on.prep)"
      - "(n / *.n :quant (d / how_many.det))"

  # "You are all fired" is said to several.
  - en: "(y / you.pron)"
    fr: "(y / vous.pron :number pl)"
    mainly: en-fr
    cost: -0.5
    if_en: "(v :voice passive :ARG2 y :ARG1-of (m / all_floating.adv|both_floating.adv))"
    unless_en: "(y :number pl)"

  # "J'ai besoin d'aide pour traduire ça."
  - en: "(x :ARG1-of (p / participial.prep))"
    fr: "(x :ARG1-of (p / pour.prep))"
    mainly: en-fr
    cost: -1.5
    if_en: "(x / need.v|want.v|like.v :ARG2 (h / help.n))"

  # "Trop vite pour que je le suive".
  - en: "(p / for_to.conj :ARG2 c)"
    fr: "(p / pour_que.conj :ARG2 (c :tense present))"
    mainly: fr-en
    cost: -1.5
    if_fr: "(v :ARG1-of p :ARG1-of (m / trop.adv|assez.adv|suffisamment.adv))"
    unless_fr: "(c / pouvoir.v)"
  - en: "(p / for_to.conj :ARG2 c)"
    fr: "(p / pour_que.conj :ARG2 (c :tense present))"
    mainly: fr-en
    cost: -1.5
    if_fr: "(v :ARG1-of p :ARG1-of (a :ARG1-of (m / trop.adv|assez.adv|suffisamment.adv)))"
    unless_fr: "(c / pouvoir.v)"

  # "Jeune, je jouais souvent."
  - en: "(x :ARG1-of (w / when.conj :hint-position front :ARG2 (y / young.adj :tense past :ARG1 \
        (i / i.pron))))"
    fr: "(x :vocative (y / jeune.n :det none :number sg))"
    mainly: fr-en
    cost: -2
    if_fr: "(x :tense past :ARG1 (s / je.pron))"

  # "Rien que je puisse faire", "la seule personne que je connaisse".
  - en: "(c)"
    fr: "(c :doubt +)"
    mainly: en-fr
    cost: -0.4
    if_en:
      - "(n / nothing.pron|nobody.pron :rel c)"
      - "(c :tense present)"
    unless_en:
      - "(c :ARG1-of (m / ever.adv))"
      - "(c :progressive +)"
  - en: "(c)"
    fr: "(c :doubt +)"
    mainly: en-fr
    cost: -0.4
    if_en:
      - "(n / anything.pron|anyone.pron :rel c)"
      - "(c :tense present)"
      - "(v / there_be.v|know.v|have.v :ARG2 n)"
    unless_en:
      - "(c :ARG1-of (m / ever.adv))"
      - "(c :progressive +)"
  - en: "(c)"
    fr: "(c :doubt +)"
    mainly: en-fr
    cost: -0.4
    if_en:
      - "(n :rel c :ARG1-of (a / only.adj))"
      - "(c / know.v|can.v :tense present)"
    unless_en:
      - "(c :ARG1-of (m / ever.adv))"
      - "(c :progressive +)"
  - en: "(c)"
    fr: "(c :doubt +)"
    mainly: en-fr
    cost: -0.4
    if_en:
      - "(n :rel c :ARG1-of (a :degree superlative))"
      - "(c / know.v|can.v :tense present)"
    unless_en:
      - "(c :ARG1-of (m / ever.adv))"
      - "(c :progressive +)"
  - {en: "(c)", fr: "(c :doubt +)", mainly: fr-en, required: fr-en}
