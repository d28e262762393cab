# "Be" with a state, a place or a set phrase, into French.
format: 1

verbs:
  all ears.adj: {fr: être tout ouïe, cost: {en-fr: -2, fr-en: -1.5}}
  bad luck.adj: {fr: porter malheur, mainly: en-fr, cost: -0.5}
  in a lot of pain.adj: {fr: souffrir beaucoup, cost: {en-fr: -2, fr-en: 2}}
  in a lot of trouble.adj: {fr: avoir de gros ennuis, cost: {en-fr: -2, fr-en: -2.5}}
  in big trouble.adj: {fr: avoir de gros ennuis, mainly: en-fr, cost: -2}
  in deep trouble.adj: {fr: avoir de gros ennuis, mainly: en-fr, cost: -2}
  in great pain.adj: {fr: souffrir beaucoup, mainly: en-fr, cost: -2}
  in high spirits.adj: {fr: de bonne humeur.adj, mainly: en-fr, cost: -2}
  in low spirits.adj: {fr: déprimé.adj, mainly: en-fr, cost: -2}
  in serious trouble.adj: {fr: avoir de gros ennuis, mainly: en-fr, cost: -2}
  in so much pain.adj: {fr: souffrir beaucoup, mainly: en-fr, cost: -2}
  indebted.adj: {fr: être redevable, cost: {en-fr: -0.5, fr-en: -1.5}}
  on a tight budget.adj: {fr: avoir un budget serré, cost: {en-fr: -2, fr-en: -1.5}}
  on any medication.adj: {fr: prendre des médicaments, mainly: en-fr, cost: -2}
  on drugs.adj: {fr: se droguer, mainly: en-fr, cost: -2}
  on medication.adj: {fr: prendre des médicaments, mainly: en-fr, cost: -2}
  on to something.adj: {fr: tenir une piste, cost: {en-fr: -2, fr-en: -1.5}}
  onto something.adj: {fr: tenir une piste, mainly: en-fr, cost: -2}
  right back.adj: {fr: revenir tout de suite, cost: {en-fr: -3, fr-en: -1.5}}

rules:
  - en: "(x / in_the_mood.adj :ARG2 y)"
    fr: "(x / avoir_envie.v :ARG2 y)"
    mainly: en-fr
    cost: -2
    if_en: "(y / *.n|*.pron)"
  - en: "(x / be.v :ARG2 (e / enough.det))"
    fr: "(x / suffire.v)"
    mainly: en-fr
    cost: -2.5
    unless_en:
      - "(x :ARG1 (s / *.v))"
      - "(x :ARG1 (s / it.pron|this.pron|that.pron))"
      - "(x :ARG1 (s / i.pron|you.pron|he.pron|she.pron|we.pron|they.pron))"
  - en: "(x / be.v :ARG2 (e / enough.det) :ARG1-of (p / for.prep :ARG2 y))"
    fr: "(x / suffire.v :ARG2 y)"
    mainly: en-fr
    cost: -3
    if_en: "(y / i.pron|you.pron|he.pron|she.pron|we.pron|they.pron)"
  - en: "(x / be.v :ARG2 (y / size.n|color.n|height.n|length.n|shape.n :det def :number sg \
      :ARG1-of (a / same.adj)))"
    fr: "(x / avoir.v :ARG2 (y / taille.n :det def :number sg :ARG1-of (a / même.adj)))"
    mainly: en-fr
    cost: -3
    if_en: "(y / size.n|height.n)"
    unless_en: "(x :ARG1 (s / it.pron|this.pron|that.pron))"
  - en: "(x / be.v)"
    fr: "(x / avoir.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (y / color.n|length.n|shape.n|weight.n|width.n :ARG1-of (a / same.adj)))"
    unless_en: "(x :ARG1 (s / it.pron|this.pron|that.pron))"
  - en: "(x / be.v :ARG2 (y / part.det :of z))"
    fr: "(x / faire_partie.v :ARG2 z)"
    mainly: en-fr
    cost: -2
    unless_en: "(x :ARG1 (s / *.v))"
  - en: "(x / be.v :ARG2 y)"
    fr: "(x / de.prep :ARG2 y)"
    mainly: en-fr
    cost: -2
    if_en:
      - "(x :ARG1 (s / price.n|cost.n|wage.n|minimum_wage.n|salary.n|fee.n|fare.n|rent.n|rate.n|\
        population.n|distance.n|temperature.n|speed.n|speed_limit.n|total.n|number.n|amount.n|\
        average.n|length.n|height.n|weight.n|depth.n|income.n|budget.n))"
      - "(y / dollar.n|euro.n|yen.n|cent.n|pound.n|franc.n|meter.n|kilometer.n|mile.n|foot.n|\
        kilo.n|kilogram.n|degree.n|ton.n|centimeter.n|inch.n|liter.n :count n)"
  - en: "(x / be.v :ARG2 y)"
    fr: "(x / de.prep :ARG2 y)"
    mainly: en-fr
    cost: -2
    if_en: ["(x :ARG1 (s / population.n|total.n|number.n|average.n))", "(y / *.num)"]
  - en: "(x / be.v :polarity - :ARG2 (n / no.det :of (b / business.n :number sg :poss p)))"
    fr: "(x / regarder.v :polarity - :ARG2 p)"
    mainly: en-fr
    cost: -3
  - en: "(x / seated.adj :mood imperative)"
    fr: "(x / s'asseoir.v :mood imperative)"
    mainly: en-fr
    cost: -3
  - en: "(x / back.adj)"
    fr: "(x / revenir.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :tense conditional)"
  - en: "(x / back.adj :tense present :perfect +)"
    fr: "(x / revenir.v :tense past)"
    mainly: en-fr
    cost: -2
  - en: "(x / up.adj :tense present :perfect +)"
    fr: "(x / rester_debout.v :tense past)"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG1-of (m / all_night.adv))"
  - en: "(x / up.adj :tense past)"
    fr: "(x / rester_debout.v :tense past)"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG1-of (m / all_night.adv|late.adv))"
  - en: "(x / out.adv :tense present)"
    fr: "(x / sortir.v :tense past)"
    mainly: en-fr
    cost: -2
    if_en: ["(x :ARG1 (s :class human))", "(x :ARG1-of (w / with.prep))"]
  - en: "(x / gone.adj :tense past)"
    fr: "(x / disparaître.v :tense past :perfect +)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (s / money.n|wallet.n|bag.n|car.n|bicycle.n|bike.n|key.n|purse.n|pain.n|\
      food.n|cake.n|book.n|watch.n|passport.n|suitcase.n))"
  - en: "(x / missing.adj :perfect + :tense t)"
    fr: "(x / disparaître.v :perfect + :tense t)"
    mainly: en-fr
    cost: -2
  - en: "(x / right.adj)"
    fr: "(x / avoir_raison.v)"
    mainly: en-fr
    cost: -2
    if_en:
      - "(x :tense t :ARG1 (s / they.pron))"
      - "(x :ARG1-of (b / both_floating.adv|all_floating.adv))"
  - en: "(x / finished.adj :tense past)"
    fr: "(x / finir.v :tense past :perfect +)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (s / i.pron|you.pron|we.pron|he.pron|she.pron))"
  - en: "(x / do.v :tense present :ARG2 s :ARG1-of (w / with.prep :ARG2 y))"
    fr: "(x / en_finir.v :tense past :ARG1 s :ARG2 y)"
    mainly: en-fr
    cost: -4
    if_en:
      - "(s / i.pron|you.pron|he.pron|she.pron|we.pron|they.pron)"
      - "(y / i.pron|you.pron|he.pron|she.pron|we.pron|they.pron|that.pron|this.pron)"
    unless_en: "(x :ARG1 a)"
  - en: "(x / do.v :tense present :ARG2 s :ARG1-of (w / participial.prep :ARG2 (v :ARG1 s)))"
    fr: "(x / finir.v :tense past :ARG2 (v :ARG1 s))"
    mainly: en-fr
    cost: -5
    if_en: "(s :class human|pronoun)"
    unless_en: "(x :ARG1 a)"
  - en: "(x / under.prep :ARG2 n)"
    fr: "(x / avoir.v :ARG2 (y / an.n :number pl :count (n :ARG1-of (m / moins_de.adv))))"
    mainly: en-fr
    cost: -3
    if_en: ["(n / *.num)", "(x :ARG1 (s :class human|pronoun))"]
    unless_en: "(s / *.v)"
  - en: "(x / over.prep :ARG2 n)"
    fr: "(x / avoir.v :ARG2 (y / an.n :number pl :count (n :ARG1-of (m / plus_de.adv))))"
    mainly: en-fr
    cost: -3
    if_en: ["(n / *.num)", "(x :ARG1 (s :class human|pronoun))"]
    unless_en: "(s / *.v)"
  - en: "(x / over.prep :tense present :ARG2 y)"
    fr: "(x / se_remettre.v :tense past :ARG2 y)"
    mainly: en-fr
    cost: -3
    if_en: "(y / cold.n|flu.n|illness.n|shock.n|injury.n)"
  - en: "(x / after.prep)"
    fr: "(x / rechercher.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :tense t :ARG1 (s :class human|pronoun) :ARG2 (y / i.pron|you.pron|he.pron|\
      she.pron|we.pron|they.pron|what.pron|money.n|job.n|fame.n|power.n|revenge.n))"
  - en: "(x / after.prep)"
    fr: "(x / rechercher.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :tense t :ARG1 (s / police.n|cop.n))"
  - en: "(x / beyond.prep)"
    fr: "(x / dépasser.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :tense t :ARG2 (y / i.pron|you.pron|he.pron|she.pron|we.pron|they.pron|\
      comprehension.n|understanding.n|imagination.n|ability.n|power.n|means.n))"
  - en: "(x / in.prep :ARG2 (y / debt.n :number sg :poss p))"
    fr: "(x / être_redevable.v :ARG2 p)"
    mainly: en-fr
    cost: -3
  - en: "(x / like.prep)"
    fr: "(x / ressembler.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :polarity - :tense t :ARG1 (s / it.pron|this.pron|that.pron) :ARG2 (y / you.pron|\
      he.pron|she.pron|i.pron))"
  - en: "(x / about.prep :ARG1 (s / this.pron))"
    fr: "(x / s'agir.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :polarity - :ARG2 (y / i.pron|you.pron|he.pron|she.pron|we.pron|they.pron))"
  - en: "(x / ok.adj|okay.adj :ARG1 v)"
    fr: "(x / possible.adj :ARG1 v)"
    mainly: en-fr
    cost: -2
    if_en: ["(v / *.v)", "(x :mood question)"]
    unless_en: "(v :tense t)"
