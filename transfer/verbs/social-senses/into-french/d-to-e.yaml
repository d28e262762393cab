# English verbs of speech, thought and dealings whose neighbours choose the translation.
format: 1

rules:
  - en: "(x / decide_on.v)"
    fr: "(x / choisir.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG2 (o1 / name.n|date.n|place.n|topic.n|color.n|title.n|subject.n))"
  - en: "(x / dedicate.v)"
    fr: "(x / dédier.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG2 (o1 / book.n|song.n|poem.n|novel.n|victory.n|album.n|monument.n|film.n))"
  - en: "(x / deliver.v)"
    fr: "(x / prononcer.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG2 (o1 / speech.n|address.n|sermon.n|opening_address.n|verdict.n))"
  - en: "(x / deny.v)"
    fr: "(x / démentir.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG2 (o1 / rumor.n|report.n|story.n|allegation.n|news.n))"
  - en: "(x / depend_on.v|depend.v|depend_upon.v)"
    fr: "(x / compter_sur.v)"
    mainly: en-fr
    cost: -2
    if_en: ["(u1 / can.v :ARG2 x)", "(x :ARG2 (o1 :class human))"]
  - en: "(x / dirty.adj)"
    fr: "(x / noir.adj)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG1 (s1 / look.n))"
  - en: "(x / doubt.v :ARG2 (v :mood question))"
    fr: "(x / douter.v :ARG2 v)"
    mainly: en-fr
    cost: -1
    unless_en: "(v :ARG1-of (k / how.adv|why.adv|where.adv|when.adv))"
  - en: "(x / dream.v :tense past)"
    fr: "(x / imaginer.v :tense conditional :perfect +)"
    mainly: en-fr
    cost: -1.5
    if_en: ["(x :ARG2 (o1 :tense t1))", "(x :ARG1-of (m1 / never.adv))"]
    unless_en: "(x :perfect +)"
  - en: "(x / dream.v :tense past :ARG1 s :ARG2 (v :ARG1 s))"
    fr: "(x / penser.v :tense conditional :perfect + :ARG1 s :ARG2 (v :ARG1 s))"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG1-of (m1 / never.adv))"
    unless_en: ["(x :ARG2 (o1 :tense t1))", "(x :perfect +)"]
  - en: "(x / earn.v)"
    fr: "(x / mériter.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG2 (o1 / holiday.n|vacation.n|rest.n|break.n|day_off.n|reward.n))"
  - en: "(x / embarrass.v :ARG2 (y / self.pron))"
    fr: "(x / ridiculiser.v :ARG2 (y / se.pron))"
    mainly: en-fr
    cost: -1.5
  - en: "(x / enjoy.v)"
    fr: "(x / profiter.v)"
    mainly: en-fr
    cost: -1
    if_en:
      - "(x :ARG2 (o1 / moment.n|day.n|evening.n|time.n|summer.n|sunshine.n|weather.n))"
      - "(u1 / want.v|let.v|must.v|can.v|try.v :ARG2 x)"
  - en: "(x / enjoy.v :ARG1 s :ARG2 (y / it.pron))"
    fr: "(x / plaire.v :ARG1 (y / ce.pron) :ARG2 s)"
    mainly: en-fr
    cost: -2.5
    if_en: "(x :tense past)"
  - en: "(x / enjoy.v :ARG2 (y / it.pron))"
    fr: "(x / profiter.v :ARG2 (y / ce.pron :hint-form weak))"
    mainly: en-fr
    cost: -2.5
    if_en: "(u1 / want.v|must.v|try.v|let.v|can.v|have_to.v :ARG2 x)"
    unless_en: "(x :tense past)"
  - en: "(x / enjoy.v :ARG2 (y / it.pron))"
    fr: "(x / profiter.v :ARG2 (y / ce.pron :hint-form weak))"
    mainly: en-fr
    cost: -2.5
    if_en: "(x :mood imperative)"
  - en: "(x / exchange.v|change.v :ARG2 (y / seat.n|place.n :det indef :number pl))"
    fr: "(x / changer_de.v :ARG2 (y / place.n :det none :number sg))"
    mainly: en-fr
    cost: -1.5
  - en: "(x / expect.v)"
    fr: "(x / attendre.v)"
    mainly: en-fr
    cost: -1.5
    if_en: ["(x :progressive +)", "(x :ARG2 (o1 :class human))"]
  - en: "(x / expect.v)"
    fr: "(x / attendre.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG1-of (m1 / a_lot.adv|too_much.adv))"
    unless_en: "(x :ARG2 o1)"
  - en: "(x / expect.v)"
    fr: "(x / attendre.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG2 (o1 / too_much.det|much.det|more.det))"
  - en: "(x / expect.v :ARG1 s :ARG2 (v :ARG1 s))"
    fr: "(x / compter_faire.v :ARG1 s :ARG2 (v :ARG1 s))"
    mainly: en-fr
    cost: -0.8
    if_en: ["(x :tense present)", "(x :ARG1 (s1 :class human))"]
    unless_en: ["(x :polarity -)", "(x :mood question)", "(x :ARG2 (o1 :tense t1))"]
  - en: "(x / expect.v)"
    fr: "(x / penser.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(a :than x)"
    unless_en: "(x :ARG2 o1)"
  - en: "(x / expect.v :ARG2 (y / lot.n :det indef :number sg))"
    fr: "(x / attendre.v :ARG1-of (y / beaucoup.adv))"
    mainly: en-fr
    cost: -2
  - en: "(x / expect.v)"
    fr: "(x / vouloir.v)"
    mainly: en-fr
    cost: -1.5
    if_en:
      - "(x :mood question)"
      - "(x :ARG1-of (m1 / how.adv))"
      - "(x :ARG2 (o1 / *.v|*.adj|*.prep))"
    unless_en: "(x :ARG2 (o1 :tense t1))"
  - en: "(x / expect.v)"
    fr: "(x / vouloir.v)"
    mainly: en-fr
    cost: -1.5
    if_en:
      - "(x :mood question)"
      - "(x :ARG2 (o1 / *.v|*.adj|*.prep))"
      - "(o1 :ARG1-of (k / how.adv))"
    unless_en: "(x :ARG2 (o1 :tense t1))"
  - en: "(x / expect.v :ARG2 y :ARG1-of (p / to.conj :ARG2 (v :ARG1 y)))"
    fr: "(x / censé.adj :ARG1 y :ARG2 (v :ARG1 y) :hint-voice active)"
    mainly: en-fr
    cost: -2
    if_en: "(x :voice passive)"
    unless_en: "(x :ARG1 s1)"
  - en: "(x / expect.v)"
    fr: "(x / penser.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG2 (o1 / so.pron))"
  - en: "(x / expel.v)"
    fr: "(x / renvoyer.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG3 (r1 / school.n|high_school.n|college.n|university.n|class.n))"
  - en: "(x / expel.v)"
    fr: "(x / renvoyer.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG1-of (p1 / from.prep :ARG2 (z1 / school.n|high_school.n|college.n|university.n|\
      class.n)))"
