# English verbs of speech, thought and dealings whose neighbours choose the translation.
format: 1

rules:
  - en: "(x / gain.v :ARG2 (y / popularity.n|importance.n|confidence.n :det mass))"
    fr: "(x / gagner.v :ARG1-of (p / en.prep :ARG2 (y / popularité.n :det none)))"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (o1 / popularity.n))"
  - en: "(x / gain.v :ARG2 (y / time.n :det mass :number sg))"
    fr: "(x / avancer.v)"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG1 (s1 / watch.n|clock.n))"
  - en: "(x / gain.v :ARG2 y)"
    fr: "(x / avancer.v :ARG1-of (p / de.prep :ARG2 y))"
    mainly: en-fr
    cost: -3
    if_en: ["(x :ARG1 (s1 / watch.n|clock.n))", "(x :ARG2 (o1 / minute.n|second.n))"]
  - en: "(x / give.v :ARG3 r :ARG2 (y / chance.n :det indef :number sg))"
    fr: "(x / laisser.v :ARG3 r :ARG2 (y / chance.n :det indef :number sg))"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :polarity -)"
  - en: "(x / give.v)"
    fr: "(x / faire.v)"
    mainly: en-fr
    cost: -1
    if_en: "(x :ARG2 (o1 / talk.n|lecture.n|presentation.n|tour.n))"
    unless_en: "(x :ARG3 r1)"
  - en: "(x / give_up.v :ARG1 s :ARG1-of (p / participial.prep :ARG2 (v :ARG1 s)))"
    fr: "(x / arrêter.v :ARG2 (v :ARG1 s))"
    mainly: en-fr
    cost: -2
    unless_en: "(x :ARG2 o1)"
  - en: "(x / give_up.v)"
    fr: "(x / arrêter.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (o1 / *.v))"
    unless_en: "(x :ARG2 (o1 / try.n|hope.n))"
  - en: "(x / give_up.v)"
    fr: "(x / arrêter.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (o1 / cigarette.n|alcohol.n|coffee.n|meat.n|drug.n|tobacco.n|smoking.n|\
      sugar.n|sport.n))"
  - en: "(x / give_up.v)"
    fr: "(x / abandonner.v)"
    mainly: en-fr
    cost: -1.8
    if_en: "(x :ARG2 (o1 :class human))"
  - en: "(x / give_up.v :ARG2 (y / self.pron))"
    fr: "(x / se_rendre.v)"
    mainly: en-fr
    cost: -2.5
  - en: "(x / give_way.v)"
    fr: "(x / faire_place.v)"
    mainly: en-fr
    cost: -1
    if_en: "(x :ARG2 o1)"
    unless_en:
      - "(x :ARG2 (o1 :class human))"
      - "(x :ARG2 (o1 / demand.n|pressure.n|temptation.n|despair.n|anger.n|tear.n|request.n))"
  - en: "(x / glance.v :ARG1-of (k / around.adv))"
    fr: "(x / regarder_aux_alentours.v)"
    mainly: en-fr
    cost: -1.2
    unless_en: "(x :ARG2 o1)"
  - en: "(x / guess.v)"
    fr: "(x / deviner.v)"
    mainly: en-fr
    cost: -1.5
    if_en: ["(x :ARG2 (o1 :tense t1))", "(x :ARG1-of (m1 / never.adv))"]
  - en: "(x / hate.v :ARG2 (y / it.pron) :ARG1-of (p / when.conj :ARG2 (v :tense present)))"
    fr: "(x / détester.v :ARG2 v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :tense present)"
  - en: "(x / hear.v :ARG2 (a / anything.pron|nothing.pron) :ARG1-of (p / from.prep :ARG2 y))"
    fr: "(x / avoir.v :ARG2 (a / nouvelle.n :number sg :quant (d / aucun.det) :ARG1-of (p / \
      de.prep :ARG2 y)))"
    mainly: en-fr
    cost: -2
    if_en: ["(x :polarity -)", "(y :class human|pronoun)"]
  - en: "(x / hear.v :ARG2 (a / anything.pron|something.pron) :ARG1-of (p / about.prep :ARG2 y))"
    fr: "(x / entendre_parler.v :ARG2 y)"
    mainly: en-fr
    cost: -2
  - en: "(x / hear.v)"
    fr: "(x / apprendre.v)"
    mainly: en-fr
    cost: -2.5
    if_en:
      - "(x :ARG2 (o1 :tense t1))"
      - "(u1 / glad.adj|sad.adj|happy.adj|sorry.adj|surprised.adj|relieved.adj|shocked.adj|\
        pleased.adj|delighted.adj|disappointed.adj :ARG2 x)"
  - en: "(x / hear.v)"
    fr: "(x / apprendre.v)"
    mainly: en-fr
    cost: -2.5
    if_en: ["(x :tense past)", "(x :ARG2 (y :rel (v / happen.v)))"]
  - en: "(x / hear_about.v)"
    fr: "(x / apprendre.v)"
    mainly: en-fr
    cost: -2
    if_en: "(u1 / glad.adj|sad.adj|happy.adj|sorry.adj|surprised.adj|relieved.adj|shocked.adj|\
      pleased.adj|delighted.adj|disappointed.adj :ARG2 x)"
  - en: "(x / hear_from.v :ARG2 (y / you.pron))"
    fr: "(x / avoir_de_vos_nouvelles.v)"
    mainly: en-fr
    cost: -3.2
  - en: "(x / hear_from.v :ARG2 (y / he.pron|she.pron))"
    fr: "(x / avoir_de_ses_nouvelles.v)"
    mainly: en-fr
    cost: -3.2
  - en: "(x / hear_from.v :ARG2 (y / i.pron))"
    fr: "(x / avoir_de_mes_nouvelles.v)"
    mainly: en-fr
    cost: -3.2
  - en: "(x / hear_from.v :ARG2 (y / they.pron))"
    fr: "(x / avoir_de_leurs_nouvelles.v)"
    mainly: en-fr
    cost: -3.2
  - en: "(x / hear_from.v :ARG2 (y / we.pron))"
    fr: "(x / avoir_de_nos_nouvelles.v)"
    mainly: en-fr
    cost: -3.2
  - en: "(x / help.v :ARG2 (y / self.pron) :ARG1-of (p / to.prep :ARG2 z))"
    fr: "(x / prendre.v :ARG2 z)"
    mainly: en-fr
    cost: -2.5
  - en: "(x / help.v)"
    fr: "(x / éviter.v)"
    mainly: en-fr
    cost: -2
    if_en: ["(x :ARG2 (o1 / it.pron))", "(u1 / can.v :ARG2 x)", "(w / if.conj :ARG2 u1)"]
  - en: "(x / help.v :ARG2 (y / self.pron))"
    fr: "(x / se_servir.v)"
    mainly: en-fr
    cost: -1.5
    if_en: ["(x :ARG1 (s1 / i.pron|you.pron))", "(w / if.conj :ARG2 x)"]
    unless_en: ["(x :ARG1-of (p1 / to.prep))", "(u1 / can.v :ARG2 x)", "(x :ARG3 r1)"]
  - en: "(x / help.v :ARG1-of (p / with.prep))"
    fr: "(x / aider.v :ARG1-of (p / pour.prep))"
    mainly: en-fr
    cost: -0.8
  - en: "(x / help.v :ARG2 y :ARG1-of (p / across.prep :ARG2 z))"
    fr: "(x / aider.v :ARG3 y :ARG2 (p / traverser.v :ARG1 y :ARG2 z))"
    mainly: en-fr
    cost: -2
    unless_en: "(x :ARG3 r1)"
  - en: "(x / help.v)"
    fr: "(x / contrôler.v)"
    mainly: en-fr
    cost: -1.5
    if_en: ["(x :ARG2 (o1 / way.n|feeling.n))", "(u / can.v :polarity - :ARG2 x)"]
  - en: "(x / hide.v)"
    fr: "(x / se_cacher.v)"
    mainly: en-fr
    cost: -0.5
    unless_en: ["(x :ARG2 o1)", "(x :voice passive)"]
  - en: "(x / hurt.v :ARG1 (b :number sg :poss z))"
    fr: "(x / avoir_mal.v :ARG1 z :ARG1-of (p / à.prep :ARG2 (b :number sg :det def)))"
    mainly: en-fr
    cost: -1.2
    if_en: "(b / leg.n|arm.n|foot.n|knee.n|hand.n|finger.n|throat.n|tooth.n|head.n|back.n|\
      stomach.n|eye.n|ear.n|neck.n|shoulder.n|ankle.n|wrist.n|elbow.n|chest.n|toe.n|hip.n|nose.n|\
      jaw.n|thumb.n)"
    unless_en: ["(x :ARG2 o1)", "(x :ARG2 (o1 :class human))"]
  - en: "(x / hurt.v :ARG1 (b :number pl :poss z))"
    fr: "(x / avoir_mal.v :ARG1 z :ARG1-of (p / à.prep :ARG2 (b :number pl :det def)))"
    mainly: en-fr
    cost: -1.2
    if_en: "(b / leg.n|arm.n|foot.n|knee.n|hand.n|finger.n|throat.n|tooth.n|head.n|back.n|\
      stomach.n|eye.n|ear.n|neck.n|shoulder.n|ankle.n|wrist.n|elbow.n|chest.n|toe.n|hip.n|nose.n|\
      jaw.n|thumb.n)"
    unless_en: ["(x :ARG2 o1)", "(x :ARG2 (o1 :class human))"]
  - en: "(x / hurt.v :ARG1 (s / i.pron) :ARG2 (b :number sg :poss (z / i.pron)))"
    fr: "(x / se_faire_mal.v :ARG1 (s / je.pron) :ARG1-of (p / à.prep :ARG2 (b :number sg :det \
      def)))"
    mainly: en-fr
    cost: -2.5
    if_en: "(b / leg.n|arm.n|foot.n|knee.n|hand.n|finger.n|throat.n|tooth.n|head.n|back.n|\
      stomach.n|eye.n|ear.n|neck.n|shoulder.n|ankle.n|wrist.n|elbow.n|chest.n|toe.n|hip.n|nose.n|\
      jaw.n|thumb.n)"
