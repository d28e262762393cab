# English verbs of speech, thought and dealings whose neighbours choose the translation.
format: 1

rules:
  - en: "(x / pardon.v)"
    fr: "(x / pardonner_chose.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG2 (o1 / *.n))"
    unless_en: ["(x :ARG2 (o1 :class human))", "(x :ARG3 r1)"]
  - en: "(x / pay.v :ARG2 (y / attention.n :number sg :quant (d / no.det|any.det)) :ARG3 z)"
    fr: "(x / prêter_attention.v :ARG2 z)"
    mainly: en-fr
    cost: -3
    if_en: "(x :polarity -)"
  - en: "(x / pay.v :ARG2 (y / attention.n :number sg :quant (d / no.det|any.det)))"
    fr: "(x / faire_attention.v)"
    mainly: en-fr
    cost: -3
    if_en: "(x :polarity -)"
    unless_en: "(x :ARG3 r1)"
  - en: "(x / pay.v :ARG3 y :ARG2 (z / cash.n :det mass))"
    fr: "(x / payer.v :ARG2 y :ARG1-of (p / en.prep :ARG2 (z / liquide.n :det none)))"
    mainly: en-fr
    cost: -2
  - en: "(x / pay.v :ARG3 r :ARG2 (y / visit.n :det indef :number sg))"
    fr: "(x / rendre_visite.v :ARG2 r)"
    mainly: en-fr
    cost: -2.5
  - en: "(x / pay_for.v :ARG2 (y / this.pron|that.pron))"
    fr: "(x / payer.v :ARG1-of (p / pour.prep :ARG2 (y / ce.pron)))"
    mainly: en-fr
    cost: -1.5
    if_en: ["(x :tense future)", "(x :ARG1 (s1 / you.pron|he.pron|she.pron|they.pron))"]
  - en: "(x / pay_off.v)"
    fr: "(x / rembourser.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG2 (o1 / loan.n|debt.n|mortgage.n|bill.n))"
  - en: "(x / plead_with.v :ARG1 s :ARG2 y :ARG1-of (p / to.conj :ARG2 (v :ARG1 s)))"
    fr: "(x / supplier.v :ARG1 s :ARG3 y :ARG2 (v :ARG1 y))"
    mainly: en-fr
    cost: -2
  - en: "(x / present.v :ARG2 y :ARG1-of (p / with.prep :ARG2 z))"
    fr: "(x / offrir.v :ARG3 y :ARG2 z)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (o1 :class human|pronoun))"
  - en: "(x / present.v)"
    fr: "(x / offrir.v)"
    mainly: en-fr
    cost: -1.5
    if_en:
      - "(x :ARG3 r1)"
      - "(x :ARG2 (o1 / watch.n|gift.n|bouquet.n|flower.n|medal.n|award.n|prize.n|doll.n|trophy.n|\
        book.n|camera.n|ring.n))"
  - en: "(x / present.v :ARG2 y :ARG1-of (p / with.prep :ARG2 z))"
    fr: "(x / remettre.v :ARG3 y :ARG2 z)"
    mainly: en-fr
    cost: -2.5
    if_en:
      - "(x :ARG2 (o1 :class human|pronoun))"
      - "(z / trophy.n|award.n|prize.n|medal.n|diploma.n|certificate.n)"
  - en: "(x / print.v)"
    fr: "(x / publier.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG1 (s1 / paper.n|newspaper.n|magazine.n))"
  - en: "(x / promise.v :ARG2 y)"
    fr: "(x / promettre.v :ARG2 (z / ce.pron :hint-form weak) :ARG3 y)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :ARG2 (o1 / i.pron|you.pron|he.pron|she.pron|we.pron|they.pron))"
    unless_en: ["(x :ARG3 r1)", "(x :ARG1-of (p1 / to.conj))"]
  - en: "(x / promise.v :ARG3 r :ARG2 v)"
    fr: "(x / promettre.v :ARG3 r :ARG2 v)"
    mainly: en-fr
    cost: -0.1
    if_en: "(x :ARG2 (o1 / *.v|*.adj|*.prep))"
    unless_en: "(x :ARG2 (o1 :tense t1))"
  - en: "(x / prove.v)"
    fr: "(x / confirmer.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG2 (o1 / rule.n))"
  - en: "(x / read.v :ARG1-of (p / about.prep :ARG2 y))"
    fr: "(x / lire.v :ARG2 y)"
    mainly: en-fr
    cost: -3
    if_en: "(y / it.pron|this.pron|that.pron)"
    unless_en: "(x :ARG2 o1)"
  - en: "(x / realize.v)"
    fr: "(x / se_rendre_compte.v)"
    mainly: en-fr
    cost: -2
    if_en: ["(x :ARG2 (o1 :mood question))", "(x :ARG1-of (m1 / never.adv))"]
  - en: "(x / refer.v :ARG2 y :ARG1-of (p / as.prep :ARG2 z))"
    fr: "(x / appeler.v :ARG2 y :ARG3 z)"
    mainly: en-fr
    cost: -2
  - en: "(x / relax.v)"
    fr: "(x / se_détendre.v)"
    mainly: en-fr
    cost: -0.5
    unless_en: "(x :ARG2 o1)"
  - en: "(x / remember.v)"
    fr: "(x / se_rappeler.v)"
    mainly: en-fr
    cost: -1
    if_en: "(x :ARG2 (o1 / everything.pron))"
  - en: "(x / remember.v :tense present :ARG1 s)"
    fr: "(x / dans.prep :ARG2 (z / souvenir.n :number sg :poss s))"
    mainly: en-fr
    cost: -2
    if_en: ["(a :than x)", "(a :degree comparative)"]
    unless_en: "(x :ARG2 o1)"
  - en: "(x / require.v)"
    fr: "(x / avoir_besoin.v)"
    mainly: en-fr
    cost: -1.5
    if_en:
      - "(x :ARG2 (o1 / *.n))"
      - "(x :ARG1 (s1 / country.n|plant.n|child.n|baby.n|patient.n|company.n|animal.n|i.pron|\
        you.pron|he.pron|she.pron|we.pron|they.pron))"
  - en: "(x / respond.v)"
    fr: "(x / réagir.v)"
    mainly: en-fr
    cost: -1
    if_en: "(x :ARG1-of (m1 / well.adv|badly.adv|quickly.adv|poorly.adv|positively.adv|\
      negatively.adv))"
  - en: "(x / ring.v :ARG2 (y / bell.n :det def :number sg))"
    fr: "(x / sonner.v)"
    mainly: en-fr
    cost: -2
    unless_en: "(x :ARG1-of m1)"
  - en: "(x / rob.v :ARG3 y :ARG2 z)"
    fr: "(x / se_faire_voler.v :ARG1 y :ARG2 z :hint-voice active)"
    mainly: en-fr
    cost: -2
    if_en: "(x :voice passive)"
    unless_en: "(x :ARG1 s1)"
  - en: "(x / run.v)"
    fr: "(x / tourner.v)"
    mainly: en-fr
    cost: -1.5
    if_en:
      - "(x :ARG1 (s1 / meter.n|engine.n|motor.n))"
      - "(u1 / keep_something_doing.v|leave.v|let.v :ARG2 x)"
