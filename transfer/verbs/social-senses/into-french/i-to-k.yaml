# English verbs of speech, thought and dealings whose neighbours choose the translation.
format: 1

rules:
  - en: "(x / inspire.v)"
    fr: "(x / inciter.v)"
    mainly: en-fr
    cost: -1.5
    if_en: ["(x :ARG3 r1)", "(x :ARG2 (o1 / *.v|*.adj|*.prep))"]
  - en: "(x / interfere.v)"
    fr: "(x / s'en_mêler.v)"
    mainly: en-fr
    cost: -1.5
    unless_en:
      - "(x :ARG1-of (p1 / with.prep|in.prep))"
      - "(x :ARG2 o1)"
      - "(x :ARG1 (s1 / *.n))"
      - "(x :ARG1 (s1 / it.pron|this.pron|that.pron))"
  - en: "(x / interfere.v)"
    fr: "(x / se_mêler.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG2 (o1 / affair.n|business.n|life.n|matter.n|private_life.n))"
  - en: "(x / interrupt.v)"
    fr: "(x / déranger.v)"
    mainly: en-fr
    cost: -1
    if_en: ["(x :progressive +)", "(x :polarity -)"]
    unless_en: "(x :ARG2 o1)"
  - en: "(x / introduce.v)"
    fr: "(x / lancer.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (o1 / product.n|model.n|service.n))"
    unless_en: "(x :ARG3 r1)"
  - en: "(x / involve.v)"
    fr: "(x / concerner.v)"
    mainly: en-fr
    cost: -1.5
    if_en: ["(x :ARG1 (s1 / it.pron|this.pron|that.pron))", "(x :ARG2 (o1 :class human))"]
  - en: "(x / join.v)"
    fr: "(x / se_joindre.v)"
    mainly: en-fr
    cost: -2
    if_en:
      - "(x :ARG2 (o1 / i.pron|you.pron|he.pron|she.pron|we.pron|they.pron))"
      - "(u1 / can.v|may.v|want.v|like.v|let.v|if.conj|care_to.v :ARG2 x)"
  - en: "(x / judge.v)"
    fr: "(x / évaluer.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG2 (o1 / distance.n|speed.n|size.n|depth.n|weight.n))"
  - en: "(x / keep.v)"
    fr: "(x / avoir.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG2 (o1 / cat.n|dog.n|pet.n|bird.n|rabbit.n|horse.n))"
    unless_en: ["(x :ARG1-of m1)", "(u1 :ARG2 x)", "(x :mood imperative)", "(x :ARG3 r1)"]
  - en: "(x / keep.v)"
    fr: "(x / élever.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG2 (o1 / bee.n|chicken.n|hen.n|sheep.n|pig.n|cow.n|goat.n))"
    unless_en: "(x :ARG1-of m1)"
  - en: "(x / keep.v :ARG2 y :ARG1-of (p / participial.prep :ARG2 (v / wait.v :ARG1 y)))"
    fr: "(x / faire_attendre.v :ARG1 (a / on.pron) :ARG2 y)"
    mainly: en-fr
    cost: -2
    if_en: "(x :voice passive)"
    unless_en: "(x :ARG1 s1)"
  - en: "(x / keep.v :ARG2 y :ARG1-of (p / participial.prep :ARG2 (v / wait.v :ARG1 y)))"
    fr: "(x / attendre.v :ARG1 y :hint-voice active)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :voice passive)"
    unless_en: "(x :ARG1 s1)"
  - en: "(x / keep.v)"
    fr: "(x / retenir.v)"
    mainly: en-fr
    cost: -1.5
    if_en: ["(x :ARG2 (o1 :class human))", "(x :ARG1 (s1 / what.pron))"]
    unless_en: "(x :ARG1-of m1)"
  - en: "(x / keep.v)"
    fr: "(x / retenir.v)"
    mainly: en-fr
    cost: -1.5
    if_en: ["(x :ARG2 (o1 / you.pron))", "(x :ARG1 (s1 / i.pron|we.pron))", "(x :polarity -)"]
    unless_en: ["(x :ARG3 r1)", "(x :ARG1-of (p1 / *.prep))"]
  - en: "(x / keep_away_from.v)"
    fr: "(x / tenir_à_l'écart.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :voice passive)"
  - en: "(x / keep_off.v :ARG2 (y / grass.n|lawn.n))"
    fr: "(x / marcher.v :polarity - :ARG1-of (p / sur.prep :ARG2 (y / pelouse.n)))"
    mainly: en-fr
    cost: -3
    unless_en: "(x :polarity -)"
  - en: "(x / know.v)"
    fr: "(x / connaître.v)"
    mainly: en-fr
    cost: -1
    if_en: "(x :ARG2 (o1 / they.pron))"
  - en: "(x / know.v)"
    fr: "(x / connaître.v)"
    mainly: en-fr
    cost: -1
    if_en: "(x :ARG2 (y :of (z / they.pron|we.pron|you.pron)))"
  - en: "(x / know.v)"
    fr: "(x / connaître.v)"
    mainly: en-fr
    cost: -1
    if_en: "(x :ARG2 (y :of (z / *.n)))"
  - en: "(x / know.v :ARG1-of (p / about.prep :ARG2 (y / it.pron|this.pron|that.pron)))"
    fr: "(x / être_au_courant.v)"
    mainly: en-fr
    cost: -3.3
    unless_en: ["(x :ARG2 o1)", "(x :ARG1-of (m1 / a_lot.adv|a_little.adv|enough.adv))"]
  - en: "(x / know.v)"
    fr: "(x / savoir.v)"
    mainly: en-fr
    cost: -2
    if_en: ["(n / thing.n :rel k)", "(x :ARG2 (o1 / thing.n))", "(x :ARG1-of (p1 / about.prep))"]
  - en: "(x / know.v)"
    fr: "(x / savoir.v :ARG2 (z / ce.pron :hint-form weak))"
    mainly: en-fr
    cost: -0.6
    if_en: "(x :tense future)"
    unless_en: ["(x :ARG2 o1)", "(k :op2 x)", "(n1 :rel x)"]
  - en: "(x / know.v)"
    fr: "(x / savoir.v :ARG2 (z / ce.pron :hint-form weak))"
    mainly: en-fr
    cost: -0.6
    if_en: "(u1 / without.prep|without_clause.conj :ARG2 x)"
    unless_en: "(x :ARG2 o1)"
  - en: "(x / know.v)"
    fr: "(x / reconnaître.v)"
    mainly: en-fr
    cost: -2
    if_en:
      - "(x :ARG2 (o1 :class human|pronoun))"
      - "(x :ARG1-of (m1 / at_once.adv|immediately.adv|right_away.adv))"
      - "(x :tense past)"
  - en: "(x / know.v :ARG2 y :ARG1-of (p / from.prep :ARG2 z))"
    fr: "(x / distinguer.v :ARG2 y :ARG3 z)"
    mainly: en-fr
    cost: -2
    if_en: ["(y :det indef)", "(z :det indef)"]
  - en: "(x / know.v)"
    fr: "(x / connaître.v)"
    mainly: en-fr
    cost: -1
    if_en: "(x :ARG2 o1)"
    unless_en:
      - "(x :ARG2 (o1 / *.v|*.adj|*.prep))"
      - "(x :ARG2 (o1 :tense t1))"
      - "(x :ARG2 (o1 :mood question))"
      - "(x :ARG2 (o1 / *.pron|*.det|*.adv|*.conj|*.n|*.num|*.intj))"
  - en: "(x / know.v)"
    fr: "(x / connaître.v)"
    mainly: en-fr
    cost: -1
    if_en: "(x :ARG2 (y / and.conj|or.conj :op1 (z :class human|place)))"
  - en: "(x / know.v)"
    fr: "(x / savoir.v)"
    mainly: en-fr
    cost: -1.5
    if_en: ["(x :ARG2 (o1 / thing.n))", "(o1 :det indef)"]
  - en: "(x / know.v)"
    fr: "(x / connaître.v)"
    mainly: en-fr
    cost: -1.5
    if_en: ["(x :ARG2 (o1 / it.pron))", "(u1 / as.conj :ARG2 x)"]
  - en: "(x / know.v :ARG1-of (p / about.prep :ARG2 (y / that.pron)))"
    fr: "(x / sûr.adj :ARG2 (y / ce.pron :hint-form weak))"
    mainly: en-fr
    cost: -4.5
    if_en: ["(x :polarity -)", "(x :tense present)", "(x :ARG1 (s1 / i.pron))"]
    unless_en: "(x :ARG2 o1)"
  - en: "(x / know.v)"
    fr: "(x / connaître.v)"
    mainly: en-fr
    cost: -1
    if_en: "(x :ARG2 (o1 / self.pron))"
  - en: "(x / know.v :ARG2 (y / all.det|everything.pron) :ARG1-of (p / about.prep :ARG2 (z / \
      it.pron|this.pron|that.pron)))"
    fr: "(x / être_au_courant.v :ARG2 (y / tout.pron))"
    mainly: en-fr
    cost: -3.5
  - en: "(x / know.v :ARG2 (v / feel.v :mood question :ARG1-of (k / how.adv) :tense t :ARG1 s))"
    fr: "(x / savoir.v :ARG2 (k / quoi.pron :rel (v / ressentir.v :tense t :ARG1 s :ARG2 k)))"
    mainly: en-fr
    cost: -1.5
  - en: "(x / know_about.v :ARG2 (y / it.pron|this.pron|that.pron))"
    fr: "(x / être_au_courant.v)"
    mainly: en-fr
    cost: -1.8
    unless_en: "(x :ARG1-of (m1 / a_lot.adv|a_little.adv|enough.adv))"
  - en: "(x / know_about.v :ARG2 y)"
    fr: "(x / savoir.v :ARG1-of (p / pour.prep :ARG2 y))"
    mainly: en-fr
    cost: -2
    if_en:
      - "(x :polarity -)"
      - "(x :ARG1 (s1 / i.pron))"
      - "(x :ARG2 (o1 / you.pron))"
      - "(c / but.conj :op1 x)"
