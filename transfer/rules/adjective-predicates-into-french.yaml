# Adjectives whose subject or complement chooses their translation, into French.
format: 1

rules:
  - {en: "(x / be.v :ARG2 (y / enough.det))", fr: "(x / suffire.v)", mainly: en-fr, cost: -3,
     unless_en: "(y :of z)"}
  - {en: "(x / great.adj)", fr: "(x / formidable.adj)", mainly: en-fr, cost: -2.5,
     if_en: ["(x :tense t)", "(x :ARG1 (k :class human))"]}
  - {en: "(x / great.adj)", fr: "(x / formidable.adj)", mainly: en-fr, cost: -2.5,
     if_en: ["(x :tense t)", "(x :ARG1 (k / you.pron|they.pron|we.pron))"]}
  - {en: "(x / great.adj)", fr: "(x / très_bien.adj)", mainly: en-fr, cost: -2.5,
     if_en: "(v / feel.v :ARG2 x)"}
  - {en: "(x / great.adj)", fr: "(x / excellent.adj)", mainly: en-fr, cost: -2.5,
     if_en: "(x :ARG1 (k / way.n))",
     unless_en: "(x :tense t)"}
  - {en: "(x / wrong.adj)", fr: "(x / mal.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 (k / what.pron :rel (d / do.v)))"}
  - {en: "(x / wrong.adj|bad.adj)", fr: "(x / mal.adj)", mainly: en-fr, cost: -2,
     if_en: "(v / do.v :ARG2 (k / something.pron|anything.pron|nothing.pron :ARG1-of x))"}
  - {en: "(x / wrong.adj)", fr: "(x / mauvais.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 (k / way.n|method.n|approach.n|attitude.n))"}
  - {en: "(x / specific.adj)", fr: "(x / précis.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 (k / i.pron|you.pron|he.pron|she.pron|question.n|date.n|example.n|plan.n))"}
  - {en: "(x / decisive.adj)", fr: "(x / décidé.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 (k :class human))"}
  - {en: "(x / unhappy.adj)", fr: "(x / malheureux.adj)", mainly: en-fr, cost: -2,
     unless_en: ["(x :ARG2 y)", "(x :ARG1-of (p / with.prep|about.prep))"]}
  - {en: "(x / heavy.adj)", fr: "(x / corpulent.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 (k / woman.n|man.n))",
     unless_en: "(x :tense t)"}
  - {en: "(x / incorrect.adj)", fr: "(x / avoir_tort.v)", mainly: en-fr, cost: -2,
     if_en: ["(x :tense t)", "(x :ARG1 (k :class human))"]}
  - {en: "(x / incorrect.adj)", fr: "(x / avoir_tort.v)", mainly: en-fr, cost: -2,
     if_en: ["(x :tense t)", "(x :ARG1 (k / you.pron|they.pron|we.pron))"]}
  - {en: "(x / dedicated.adj)", fr: "(x / dévoué.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 (k :class human))"}
  - {en: "(x / dedicated.adj)", fr: "(x / dévoué.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 (k / you.pron|they.pron|we.pron))"}
  - {en: "(x / assertive.adj)", fr: "(x / sûr_de_soi.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 (k :class human))"}
  - {en: "(x / assertive.adj)", fr: "(x / sûr_de_soi.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 (k / you.pron|they.pron|we.pron))"}
  - {en: "(x / freezing.adj)", fr: "(x / gelé.adj)", mainly: en-fr, cost: -2,
     if_en: ["(x :ARG1 (k :class human))", "(x :tense t)"]}
  - {en: "(x / freezing.adj)", fr: "(x / gelé.adj)", mainly: en-fr, cost: -2,
     if_en: ["(x :ARG1 (k / you.pron|they.pron|we.pron))", "(x :tense t)"]}
  - {en: "(x / greedy.adj)", fr: "(x / gourmand.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :mood imperative)"}
  - {en: "(x / dizzy.adj)", fr: "(x / avoir_des_vertiges.v)", mainly: en-fr, cost: -2.5,
     if_en: "(x :tense t)",
     unless_en: "(x :ARG1-of m)"}
  - en: "(x / missing.adj :tense present)"
    fr: "(x / disparaître.v :tense past)"
    mainly: en-fr
    cost: -2.5
    if_en: "(x :ARG1 (k :poss p))"
    unless_en: ["(x :ARG1-of m)", "(x :polarity -)"]
  - {en: "(x / missing.adj)", fr: "(x / porté_disparu.adj)", mainly: en-fr, cost: -2.5,
     if_en: ["(x :tense t)", "(x :ARG1 (k :class human))"]}
  - {en: "(x / missing.adj)", fr: "(x / porté_disparu.adj)", mainly: fr-en, cost: -2}
  - {en: "(x / ignorant.adj :ARG2 y)", fr: "(x / ignorer.v :ARG2 y)", mainly: en-fr, cost: -2.5,
     if_en: "(x :tense t)",
     unless_en: "(x :ARG1-of m)"}
  - en: "(x / abundant.adj :ARG1-of (p / in.prep :ARG2 (y :det mass|indef)))"
    fr: "(x / riche.adj :ARG1-of (p / en.prep :ARG2 (y :det none)))"
    mainly: en-fr
    cost: -2.5
  - en: "(x / welcome.adj :ARG1 s :ARG1-of (p / to.conj :ARG2 v))"
    fr: "(x / libre.adj :ARG1 s :ARG2 v)"
    mainly: en-fr
    cost: -2.5
  - en: "(x / guilty.adj :ARG2 v)"
    fr: "(x / coupable.adj :ARG2 (v :perfect +))"
    mainly: en-fr
    cost: -2.5
    if_en: "(v / *.v)"
    unless_en: "(v :perfect +)"
  - {en: "(x / mad.adj :ARG2 y)", fr: "(x / fou.adj :ARG2 y)", mainly: en-fr, cost: -2.5,
     if_en: "(y / music.n|sport.n|soccer.n|football.n|jazz.n|car.n|dancing.n|movie.n)"}
  - en: "(x / sure.adj :polarity - :ARG2 v)"
    fr: "(x / savoir.v :polarity - :ARG2 v)"
    mainly: en-fr
    cost: -2.5
    if_en: "(v :mood question)"
    unless_en: "(x :ARG1-of (m / really.adv|so.adv|quite.adv|very.adv|too.adv|exactly.adv))"
  - {en: "(x / connected.adj)", fr: "(x / lié.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1-of (p / with.prep))"}
  - {en: "(x / with.prep)", fr: "(x / de.prep)", mainly: en-fr, cost: -2,
     if_en: "(v / pale.adj|drenched.adj|wet.adj|red.adj|white.adj|dizzy.adj|green.adj :ARG1-of x)"}
  - {en: "(x / safe.adj)", fr: "(x / sûr.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 (k / power.n|energy.n|car.n|plane.n|method.n|investment.n|toy.n))"}
  - {en: "(x / safe.adj)", fr: "(x / sans_danger.adj)", mainly: en-fr, cost: -7,
     if_en: "(x :ARG1 (v / drink.v|eat.v|use.v|touch.v))"}
  - {en: "(x / away.adv)", fr: "(x / absent.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 (k / family.n|parent.n))"}
  - {en: "(x / nice.adj)", fr: "(x / gentil.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 (k / it.pron) :tense conditional :ARG1-of (c / if.conj :ARG2 (v :ARG1 (u / \
       you.pron))))"}
  - {en: "(x / accurate.adj)", fr: "(x / à_l'heure.adv)", mainly: en-fr, cost: -2,
     if_en: ["(x :ARG1 (k / watch.n|clock.n))", "(x :tense t)"]}
  - {en: "(x / slow.adj)", fr: "(x / retarder.v)", mainly: en-fr, cost: -2.5,
     if_en: ["(x :ARG1 (k / watch.n|clock.n))", "(x :tense t)"],
     unless_en: "(x :measure m)"}
  - en: "(v :ARG1-of (r / late.adv) :ARG1-of (t / time.prep :ARG2 y))"
    fr: "(v :ARG1-of (t / avec.prep :ARG2 (y :compound (r / retard.n :number sg))))"
    mainly: en-fr
    cost: -3.5
    if_en: "(y / minute.n|hour.n)"
    unless_en: "(r :degree d)"
  - en: "(v :ARG1-of (r / early.adv) :ARG1-of (t / time.prep :ARG2 y))"
    fr: "(v :ARG1-of (t / avec.prep :ARG2 (y :compound (r / avance.n :number sg))))"
    mainly: en-fr
    cost: -3.5
    if_en: "(y / minute.n|hour.n)"
    unless_en: "(r :degree d)"
  - en: "(x / be.v :ARG1 s :ARG2 (y / way.n :number sg :quant (q / this.det)))"
    fr: "(x / comme.prep :ARG1 s :ARG2 (y / ce.pron))"
    mainly: en-fr
    cost: -3
    if_en: ["(s / it.pron|thing.n)", "(x :ARG1-of (m / always.adv))"]
  - en: "(x / be.v :ARG1 s :ARG2 (y / way.n :number sg :quant (q / this.det|that.det)))"
    fr: "(x / comme.prep :ARG1 s :ARG2 (y / ce.pron))"
    mainly: en-fr
    cost: -3
    if_en: "(m :ARG2 x)"
    unless_en: ["(x :tense t)", "(y :ARG1-of k)"]
  - en: "(x / fluent.adj)"
    fr: "(x / parler.v :ARG1-of (m / couramment.adv))"
    mainly: en-fr
    cost: -2.5
    if_en: ["(x :tense t)", "(x :ARG1 (k :class human))"]
    unless_en: "(x :ARG1-of (p / in.prep))"
  - en: "(x / fluent.adj)"
    fr: "(x / parler.v :ARG1-of (m / couramment.adv))"
    mainly: en-fr
    cost: -2.5
    if_en: ["(x :tense t)", "(x :ARG1 (k / you.pron|they.pron|we.pron))"]
    unless_en: "(x :ARG1-of (p / in.prep))"
  - en: "(x / be.v :polarity - :ARG1 v :ARG2 (y / good.n :number sg :quant (q / no.det)))"
    fr: "(x / inutile.adj :ARG1 v)"
    mainly: en-fr
    cost: -3
    if_en: "(v / *.v)"
  - en: "(x / bore.v :tense past :ARG2 s)"
    fr: "(x / s'ennuyer.v :tense past :aspect imperfective :ARG1 s)"
    mainly: en-fr
    cost: -2.5
    if_en: "(x :voice passive)"
    unless_en: ["(x :ARG1 a)", "(x :perfect +)"]
  - en: "(x / bored.adj :ARG1 s :ARG1-of (p / with.prep :ARG2 y))"
    fr: "(x / en_avoir_assez.v :ARG1 s :ARG2 y)"
    mainly: en-fr
    cost: -2.5
  - en: "(x / sure.adj :ARG1-of (c / if.conj :ARG2 v))"
    fr: "(x / savoir.v :ARG2 (v :mood question))"
    mainly: en-fr
    cost: -2.5
    if_en: "(x :polarity -)"
  - en: "(x / there_be.v :ARG1-of (p / with.prep :ARG2 s) :ARG2 (y / nothing.pron :ARG1-of (a / \
      wrong.adj)))"
    fr: "(x / avoir.v :ARG1 s :ARG2 (y / rien.pron))"
    mainly: en-fr
    cost: -2.5
    if_en: "(s :class human)"
