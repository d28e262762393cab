# English verbs of speech, thought and dealings whose neighbours choose the translation.
format: 1

rules:
  - en: "(x / beckon.v :ARG1 s :ARG2 y :ARG1-of (p / to.conj :ARG2 (v :ARG1 s)))"
    fr: "(x / faire_signe.v :ARG1 s :ARG3 y :ARG2 (v :ARG1 y))"
    mainly: en-fr
    cost: -2
  - en: "(x / beckon.v)"
    fr: "(x / faire_signe_de.v)"
    mainly: en-fr
    cost: -1.5
    if_en: ["(x :ARG3 r1)", "(x :ARG2 (o1 / *.v|*.adj|*.prep))"]
  - en: "(x / beg.v)"
    fr: "(x / mendier.v)"
    mainly: en-fr
    cost: -2
    if_en: "(u1 / by.prep :ARG2 x)"
    unless_en: "(x :ARG2 o1)"
  - en: "(x / behave.v)"
    fr: "(x / sage.adj)"
    mainly: en-fr
    cost: -1
    if_en: ["(x :mood question)", "(x :tense past)", "(x :ARG1-of (m1 / today.adv|yesterday.adv))"]
    unless_en:
      - "(x :ARG1-of (m1 / like.prep|as_if.conj|how.adv))"
      - "(x :ARG1-of (p1 / like.prep|as.prep|in.prep|with.prep|toward.prep))"
  - en: "(x / believe.v :tense present :polarity - :ARG1 s :ARG2 c)"
    fr: "(x / arriver_à_faire.v :tense present :polarity - :ARG1 s :ARG2 (v / croire.v :ARG1 s \
      :ARG2 c))"
    mainly: en-fr
    cost: -1.5
    if_en: ["(x :ARG1 (s1 / i.pron))", "(c / happen.v :progressive +)"]
  - en: "(x / believe_in.v)"
    fr: "(x / croire_en.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (o1 / self.pron))"
  - en: "(x / believe_in.v)"
    fr: "(x / croire_à.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (y :number pl :det indef))"
  - en: "(x / blame.v :ARG2 (y / self.pron))"
    fr: "(x / culpabiliser.v)"
    mainly: en-fr
    cost: -2
    unless_en: "(x :ARG3 r1)"
  - en: "(x / blame_on.v :ARG2 y :ARG3 z)"
    fr: "(x / mettre.v :ARG2 y :ARG1-of (p / sur.prep :ARG2 (k / compte.n :det def :number sg \
      :ARG1-of (j / de.prep :ARG2 z))))"
    mainly: en-fr
    cost: -1.5
    unless_en: "(z :class human|pronoun)"
  - en: "(x / bother.v)"
    fr: "(x / se_déranger.v)"
    mainly: en-fr
    cost: -1.5
    if_en: ["(x :mood imperative)", "(x :polarity -)"]
    unless_en: "(x :ARG2 o1)"
  - en: "(x / bring.v)"
    fr: "(x / amener.v)"
    mainly: en-fr
    cost: -1
    if_en: "(x :ARG2 (o1 / someone.pron|anyone.pron|everyone.pron|nobody.pron))"
  - en: "(x / bring_in.v)"
    fr: "(x / rapporter.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG2 (o1 / money.n|dollar.n|euro.n|income.n|profit.n|revenue.n))"
  - en: "(x / buy.v :ARG3 r :ARG2 (y / time.n :number sg :quant (d / some.det)))"
    fr: "(x / faire_gagner_du_temps.v :ARG2 r)"
    mainly: en-fr
    cost: -3
  - en: "(x / buy.v :ARG2 (y / it.pron|that.pron))"
    fr: "(x / croire_à.v :ARG2 (y / ce.pron :hint-form weak))"
    mainly: en-fr
    cost: -1.5
    if_en: ["(x :polarity -)", "(x :progressive +)", "(x :ARG1 (s1 / i.pron))"]
  - en: "(x / call.v :ARG2 (y / house.n :number sg :poss z))"
    fr: "(x / appeler.v :ARG1-of (y / chez.prep :ARG2 z))"
    mainly: en-fr
    cost: -1.5
    unless_en: "(x :ARG3 r1)"
  - en: "(x / call.v :ARG1-of (p / at.prep :ARG2 (y / house.n :number sg :poss z)))"
    fr: "(x / passer.v :ARG1-of (p / chez.prep :ARG2 z))"
    mainly: en-fr
    cost: -2
    unless_en: "(x :ARG2 o1)"
  - en: "(x / call_for.v :ARG2 (y / help.n :det mass :number sg))"
    fr: "(x / appeler_à_l'aide.v)"
    mainly: en-fr
    cost: -4.5
    if_en: "(x :ARG1 (s1 :class human|pronoun))"
  - en: "(x / call_for.v :ARG2 (y / help.n :det mass :number sg))"
    fr: "(x / appeler_à_l'aide.v)"
    mainly: en-fr
    cost: -4.5
    if_en: "(x :ARG1 (s1 / someone.pron|anyone.pron|everyone.pron|nobody.pron))"
  - en: "(x / call_for.v :ARG2 (y / help.n :det mass :number sg))"
    fr: "(x / appeler_à_l'aide.v)"
    mainly: en-fr
    cost: -4.5
    if_en: ["(x :ARG1 (s1 / *.n))", "(x :ARG1 (s1 :class human))"]
  - en: "(x / call_on.v|call_on_someone.v)"
    fr: "(x / interroger.v)"
    mainly: en-fr
    cost: -2
    if_en: ["(x :voice passive)", "(x :ARG1-of (p1 / in.prep :ARG2 (z1 / class.n)))"]
  - en: "(x / can.v :polarity - :tense present :ARG2 (v / bother.v :ARG2 y :ARG1-of (p / to.conj \
      :ARG2 (w :ARG1 y))))"
    fr: "(x / avoir_envie.v :polarity - :tense present :ARG1 y :ARG2 (w :ARG1 y))"
    mainly: en-fr
    cost: -2.5
    if_en: "(v :voice passive)"
  - en: "(x / care.v)"
    fr: "(x / se_soucier_de_savoir.v)"
    mainly: en-fr
    cost: -1.5
    if_en: ["(x :ARG2 (o1 :mood question))", "(x :ARG1 (s1 / nobody.pron))"]
  - en: "(x / care.v :polarity -)"
    fr: "(x / se_ficher.v :ARG2 (z / ce.pron :hint-form weak))"
    mainly: en-fr
    cost: -1.5
    if_en:
      - "(x :ARG1-of (m1 / honestly.adv|really.adv|frankly.adv|just.adv))"
      - "(x :ARG1 (s1 / i.pron|we.pron|he.pron|she.pron|they.pron))"
    unless_en: "(x :ARG2 o1)"
  - en: "(x / care_about.v)"
    fr: "(x / se_soucier.v)"
    mainly: en-fr
    cost: -1.9
    if_en: ["(x :ARG2 (o1 / *.n))", "(o1 :det def)"]
  - en: "(x / charge.v)"
    fr: "(x / mettre.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1-of (p1 / to.prep :ARG2 (z1 / account.n|room.n|bill.n|card.n)))"
  - en: "(x / check.v)"
    fr: "(x / examiner.v)"
    mainly: en-fr
    cost: -1
    if_en: "(x :ARG2 (o1 :class human))"
  - en: "(x / check_on.v|check_on_something.v)"
    fr: "(x / prendre_des_nouvelles.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (o1 :class human))"
  - en: "(x / cheer.v)"
    fr: "(x / applaudir.v)"
    mainly: en-fr
    cost: -1
    unless_en: "(x :ARG2 o1)"
  - en: "(x / choose_between.v :ARG2 y)"
    fr: "(x / choisir.v :ARG1-of (p / entre.prep :ARG2 y))"
    mainly: en-fr
    cost: -1
  - en: "(x / clap.v|applaud.v :ARG1-of (p / for.prep :ARG2 y))"
    fr: "(x / applaudir.v :ARG2 y)"
    mainly: en-fr
    cost: -1.5
    if_en: "(y :class human)"
    unless_en: "(x :ARG2 o1)"
  - en: "(x / compromise.v)"
    fr: "(x / transiger.v)"
    mainly: en-fr
    cost: -1
    if_en: "(x :polarity -)"
    unless_en: "(x :ARG2 o1)"
  - en: "(x / confront.v :ARG1 s :ARG2 y)"
    fr: "(x / confronter.v :ARG2 y :ARG3 s)"
    mainly: en-fr
    cost: -1
    if_en: "(x :voice passive)"
  - en: "(x / consider.v :ARG2 y :ARG1-of (p / to.conj :ARG2 (v / be.v :ARG1 y :ARG2 z)))"
    fr: "(x / considérer.v :ARG2 y :ARG3 z)"
    mainly: en-fr
    cost: -2
    if_en: "(x :voice passive)"
  - en: "(x / consider.v :ARG2 (a :ARG1 (y / self.pron)))"
    fr: "(x / estimer.v :ARG2 (a :ARG1 (y / se.pron)))"
    mainly: en-fr
    cost: -2.5
    if_en: "(a / lucky.adj|fortunate.adj|happy.adj)"
  - en: "(x / count_on.v :ARG2 (y / it.pron))"
    fr: "(x / compter_dessus.v)"
    mainly: en-fr
    cost: -3
