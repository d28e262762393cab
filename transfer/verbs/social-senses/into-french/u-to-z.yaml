# English verbs of speech, thought and dealings whose neighbours choose the translation.
format: 1

rules:
  - en: "(x / understand.v :ARG2 (v / feel.v :mood question :ARG1-of (k / how.adv) :tense t :ARG1 \
      s))"
    fr: "(x / comprendre.v :ARG2 (k / quoi.pron :rel (v / ressentir.v :tense t :ARG1 s :ARG2 k)))"
    mainly: en-fr
    cost: -1.5
  - en: "(x / urge.v :ARG2 (y / caution.n|calm.n|patience.n|restraint.n :det mass))"
    fr: "(x / recommander.v :ARG2 (y / prudence.n :det def))"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG2 (o1 / caution.n))"
  - en: "(x / visit.v)"
    fr: "(x / venir.v)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :tense future)"
    unless_en: "(x :ARG2 o1)"
  - en: "(x / visit.v :ARG2 y)"
    fr: "(x / aller.v :ARG1-of (p / chez.prep :ARG2 y))"
    mainly: en-fr
    cost: -5
    if_en: "(x :ARG2 (o1 / dentist.n|doctor.n|hairdresser.n|barber.n))"
  - en: "(x / want.v :ARG2 (y :rel (v :ARG2 y)))"
    fr: "(x / vouloir.v :ARG2 (v :ARG2 y))"
    mainly: en-fr
    cost: -1.5
    if_en:
      - "(v :voice passive)"
      - "(v / do.v|finish.v|fix.v|repair.v|clean.v|deliver.v|paint.v|wash.v|remove.v|complete.v|\
        translate.v|solve.v)"
    unless_en: "(v :tense t)"
  - en: "(x / want.v :ARG2 y :ARG1-of (p / out_of.prep :ARG2 (z / here.adv)))"
    fr: "(x / vouloir.v :ARG2 (v / sortir.v :ARG1 y :ARG1-of (p / de.prep :ARG2 (z / ici.adv))))"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (o1 :class human|pronoun))"
  - en: "(x / waste.v :ARG2 (y / time.n :poss z))"
    fr: "(x / faire_perdre.v :ARG3 z :ARG2 (y / temps.n :det mass))"
    mainly: en-fr
    cost: -2.5
    if_en: ["(x :ARG1 (s1 / you.pron|he.pron|she.pron|they.pron))", "(z / i.pron|we.pron)"]
  - en: "(x / waste.v :ARG2 (y / time.n :poss z))"
    fr: "(x / faire_perdre.v :ARG3 z :ARG2 (y / temps.n :det mass))"
    mainly: en-fr
    cost: -2.5
    if_en: ["(x :ARG1 (s1 / i.pron|we.pron))", "(z / you.pron)"]
  - en: "(x / watch.v)"
    fr: "(x / surveiller.v)"
    mainly: en-fr
    cost: -1.5
    if_en: ["(x :ARG1 (s1 / police.n|government.n|guard.n|spy.n))", "(x :ARG2 (o1 :class human))"]
  - en: "(x / watch.v)"
    fr: "(x / faire_attention.v)"
    mainly: en-fr
    cost: -1.5
    if_en:
      - "(x :mood imperative)"
      - "(x :ARG2 (y / what.pron :rel (v / do.v|say.v :ARG1 (k / you.pron))))"
  - en: "(x / watch.v)"
    fr: "(x / surveiller.v)"
    mainly: en-fr
    cost: -1
    if_en: ["(x :progressive +)", "(x :ARG2 (o1 :class human))"]
    unless_en: ["(x :ARG1 (s1 :class human))", "(x :ARG1 (s1 / *.n))", "(x :ARG1 (s1 / *.pron))"]
  - en: "(x / watch.v :ARG2 (y / self.pron))"
    fr: "(x / faire_attention.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :mood imperative)"
  - en: "(x / welcome.v :ARG2 y)"
    fr: "(x / bienvenu.adj :ARG1 y)"
    mainly: en-fr
    cost: -1
    if_en: ["(x :voice passive)", "(x :tense future)"]
    unless_en: ["(x :ARG1 s1)", "(x :ARG1-of (m1 / warmly.adv))"]
  - en: "(x / whisper.v :ARG1-of (p / into.prep|in.prep :ARG2 (y / ear.n :number sg :poss z)))"
    fr: "(x / chuchoter.v :ARG3 z :ARG1-of (p / à.prep :ARG2 (y / oreille.n :number sg :det def)))"
    mainly: en-fr
    cost: -2
    if_en: ["(x :ARG2 o1)", "(z / i.pron|you.pron|he.pron|she.pron|we.pron|they.pron)"]
  - en: "(x / win.v :ARG2 (y / lottery.n :det indef :number sg))"
    fr: "(x / gagner_à_la_loterie.v)"
    mainly: en-fr
    cost: -2
  - en: "(x / wish.v :tense past :ARG1 s :ARG2 (c / can.v :tense past :ARG2 (v :ARG1 (k / he.pron|\
      she.pron|i.pron|they.pron|we.pron))))"
    fr: "(x / aimer.v :tense conditional :perfect + :ARG1 s :ARG2 (c / pouvoir.v :ARG2 (v :ARG1 \
      s)))"
    mainly: en-fr
    cost: -2.5
  - en: "(x / wish.v :tense past :ARG2 (c :tense past))"
    fr: "(x / aimer.v :tense conditional :perfect + :ARG2 c)"
    mainly: en-fr
    cost: -1.5
    unless_en: "(c :perfect +)"
  - en: "(x / wish.v :tense past :ARG1 s :ARG2 (c :tense past :ARG1 (k / he.pron|she.pron|i.pron|\
      they.pron|we.pron)))"
    fr: "(x / aimer.v :tense conditional :perfect + :ARG1 s :ARG2 (c :ARG1 s))"
    mainly: en-fr
    cost: -2.5
    if_en: ["(s / he.pron)", "(k / he.pron)"]
    unless_en: "(c :perfect +)"
  - en: "(x / wish.v :tense past :ARG1 s :ARG2 (c :tense past :ARG1 (k / she.pron)))"
    fr: "(x / aimer.v :tense conditional :perfect + :ARG1 s :ARG2 (c :ARG1 s))"
    mainly: en-fr
    cost: -2.5
    if_en: "(s / she.pron)"
    unless_en: "(c :perfect +)"
  - en: "(x / wish.v :tense past :ARG1 s :ARG2 (c :tense past :ARG1 (k / i.pron)))"
    fr: "(x / aimer.v :tense conditional :perfect + :ARG1 s :ARG2 (c :ARG1 s))"
    mainly: en-fr
    cost: -2.5
    if_en: "(s / i.pron)"
    unless_en: "(c :perfect +)"
  - en: "(x / work.v)"
    fr: "(x / travailler.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (s1 / crew.n|staff.n|team.n|company.n|police.n|family.n|government.n|\
      committee.n|class.n))"
  - en: "(x / work.v)"
    fr: "(x / agir.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (s1 / medicine.n|drug.n|pill.n|poison.n|aspirin.n|medication.n))"
    unless_en: "(x :ARG2 o1)"
  - en: "(x / work.v :ARG2 (y / it.pron|this.pron|that.pron))"
    fr: "(x / travailler_à.v :ARG2 (y / ce.pron :hint-form weak))"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG1 (s1 :class human))"
  - en: "(x / worried.adj)"
    fr: "(x / craindre.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG2 (o1 :tense t1))"
  - en: "(x / write.v)"
    fr: "(x / écrire_à.v)"
    mainly: en-fr
    cost: -1
    if_en: "(x :ARG2 (o1 :class human))"
    unless_en: "(x :ARG3 r1)"
