# English verbs of speech, thought and dealings whose neighbours choose the translation.
format: 1

rules:
  - en: "(x / feel.v :ARG1-of (p / like.prep :ARG2 (y / it.pron)))"
    fr: "(x / avoir_envie.v :ARG2 (y / ce.pron :hint-form weak))"
    mainly: en-fr
    cost: -2.5
    if_en: "(x :ARG1 (s1 :class human))"
    unless_en: "(x :ARG2 o1)"
  - en: "(x / feel.v)"
    fr: "(x / se_sentir.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG1-of (m1 / well.adv|better.adv|badly.adv|fine.adv))"
    unless_en: "(x :ARG2 o1)"
  - en: "(x / feel.v :ARG2 (a / great.adj|wonderful.adj|fantastic.adj|terrific.adj|marvelous.adj \
      :ARG1 s))"
    fr: "(x / se_sentir.v :ARG1 s :ARG1-of (a / bien.adv :ARG1-of (k / très.adv)))"
    mainly: en-fr
    cost: -2
    if_en: "(s :class human)"
    unless_en: "(a :ARG1-of n)"
  - en: "(x / feel.v :ARG2 (a / great.adj :ARG1 s))"
    fr: "(x / se_sentir.v :ARG1 s :ARG1-of (a / bien.adv))"
    mainly: en-fr
    cost: -2
    if_en: ["(s :class human)", "(a :ARG1-of n)"]
  - en: "(x / feel.v :ARG2 (a / chilly.adj :ARG1 s))"
    fr: "(x / avoir_froid.v :ARG1 s)"
    mainly: en-fr
    cost: -1.5
    if_en: "(s :class human)"
  - en: "(x / feel.v :ARG2 (a / dizzy.adj :ARG1 s :ARG1-of k))"
    fr: "(x / avoir_la_tête_qui_tourne.v :ARG1 s :ARG1-of k)"
    mainly: en-fr
    cost: -2.5
  - en: "(x / feel.v :ARG2 (a / sleepy.adj :ARG1 s :ARG1-of k))"
    fr: "(x / avoir_sommeil.v :ARG1 s :ARG1-of k)"
    mainly: en-fr
    cost: -2.5
  - en: "(x / feel.v :tense t :ARG2 a)"
    fr: "(a :tense t)"
    mainly: en-fr
    cost: -1.5
    if_en: "(a / nice.adj|pleasant.adj|strange.adj|weird.adj|soft.adj|comfortable.adj|\
      different.adj :ARG1 (s / it.pron|this.pron|that.pron))"
  - en: "(x / feel.v :ARG2 (a / bad.adj|terrible.adj|awful.adj|guilty.adj :ARG1 s) :ARG1-of (p / \
      about.prep :ARG2 v))"
    fr: "(x / s'en_vouloir.v :ARG1 s :ARG2 v)"
    mainly: en-fr
    cost: -2.5
    if_en: "(v / *.v)"
  - en: "(x / feel.v :ARG2 (y / way.n :det def :number sg :ARG1-of (a / same.adj)))"
    fr: "(x / ressentir.v :ARG2 (y / chose.n :det def :number sg :ARG1-of (a / même.adj)))"
    mainly: en-fr
    cost: -2
  - en: "(x / feel.v :ARG2 (h / how.adv :ARG1 v))"
    fr: "(x / faire.v :ARG1 v :ARG2 (h / quoi.pron))"
    mainly: en-fr
    cost: -2
    if_en: "(v / *.v)"
  - en: "(x / feel.v)"
    fr: "(x / estimer.v)"
    mainly: en-fr
    cost: -3
    if_en: ["(x :ARG2 (o1 :tense t1))", "(o1 :ARG2 (k / duty.n|responsibility.n|right.n))"]
  - en: "(x / feel.v :ARG2 (a / right.adj|wrong.adj|natural.adj|strange.adj|weird.adj|odd.adj|\
      real.adj :ARG1 s))"
    fr: "(x / sembler.v :ARG2 (a / juste.adj :ARG1 s))"
    mainly: en-fr
    cost: -2
    if_en: ["(a / right.adj)", "(a :ARG1-of k)"]
    unless_en: "(s :class human)"
  - en: "(x / feel.v :tense t :ARG2 (a / good.adj|great.adj :ARG1 v))"
    fr: "(x / faire_du_bien.v :tense t :ARG1 v)"
    mainly: en-fr
    cost: -2.5
    if_en: "(v / *.v|*.adv|*.adj|*.prep)"
  - en: "(x / feel.v :ARG2 (h / how.adv :ARG1 v))"
    fr: "(x / faire.v :ARG1 (s / ce.pron) :ARG2 (h / effet.n :number sg :quant (d / quel.det) \
      :ARG2 v))"
    mainly: en-fr
    cost: -2.5
    if_en: "(v / *.v|*.adj|*.adv)"
  - en: "(x / feel_like.v :ARG1 (s / it.pron) :ARG2 (w / what.pron))"
    fr: "(x / faire.v :ARG1 (s / ce.pron) :ARG2 (w / effet.n :number sg :quant (d / quel.det)))"
    mainly: en-fr
    cost: -2.5
  - en: "(x / feel_like.v :ARG2 (y / it.pron))"
    fr: "(x / avoir_envie.v :ARG2 (y / ce.pron :hint-form weak))"
    mainly: en-fr
    cost: -2.5
    if_en: "(x :ARG1 (s1 :class human))"
  - en: "(x / feel_like.v)"
    fr: "(x / ressembler.v)"
    mainly: en-fr
    cost: -2
    if_en: ["(x :ARG1 (s1 / it.pron|this.pron|that.pron))", "(x :ARG2 (o1 / *.n))"]
  - en: "(x / feel_like.v)"
    fr: "(x / ressembler.v)"
    mainly: en-fr
    cost: -2
    if_en: ["(x :ARG1 (s1 / *.n))", "(x :ARG2 (o1 / *.n))"]
    unless_en: "(x :ARG1 (s1 :class human|animal))"
  - en: "(x / feel_the_same_way.v|feel_the_same.v :ARG1-of (p / about.prep :ARG2 y))"
    fr: "(x / ressentir_la_même_chose.v :ARG1-of (p / pour.prep :ARG2 y))"
    mainly: en-fr
    cost: -2
    if_en: "(y :class human)"
  - en: "(x / figure_out.v)"
    fr: "(x / calculer.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (o1 / cost.n|tax.n|total.n|price.n|amount.n|distance.n|bill.n))"
  - en: "(x / figure_out.v)"
    fr: "(x / résoudre.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (o1 / puzzle.n|problem.n|riddle.n|mystery.n))"
  - en: "(x / figure_out.v)"
    fr: "(x / trouver.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1-of (p1 / in_person.prep))"
  - en: "(x / figure_out.v)"
    fr: "(x / arranger.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (o1 / everything.pron))"
  - en: "(x / find.v)"
    fr: "(x / découvrir.v)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(x :ARG2 (o1 :tense t1))", "(x :tense past)"]
    unless_en: ["(o1 :ARG1 (k / it.pron))", "(x :ARG2 (o1 :mood question))", "(o1 :that omitted)"]
  - en: "(x / find.v)"
    fr: "(x / découvrir.v)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(x :ARG2 (o1 :tense t1))", "(u1 / to.conj :ARG2 x)"]
    unless_en: ["(x :ARG2 (o1 :mood question))", "(o1 :that omitted)"]
  - en: "(x / find.v :ARG2 (a / guilty.adj|innocent.adj))"
    fr: "(x / déclarer.v :ARG2 (a / coupable.adj))"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG2 (o1 / guilty.adj))"
  - en: "(x / find.v :ARG1 s :ARG2 (a / hard.adj|difficult.adj :ARG1 (i / it.pron) :ARG2 (v :ARG2 \
      i :ARG1 (k / one.pron))))"
    fr: "(x / avoir_du_mal.v :ARG1 s :ARG2 (v :ARG1 s :ARG2 (i / ce.pron :hint-form weak)))"
    mainly: en-fr
    cost: -2
    if_en: "(v / believe.v|understand.v|explain.v|say.v|imagine.v|accept.v)"
  - en: "(x / find.v :ARG1 s :ARG2 (a / hard.adj|difficult.adj|tough.adj :ARG1 (v :ARG1 (k / \
      one.pron))))"
    fr: "(x / avoir_du_mal.v :ARG1 s :ARG2 (v :ARG1 s))"
    mainly: en-fr
    cost: -2
  - en: "(x / find.v :ARG1 s :ARG2 (a / easy.adj :ARG1 (v :ARG1 (k / one.pron))))"
    fr: "(x / avoir_du_mal.v :polarity - :ARG1 s :ARG2 (v :ARG1 s))"
    mainly: en-fr
    cost: -2
    unless_en: "(x :polarity -)"
  - en: "(x / find.v :ARG2 (a / alone.adj :ARG1 (y / self.pron)) :ARG1 s)"
    fr: "(x / se_retrouver.v :ARG2 (a / seul.adj :ARG1 s))"
    mainly: en-fr
    cost: -2
  - en: "(x / find_out.v :ARG1-of (p / about.prep :ARG2 y))"
    fr: "(x / découvrir.v :ARG2 y)"
    mainly: en-fr
    cost: -2
    unless_en: "(x :ARG2 o1)"
  - en: "(x / find_out.v :ARG1-of (p / about.prep :ARG2 y))"
    fr: "(x / se_renseigner.v :ARG2 y)"
    mainly: en-fr
    cost: -2.5
    if_en: "(u1 / want.v|need.v|must.v|try.v|have_to.v :ARG2 x)"
    unless_en: "(x :ARG2 o1)"
  - en: "(x / fix.v)"
    fr: "(x / réparer.v)"
    mainly: en-fr
    cost: -2.6
    if_en: ["(x :ARG2 (o1 / it.pron|this.pron|that.pron))", "(u1 / get.v|have.v :ARG2 x)"]
  - en: "(x / fool.v :ARG2 y :ARG1 z :mood imperative :polarity -)"
    fr: "(x / se_laisser_tromper.v :ARG1 y :ARG1-of (p / par.prep :ARG2 z) :mood imperative \
      :polarity - :hint-voice active)"
    mainly: en-fr
    cost: -2
    if_en: "(x :voice passive)"
  - en: "(x / force.v :ARG3 r :ARG2 (v :ARG1 r) :tense past)"
    fr: "(x / devoir.v :tense past :ARG2 (v :ARG1 r) :hint-voice active)"
    mainly: en-fr
    cost: -0.8
    if_en: "(x :voice passive)"
    unless_en: ["(x :ARG1 s1)", "(x :perfect +)"]
  - en: "(x / forget.v :ARG2 (y / it.pron))"
    fr: "(x / laisser_tomber.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :mood imperative)"
    unless_en: "(x :polarity -)"
