# English verbs of speech, thought and dealings whose neighbours choose the translation.
format: 1

rules:
  - en: "(x / look.v :ARG1-of (p / into.prep :ARG2 (y / eye.n :number pl :poss z)))"
    fr: "(x / regarder_dans_les_yeux.v :ARG2 z)"
    mainly: en-fr
    cost: -2.5
  - en: "(x / look.v)"
    fr: "(x / en_avoir_l'air.v)"
    mainly: en-fr
    cost: -2
    if_en: "(a :than x)"
    unless_en: ["(x :ARG2 o1)", "(x :ARG1-of m1)"]
  - en: "(x / look.v)"
    fr: "(x / chercher.v)"
    mainly: en-fr
    cost: -1
    if_en: "(u1 / keep.v|keep_on.v|keep_on_doing.v|stop.v|keep_stay.v :ARG2 x)"
    unless_en: ["(x :ARG2 o1)", "(x :ARG1-of m1)"]
  - en: "(x / look.v :ARG1-of (p / through.prep :ARG2 y))"
    fr: "(x / feuilleter.v :ARG2 y)"
    mainly: en-fr
    cost: -2
    if_en: "(y / magazine.n|book.n|catalog.n|album.n|newspaper.n|brochure.n)"
  - en: "(x / look.v :ARG1 s :ARG1-of (p / as_if.conj :ARG2 v))"
    fr: "(x / donner_l'impression.v :ARG1 s :ARG2 v)"
    mainly: en-fr
    cost: -1.5
    unless_en: ["(x :ARG2 o1)", "(x :ARG1-of (p1 / at.prep))"]
  - en: "(x / look.v :ARG1-of (k / like_that.adv))"
    fr: "(x / ressembler.v :ARG2 (k / ce.pron))"
    mainly: en-fr
    cost: -1.5
    unless_en: ["(x :ARG2 o1)", "(x :mood imperative)", "(x :ARG1-of (p1 / at.prep))"]
  - en: "(x / look.v :ARG1-of (k / like.prep :ARG2 y))"
    fr: "(x / ressembler.v :ARG2 y)"
    mainly: en-fr
    cost: -1.5
    if_en: "(y / it.pron|this.pron|that.pron)"
    unless_en: ["(x :ARG2 o1)", "(x :mood imperative)", "(x :ARG1-of (p1 / at.prep))"]
  - en: "(x / look.v :ARG1-of (p / at.prep :ARG2 (y / you.pron)))"
    fr: "(x / regarder.v :ARG2 (y / se.pron))"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :mood imperative)"
  - en: "(x / look_after.v :ARG2 (y / self.pron))"
    fr: "(x / prendre_soin.v :ARG2 (y / se.pron))"
    mainly: en-fr
    cost: -1.8
  - en: "(x / look_around.v)"
    fr: "(x / jeter_un_coup_d'œil.v)"
    mainly: en-fr
    cost: -1
    unless_en: ["(x :ARG2 o1)", "(x :tense past)"]
  - en: "(x / look_around.v)"
    fr: "(x / regarder_aux_alentours.v)"
    mainly: en-fr
    cost: -1.2
    if_en: "(x :tense past)"
    unless_en: "(x :ARG2 o1)"
  - en: "(x / look_around.v)"
    fr: "(x / fouiller.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1-of (p1 / in.prep :ARG2 (z1 / purse.n|bag.n|drawer.n|pocket.n|box.n)))"
  - en: "(x / look_at.v :ARG2 (y / you.pron))"
    fr: "(x / regarder.v :ARG2 (y / se.pron))"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :mood imperative)"
  - en: "(x / look_forward.v :ARG2 (y / it.pron|that.pron|this.pron))"
    fr: "(x / avoir_hâte.v)"
    mainly: en-fr
    cost: -2
  - en: "(x / look_good.v :ARG1 s :ARG1-of (p / in.prep :ARG2 y))"
    fr: "(x / aller_bien_à.v :ARG1 y :ARG2 s)"
    mainly: en-fr
    cost: -4
    if_en: ["(x :ARG1 (s1 :class human))", "(y / *.n)"]
    unless_en: "(y / photo.n|picture.n|mirror.n)"
  - en: "(x / look_good_on.v :ARG2 (y / paper.n :det mass :number sg))"
    fr: "(x / avoir_l'air_bien.v :ARG1-of (p / sur.prep :ARG2 (y / papier.n :det def :number sg)))"
    mainly: en-fr
    cost: -2
  - en: "(x / look_into.v :ARG2 (y / eye.n :number pl :poss z))"
    fr: "(x / regarder_dans_les_yeux.v :ARG2 z)"
    mainly: en-fr
    cost: -2.5
  - en: "(x / look_like.v)"
    fr: "(x / avoir_l'air_de.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG2 (o1 / imbecile.n|idiot.n|fool.n|clown.n|tourist.n|cop.n|zombie.n|criminal.n|\
      moron.n|loser.n|jerk.n))"
  - en: "(x / look_out.v|look_out_for.v)"
    fr: "(x / veiller_sur.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG2 (o1 / i.pron|you.pron|he.pron|she.pron|we.pron|they.pron|each_other.pron))"
  - en: "(x / look_out.v :ARG1-of (p / for.prep :ARG2 y))"
    fr: "(x / veiller_sur.v :ARG2 y)"
    mainly: en-fr
    cost: -2.5
    if_en: "(y / i.pron|you.pron|he.pron|she.pron|we.pron|they.pron|each_other.pron|self.pron)"
  - en: "(x / look_seem.v :ARG2 (a / good.adj|nice.adj|great.adj|beautiful.adj :ARG1 s :ARG1-of \
      k) :ARG1-of (p / in.prep :ARG2 y))"
    fr: "(x / aller_à.v :ARG1 y :ARG2 s :ARG1-of (a / bien.adv :ARG1-of k))"
    mainly: en-fr
    cost: -4
    if_en: "(s :class human)"
  - en: "(x / look_seem.v :ARG2 (a / good.adj|nice.adj|great.adj|beautiful.adj :ARG1 s :ARG1-of \
      k) :ARG1-of (p / on.prep :ARG2 y))"
    fr: "(x / aller_à.v :ARG1 s :ARG2 y :ARG1-of (a / bien.adv :ARG1-of k))"
    mainly: en-fr
    cost: -3
    if_en: "(y :class human)"
  - en: "(x / look_seem.v :ARG2 (a / good.adj|nice.adj|great.adj|beautiful.adj :ARG1 s :ARG1-of k \
      :ARG1-of (p / on.prep :ARG2 y)))"
    fr: "(x / aller_à.v :ARG1 s :ARG2 y :ARG1-of (a / bien.adv :ARG1-of k))"
    mainly: en-fr
    cost: -3
    if_en: "(y :class human)"
  - en: "(x / look_seem.v :ARG2 (a / familiar.adj :ARG1 s))"
    fr: "(x / dire_quelque_chose.v :ARG1 s :ARG2 (a / je.pron))"
    mainly: en-fr
    cost: -2
    unless_en: ["(x :ARG3 r1)", "(x :mood question)"]
  - en: "(x / look_through.v)"
    fr: "(x / feuilleter.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG2 (o1 / magazine.n|book.n|catalog.n|album.n|newspaper.n|brochure.n))"
  - en: "(x / look_up_to.v)"
    fr: "(x / admirer.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 o1)"
  - en: "(x / lose.v :ARG2 y)"
    fr: "(x / retarder.v :ARG1-of (p / de.prep :ARG2 y))"
    mainly: en-fr
    cost: -3
    if_en: ["(x :ARG1 (s1 / watch.n|clock.n))", "(x :ARG2 (o1 / minute.n|second.n))"]
  - en: "(x / lose.v)"
    fr: "(x / laisser_passer.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG2 (o1 / chance.n|opportunity.n))"
  - en: "(x / love.v :ARG2 (y / it.pron) :ARG1-of (p / when.conj :ARG2 (v :tense present)))"
    fr: "(x / adorer.v :ARG2 v)"
    mainly: en-fr
    cost: -3
    if_en: "(x :tense present)"
  - en: "(x / love.v)"
    fr: "(x / aimer.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG2 (o1 / country.n|family.n|homeland.n|god.n))"
  - en: "(x / love.v)"
    fr: "(x / aimer.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG2 (o1 / someone.pron|anyone.pron|everyone.pron|nobody.pron))"
  - en: "(x / love.v)"
    fr: "(x / aimer.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(y / someone.pron|anyone.pron|everyone.pron|nobody.pron :rel x)"
  - en: "(x / low.adj|blue.adj)"
    fr: "(x / déprimé.adj)"
    mainly: en-fr
    cost: -1.5
    if_en: ["(u1 / feel.v :ARG2 x)", "(x :ARG1 (s1 :class human))"]
