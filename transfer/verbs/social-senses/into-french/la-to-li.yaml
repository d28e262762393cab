# English verbs of speech, thought and dealings whose neighbours choose the translation.
format: 1

rules:
  - en: "(x / learn.v :ARG1-of (p / about.prep :ARG2 y))"
    fr: "(x / se_renseigner.v :ARG2 y)"
    mainly: en-fr
    cost: -0.5
    if_en: "(u1 / want.v|like.v|need.v :ARG2 x)"
    unless_en: "(x :ARG2 o1)"
  - en: "(x / lend.v :ARG3 r :ARG2 (y / hand.n :det indef :number sg))"
    fr: "(x / donner_un_coup_de_main.v :ARG2 r)"
    mainly: en-fr
    cost: -3
  - en: "(x / let.v :ARG2 (v / go.v :ARG1 y))"
    fr: "(x / laisser.v :ARG2 (v / partir.v :ARG1 y))"
    mainly: en-fr
    cost: -1
    unless_en:
      - "(v :ARG1-of (k / *.prep))"
      - "(v :ARG1-of (k / home.adv|there.adv|first.adv))"
      - "(v :ARG2 w)"
  - en: "(x / let.v :ARG2 (v / know.v :ARG1 y))"
    fr: "(x / prévenir.v :ARG2 y)"
    mainly: en-fr
    cost: -1
    unless_en: ["(v :ARG2 w)", "(v :ARG1-of (k / *.adv|*.prep|*.conj))"]
  - en: "(x / let_go.v)"
    fr: "(x / lâcher.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG2 o1)"
    unless_en: "(x :ARG2 (o1 :class human))"
  - en: "(x / let_go.v)"
    fr: "(x / lâcher.v)"
    mainly: en-fr
    cost: -1
    if_en: ["(x :ARG2 (o1 :class human))", "(x :mood imperative)"]
  - en: "(x / let_know.v)"
    fr: "(x / prévenir.v)"
    mainly: en-fr
    cost: -1
    if_en: "(x :ARG2 (o1 :class human|pronoun))"
    unless_en: "(x :ARG3 r1)"
  - en: "(x / let_know.v :ARG1-of (p / about.prep :ARG2 z))"
    fr: "(x / tenir_au_courant.v :ARG1-of (p / de.prep :ARG2 z))"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (o1 :class human|pronoun))"
    unless_en: "(x :ARG3 r1)"
  - en: "(x / lie_recline.v)"
    fr: "(x / mentir.v)"
    mainly: en-fr
    cost: -0.3
    if_en: ["(x :progressive +)", "(x :ARG1 (s1 :class human|pronoun))"]
    unless_en: ["(x :ARG1-of m1)", "(x :ARG2 o1)"]
  - en: "(x / like.v)"
    fr: "(x / vouloir.v)"
    mainly: en-fr
    cost: -1.5
    if_en:
      - "(y / everything.pron|anything.pron|whoever.pron|what.pron :rel x)"
      - "(x :ARG1 (s1 / you.pron))"
      - "(x :tense present)"
      - "(w / do.v|take.v|say.v|eat.v|choose.v|order.v|buy.v|call.v|think.v|invite.v|have.v|ask.v|\
        wear.v|write.v :ARG2 y)"
  - en: "(x / like.v)"
    fr: "(x / vouloir.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(y :rel x :quant (d / any.det))"
  - en: "(x / like.v :ARG1 s :ARG2 (y / it.pron))"
    fr: "(x / plaire.v :ARG1 (y / ce.pron) :ARG2 s)"
    mainly: en-fr
    cost: -2.2
    if_en: "(w / whether_or_not.conj :ARG2 x)"
  - en: "(x / like.v)"
    fr: "(x / aimer.v)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(x :tense conditional)", "(x :ARG2 (o1 :class human))"]
    unless_en: "(o1 :rel k)"
  - en: "(x / like.v :ARG2 (y / it.pron) :ARG1-of (p / when.conj :ARG2 (v :tense present)))"
    fr: "(x / aimer.v :ARG2 v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :tense present)"
  - en: "(x / like.v :ARG1-of (k / how.adv))"
    fr: "(x / trouver.v :ARG1-of (k / comment.adv))"
    mainly: en-fr
    cost: -1.5
    if_en: ["(x :mood question)", "(x :ARG1 (s1 / you.pron))", "(x :ARG2 o1)"]
    unless_en:
      - "(x :ARG2 (o1 / coffee.n|tea.n|egg.n|steak.n|meat.n))"
      - "(x :tense conditional)"
      - "(x :ARG2 (o1 / *.v))"
  - en: "(x / list.v :ARG2 y)"
    fr: "(x / figurer.v :ARG1 y :hint-voice active)"
    mainly: en-fr
    cost: -1.5
    if_en: ["(x :voice passive)", "(x :ARG1-of (p1 / in.prep|on.prep))"]
    unless_en: "(x :ARG1 s1)"
  - en: "(x / listen.v :ARG1-of (p / to.prep :ARG2 y))"
    fr: "(x / écouter.v :ARG2 y)"
    mainly: en-fr
    cost: -1
    unless_en: "(x :ARG2 o1)"
