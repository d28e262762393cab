# Questions about what something is, is called or is for.
format: 1

rules:

  # "What do you call this?"
  - en: "(x / call.v :ARG3 (z / what.pron))"
    fr: "(x / appeler.v :ARG1-of (z / comment.adv))"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 s :ARG2 y)"
  - en: "(x / for.prep :ARG2 (w / what.pron))"
    fr: "(x / servir_à.v :ARG2 (w / quoi.pron))"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :tense t :ARG1 s)"
    unless_en: "(s :class human)"
  - en: "(x / use.v :ARG2 s :ARG1-of (p / for.prep :ARG2 (w / what.pron)))"
    fr: "(x / servir_à.v :ARG1 s :ARG2 (w / quoi.pron))"
    mainly: en-fr
    cost: -2
    if_en: "(x :voice passive)"
    unless_en: "(x :ARG1 a)"

  # "À qui est-ce ?"
  - en: "(x / be_whose.v)"
    fr: "(x / à.prep :ARG2 (y / qui.pron))"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :tense t)"

  # "Who will be the first?" keeps its verb together.
  - en: "(x / be.v :ARG1 (w / who.pron) :ARG2 s)"
    fr: "(x / être.v :ARG1 s :ARG2 (w / qui.pron))"
    mainly: fr-en
    cost: -0.3
    if_fr:
      - "(x :tense future|conditional :mood question)"
      - "(s / *.n)"

  # "C'est exactement ce que je veux."
  - en: "(x / be.v :ARG1-of (e / exactly.adv) :ARG2 y)"
    fr: "(x / être.v :ARG2 (y :focus (e / exactement.adv)))"
    cost: -0.5
    if_en: "(y / what.pron|it.pron|that.pron|*.n)"
    unless_en:
      - "(x :mood question :ARG2 (y / what.pron))"
      - "(x :polarity -)"

  # "Quel est ton chanteur préféré ?"
  - en: "(w / who.pron)"
    fr: "(w / quoi.pron)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(v / être.v :ARG2 w :ARG1 (s :class human :ARG1-of (a / préféré.adj|favori.adj)))"
  - en: "(x / call.v :ARG3 (z / what.pron))"
    fr: "(x / appeler.v :ARG1-of (z / comment.adv))"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (y / *.n|ce.pron|ceci.pron))"

  # "On y va ?"
  - en: "(x / shall.v :tense present :mood question :ARG2 (v / go.v :ARG1 s))"
    fr: "(v / aller.v :tense present :mood question :ARG1 s :ARG1-of (y / y.adv))"
    mainly: fr-en
    cost: -1
    if_fr: "(s / nous.pron|on.pron)"
    unless_fr:
      - "(v :ARG1-of (m / *.prep|comment.adv|quand.adv|pourquoi.adv))"
      - "(v :polarity -)"

  # "C'est trop tard" holds no amount.
  - en: "(x / late.adj :ARG1 (i / it.pron) :ARG1-of (m / too.adv))"
    fr: "(x / être.v :ARG1 (i / ce.pron) :ARG2 (d / trop.det) :ARG1-of (t / tard.adv))"
    mainly: fr-en
    cost: -3
  - en: "(x / early.adj :ARG1 (i / it.pron) :ARG1-of (m / too.adv))"
    fr: "(x / être.v :ARG1 (i / ce.pron) :ARG2 (d / trop.det) :ARG1-of (t / tôt.adv))"
    mainly: fr-en
    cost: -3
